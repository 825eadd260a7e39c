package org.wavelets.core.change.noise;

import org.wavelets.core.stats.Levinson;

/** The Yule–Walker autoregression of one stretch at a time, with its order chosen at a fixed price for each lag. */
final class StretchFit {
    /** The deviance that a lag must save: the 5% point of chi-square. */
    static final double LAG_PRICE = 4;

    private static final int ROWS_PER_LAG = 8;

    private final LagSums sums;
    private final double[] covariances = new double[LagSums.MAX_ORDER + 1];
    private final double[] work = new double[LagSums.MAX_ORDER + 1];
    /** The whitening filter: 1, and minus the coefficients. */
    private final double[] filter = new double[LagSums.MAX_ORDER + 1];

    private int start;
    private int end;
    private int count;
    private int order;

    StretchFit(LagSums sums) {
        this.sums = sums;
    }

    /** Levinson's recursion. */
    StretchFit fit(int from, int to) {
        start = from;
        end = to;
        count = sums.count(from, to);
        int highest = Math.min(LagSums.MAX_ORDER, count / ROWS_PER_LAG);
        sums.covariances(from, to, highest, covariances);
        double price = Math.exp(LAG_PRICE / Math.max(1, count));
        double error = covariances[0];
        double handicap = 1;
        double least = error;
        order = 0;
        work[0] = 1;
        filter[0] = 1;
        for (int p = 1; p <= highest; p++) {
            double partial = Levinson.raise(work, p, covariances, error);
            error *= 1 - partial * partial;
            handicap *= price;
            if (error > 0 && error * handicap < least) {
                least = error * handicap;
                order = p;
                System.arraycopy(work, 0, filter, 0, p + 1);
            }
        }
        return this;
    }

    /** {@return about the deviance that a stretch's lags would save beyond their price, from its autocorrelations} */
    double roughGain(int from, int to) {
        int rows = sums.count(from, to);
        int highest = Math.min(LagSums.MAX_ORDER, rows / ROWS_PER_LAG);
        sums.covariances(from, to, highest, covariances);
        double weight = rows / (covariances[0] * covariances[0]);
        double gain = 0;
        double most = 0;
        for (int p = 1; p <= highest; p++) {
            gain += weight * covariances[p] * covariances[p] - LAG_PRICE;
            most = gain > most ? gain : most;
        }
        return most;
    }

    int count() {
        return count;
    }

    int order() {
        return order;
    }

    double variance() {
        return varianceUnder(this);
    }

    /** {@return the variance of this stretch's errors under another stretch's coefficients} */
    double varianceUnder(StretchFit other) {
        return sums.meanSquare(start, end, other.filter, other.order);
    }

    /** {@return the error of the forecast of a row} */
    double error(int t) {
        double error = 0;
        for (int k = 0; k <= Math.min(order, t); k++) {
            error += filter[k] * sums.value(t - k);
        }
        return error;
    }
}
