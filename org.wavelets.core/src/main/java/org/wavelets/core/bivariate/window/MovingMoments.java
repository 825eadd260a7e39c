package org.wavelets.core.bivariate.window;

import java.util.function.IntToDoubleFunction;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.work.Workers;

/** A level's {@link Moments} over a centred moving window, one for every {@code step} rows. */
public final class MovingMoments {
    private static final int TASK_POINTS = 1 << 16;

    private final PairedLevel pairs;
    private final int window;
    private final int step;
    private final double[] reference;
    private final double[] series;
    private final double[] co;
    private final double[] quadrature;

    /** Averages the products; those of real coefficients have no quadrature part. */
    public MovingMoments(PairedLevel pairs, int window, int step, boolean complex) {
        this.pairs = pairs;
        this.window = window;
        this.step = step;
        reference = means(pairs, Moments.REFERENCE);
        series = means(pairs, Moments.SERIES);
        co = means(pairs, Moments.CO);
        quadrature = complex ? means(pairs, Moments.QUADRATURE) : new double[co.length];
    }

    /** The coefficients behind the windows. */
    public PairedLevel pairs() {
        return pairs;
    }

    /** The rows in a whole window. */
    public int window() {
        return window;
    }

    int step() {
        return step;
    }

    int size() {
        return (pairs.count() - 1) / step + 1;
    }

    /** One window's moments. */
    public Moments at(int point) {
        return pairs.cleaned(reference[point], series[point], co[point], quadrature[point]);
    }

    /** The same in the units of the data. */
    public Moments inDataUnits(int point) {
        return pairs.inDataUnits(at(point));
    }

    /** A value for each window. The function takes an index, since moments passed to it would have to be allocated. */
    public double[] fill(IntToDoubleFunction value) {
        double[] values = new double[size()];
        forEachStretch((from, to) -> {
            for (int point = from; point < to; point++) {
                values[point] = value.applyAsDouble(point);
            }
        });
        return values;
    }

    /** The moving means of one product of these pairs, or of lagged ones, which are a few less. */
    public double[] means(PairedLevel source, Moments weights) {
        double[] blocks = new double[size()];
        forEachStretch((from, to) -> {
            for (int block = from, t = from * step; block < to; block++) {
                double sum = 0;
                for (int end = (int) Math.min(source.count(), (long) t + step); t < end; t++) {
                    sum += source.term(t, weights);
                }
                blocks[block] = sum;
            }
        });
        int span = (int) Math.max(1, Math.round((double) window / step));
        int before = span / 2;
        int after = (span - 1) / 2;
        double[] means = MovingSum.sums(blocks, before, after);
        forEachStretch((from, to) -> {
            for (int point = from; point < to; point++) {
                means[point] /= rows(point, before, after);
            }
        });
        return means;
    }

    private void forEachStretch(Stretch action) {
        int size = size();
        Workers.forEach((size - 1) / TASK_POINTS + 1, task -> {
            int from = task * TASK_POINTS;
            action.run(from, from + Math.min(TASK_POINTS, size - from));
        });
    }

    private long rows(int point, int before, int after) {
        return Math.min(pairs.count(), (point + 1L + after) * step) - Math.max(0, (long) point - before) * step;
    }

    @FunctionalInterface
    private interface Stretch {
        void run(int from, int to);
    }
}
