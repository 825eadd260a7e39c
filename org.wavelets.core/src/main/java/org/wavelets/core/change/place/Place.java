package org.wavelets.core.change.place;

import java.util.function.IntToDoubleFunction;
import org.wavelets.core.stats.Autoregression;

/** The first row after a change, and the earliest and the latest row that it may be. */
public record Place(int row, int earliest, int latest) {
    /** The 95% point, 7.35, of the likelihood ratio for the time of a jump, plus a margin for its estimated size. */
    public static final double JUMP_DROP = 8;

    /** A likelihood this far below the best does not come back. */
    private static final double HOPELESS = 30;

    /** Rows are tried one by one up to this distance, and further out at this fraction of their distance. */
    private static final int FINE_ROWS = 64;

    /**
     * {@return the best row, with the outermost rows whose statistic is within the drop of the best}
     *
     * @param statistic twice the log likelihood of a change at a row from {@code first} to {@code last}
     */
    public static Place around(int best, int first, int last, IntToDoubleFunction statistic, double drop) {
        return new Place(best, edge(best, first, statistic, drop), edge(best, last, statistic, drop));
    }

    /**
     * {@return the row from which one fit takes over best from another, by least squares}
     *
     * @param first the row of the arrays' first element
     * @param early the errors of the earlier fit, with NaN in gaps
     * @param late those of the later fit
     */
    public static Place ofHandover(int first, double[] early, double[] late) {
        double[] savings = new double[early.length];
        int best = 0;
        for (int k = 1; k < savings.length; k++) {
            double saving = late[k - 1] * late[k - 1] - early[k - 1] * early[k - 1];
            savings[k] = savings[k - 1] + (Double.isNaN(saving) ? 0 : saving);
            best = savings[k] >= savings[best] ? k : best;
        }
        double[] errors = late.clone();
        System.arraycopy(early, 0, errors, 0, best);
        errors[0] = Double.isNaN(errors[0]) ? 0 : errors[0];
        Autoregression noise = Autoregression.fit(errors, 1);
        double variance = Math.pow(noise.deviation(), 2) * Math.max(1, noise.relativeSpectrum(0)) + Double.MIN_NORMAL;
        double top = savings[best];
        return around(
                first + best, first, first + savings.length - 1, t -> (savings[t - first] - top) / variance, JUMP_DROP);
    }

    private static int edge(int best, int limit, IntToDoubleFunction statistic, double drop) {
        double top = statistic.applyAsDouble(best);
        int direction = Integer.signum(limit - best);
        int edge = best;
        for (int distance = 1; distance <= Math.abs(limit - best); distance += 1 + distance / FINE_ROWS) {
            double loss = top - statistic.applyAsDouble(best + direction * distance);
            if (loss <= drop) {
                edge = best + direction * distance;
            } else if (loss > HOPELESS) {
                break;
            }
        }
        return edge;
    }

    /** {@return this row, with the interval that holds both} */
    public Place spanning(Place other) {
        return new Place(row, Math.min(earliest, other.earliest), Math.max(latest, other.latest));
    }

    /** {@return whether the two intervals share a row} */
    public boolean meets(Place other) {
        return earliest <= other.latest && other.earliest <= latest;
    }
}
