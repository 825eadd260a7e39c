package org.wavelets.core.stats;

/** One step of Levinson's recursion, which solves the Yule-Walker equations order by order. */
public final class Levinson {
    private Levinson() {}

    /**
     * Raises the order of a prediction error filter by one. Its error is then 1 − π² times what it was.
     *
     * @param filter 1 and then the negated AR coefficients of the order below; changed in place
     * @param order the new order, at least 1
     * @param covariances the autocovariances from lag 0 to at least that order
     * @param error the error variance of the order below, which for order 0 is the variance
     * @return the partial autocorrelation π at the new order
     */
    public static double raise(double[] filter, int order, double[] covariances, double error) {
        double sum = 0;
        for (int k = 0; k < order; k++) {
            sum += filter[k] * covariances[order - k];
        }
        double partial = sum / error;
        filter[order] = 0;
        for (int k = 0; k <= order / 2; k++) {
            double low = filter[k];
            double high = filter[order - k];
            filter[k] = low - partial * high;
            filter[order - k] = high - partial * low;
        }
        return partial;
    }
}
