package org.wavelets.core.bivariate.window;

import java.util.function.IntToDoubleFunction;
import org.wavelets.core.bivariate.paired.GapWeights;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.transform.gap.Bridged;
import org.wavelets.core.work.Workers;

/** A level's {@link Moments} over a moving window, one for every few rows. They are NaN where they are unknown. */
public final class MovingMoments {
    private static final int TASK_POINTS = 1 << 16;

    private final PairedLevel pairs;
    private final MovingWindow shape;
    private final int step;
    private final double[] reference;
    private final double[] series;
    private final double[] co;
    private final double[] quadrature;

    /** Averages the products; those of real coefficients have no quadrature part. */
    public MovingMoments(PairedLevel pairs, MovingWindow shape, boolean complex) {
        this.pairs = pairs;
        this.shape = shape;
        step = shape.step();
        reference = means(pairs, Moments.REFERENCE);
        series = means(pairs, Moments.SERIES);
        co = means(pairs, Moments.CO);
        quadrature = complex ? means(pairs, Moments.QUADRATURE) : new double[co.length];
        if (pairs.weights() != null) {
            allowForGaps(pairs.weights());
        }
        for (int point = 0; point < size() && (long) point * step < shape.firstRow(); point++) {
            blank(point);
        }
    }

    /** The coefficients behind the windows. */
    public PairedLevel pairs() {
        return pairs;
    }

    /** The windows' shape. */
    public MovingWindow shape() {
        return shape;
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
    public double[] means(PairedLevel source, Moments factors) {
        int lost = pairs.count() - source.count();
        // A lagged pair belongs to its later row if no window may look ahead, and else to the middle of the two.
        int first = shape.trailing() ? lost : lost / 2;
        double[] blocks = new double[size()];
        forEachStretch((from, to) -> {
            for (int block = from; block < to; block++) {
                double sum = 0;
                int end = (int) Math.min(source.count(), (block + 1L) * step - first);
                for (int t = Math.max(0, block * step - first); t < end; t++) {
                    sum += source.term(t, factors);
                }
                blocks[block] = sum;
            }
        });
        return meansOfBlocks(blocks);
    }

    private void allowForGaps(GapWeights weights) {
        double[] x = meansOfRows(weights.reference());
        double[] y = meansOfRows(weights.series());
        double[] cross = meansOfRows(weights.cross());
        for (int point = 0; point < size(); point++) {
            reference[point] /= x[point];
            series[point] /= y[point];
            co[point] /= cross[point];
            quadrature[point] /= cross[point];
            int row = point * step;
            int end = (int) Math.min(pairs.count(), (long) row + step);
            while (row < end && weights.missing().test(row)) {
                row++;
            }
            if (row == end || cross[point] < Bridged.LEAST_WEIGHT) {
                blank(point);
            }
        }
    }

    private void blank(int point) {
        reference[point] = Double.NaN;
        series[point] = Double.NaN;
        co[point] = Double.NaN;
        quadrature[point] = Double.NaN;
    }

    private double[] meansOfRows(double[] rows) {
        double[] blocks = new double[size()];
        for (int t = 0; t < rows.length; t++) {
            blocks[t / step] += rows[t];
        }
        return meansOfBlocks(blocks);
    }

    private int size() {
        return (pairs.count() - 1) / step + 1;
    }

    private double[] meansOfBlocks(double[] blocks) {
        int span = (int) Math.max(1, Math.round((double) shape.rows() / step));
        int before = shape.before(span);
        int after = shape.after(span);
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
