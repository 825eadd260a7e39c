package org.wavelets.core.change.noise;

import java.util.Arrays;
import org.wavelets.core.change.place.RowSums;

/**
 * The likelihood ratio for a change at one row of a stretch, in two parts: a new variance under shared coefficients,
 * and new coefficients besides. Only the first depends on the noise's tails, so only it is divided by the dispersion.
 */
final class SplitTest {
    /** What new coefficients must save beyond the price of their lags. */
    private static final double SPECTRUM_PRICE = 3;

    /** Squares are summed over so many rows to see whether large errors come in clusters. */
    private static final int CLUSTER_ROWS = 16;

    private final LagSums sums;
    private final StretchFit whole;
    private final StretchFit left;
    private final StretchFit right;
    private int wholeFrom = -1;
    private int wholeTo;
    private double dispersion = 1;
    private double before;
    private double after;
    private double variancePart;
    private double spectrumPart;

    SplitTest(LagSums sums) {
        this.sums = sums;
        whole = new StretchFit(sums);
        left = new StretchFit(sums);
        right = new StretchFit(sums);
    }

    double statistic(int from, int row, int to) {
        if (from != wholeFrom || to != wholeTo) {
            whole.fit(from, to);
            wholeFrom = from;
            wholeTo = to;
        }
        before = left.fit(from, row).varianceUnder(whole);
        after = right.fit(row, to).varianceUnder(whole);
        double pooled = (left.count() * before + right.count() * after) / Math.max(1, whole.count());
        variancePart = bothSides(pooled / before, pooled / after) / dispersion;
        int lags = left.order() + right.order() - whole.order();
        spectrumPart = left.order() + right.order() == 0
                ? 0
                : bothSides(before / left.variance(), after / right.variance())
                        - Math.max(1, lags) * StretchFit.LAG_PRICE
                        - SPECTRUM_PRICE;
        return variancePart + Math.max(0, spectrumPart);
    }

    /** {@return about the most that the statistic can be for two sides of equal length, without fitting them} */
    double roughly(int from, int row, int to) {
        double ratio = sums.variance(from, row) / sums.variance(row, to);
        // The squared logarithm of a ratio r is at most (r − 1)²/r.
        return (row - from) * (ratio - 1) * (ratio - 1) / ratio / 4
                + left.roughGain(from, row)
                + right.roughGain(row, to);
    }

    private double bothSides(double leftRatio, double rightRatio) {
        return left.count() * Math.log(leftRatio) + right.count() * Math.log(rightRatio);
    }

    /** {@return the variance of other errors in part of the last stretch, under that stretch's coefficients} */
    double variance(double[] errors, int from, int to) {
        double[] filtered = new double[to - from];
        Arrays.setAll(filtered, i -> errors[from + i] - sums.value(from + i) + whole.error(from + i));
        return RowSums.meanSquare(filtered, 0, filtered.length);
    }

    /** {@return the order of the autoregression after the row of the last statistic} */
    int laterOrder() {
        return right.order();
    }

    double dispersion() {
        return dispersion;
    }

    /**
     * {@return the squared two-sample z of e²/(e² + s²) at a row, with s² twice the smaller variance} No error
     * counts for more than 1, so it is large only if most errors change their size.
     */
    double bulkStatistic(int from, int row, int to) {
        statistic(from, row, to);
        double half = 2 * Math.min(before, after);
        double[] totals = new double[2];
        double squares = 0;
        for (int t = from; t < to; t++) {
            double square = sums.count(t, t + 1) * Math.pow(whole.error(t), 2);
            double size = square / (square + half);
            totals[t < row ? 0 : 1] += size;
            squares += size * size;
        }
        double mean = (totals[0] + totals[1]) / whole.count();
        double difference = totals[0] / left.count() - totals[1] / right.count();
        double variance = squares / whole.count() - mean * mean + Double.MIN_NORMAL;
        return difference * difference / (variance * (1.0 / left.count() + 1.0 / right.count()));
    }

    /** {@return the part of the last statistic that a new variance gives} */
    double variancePart() {
        return variancePart;
    }

    /** {@return the part of the last statistic that new coefficients give} */
    double spectrumPart() {
        return spectrumPart;
    }

    /**
     * Measures how much more the squared errors vary, within the segments between these bounds, than independent normal
     * ones do: singly, which shows heavy tails, and in runs, which shows clusters.
     */
    void measureDispersion(int[] bounds) {
        double singles = 0;
        double runs = 0;
        double run = 0;
        int count = 0;
        for (int i = 1; i < bounds.length; i++) {
            left.fit(bounds[i - 1], bounds[i]);
            double variance = left.variance();
            double mean = variance - sums.floor();
            for (int t = bounds[i - 1]; t < bounds[i]; t++) {
                if (sums.count(t, t + 1) == 1) {
                    double excess = (Math.pow(left.error(t), 2) - mean) / variance;
                    singles += excess * excess;
                    run += excess;
                    if (++count % CLUSTER_ROWS == 0) {
                        runs += run * run;
                        run = 0;
                    }
                }
            }
        }
        // The runs are few, so their measure counts less one standard error.
        double clustered = runs / (2 * count) / (1 + Math.sqrt(2.0 * CLUSTER_ROWS / count));
        dispersion = Math.max(1, Math.max(singles / (2 * count), clustered));
    }
}
