package org.wavelets.core.memory;

/**
 * Unbiased estimates of the logarithm of one day's variance of returns. Each is the true value plus white noise, whose
 * variance {@link Noise} knows. A day that has no finite estimate gives NaN.
 */
public final class LogVolatility {
    private static final double GARMAN_KLASS_BIAS = -0.13;
    private static final double SQUARED_RETURN_BIAS = -1.27;

    private LogVolatility() {}

    /**
     * The log-Garman-Klass estimate, log[0.511 (M − B)² − 0.019 (C (M + B) − 2 M B) − 0.383 C²] + 0.13, where M, B and
     * C are the logarithms of the high, the low and the close over the open. Its noise is {@link Noise#GARMAN_KLASS}.
     *
     * @param open the opening price
     * @param high the highest price
     * @param low the lowest price
     * @param close the closing price
     * @return the estimate; NaN if a price is not positive and finite, the high is not above the low, or the open or
     *     close lies so far outside that range that the bracket is not positive
     */
    public static double garmanKlass(double open, double high, double low, double close) {
        if (!(high > low)) {
            return Double.NaN;
        }
        double up = logReturn(open, high);
        double down = logReturn(open, low);
        double change = logReturn(open, close);
        double variance = 0.511 * (up - down) * (up - down)
                - 0.019 * (change * (up + down) - 2 * up * down)
                - 0.383 * change * change;
        return finiteLog(variance) - GARMAN_KLASS_BIAS;
    }

    /**
     * The log-squared-return estimate, log[log²(end / start)] + 1.27. Its noise is {@link Noise#SQUARED_RETURN}.
     *
     * @param start the opening price, or the previous close
     * @param end the closing price
     * @return the estimate; NaN if a price is not positive and finite, or the two are equal
     */
    public static double squaredReturn(double start, double end) {
        double change = logReturn(start, end);
        return finiteLog(change * change) - SQUARED_RETURN_BIAS;
    }

    private static double logReturn(double start, double end) {
        // The difference first, so that a small move on a large price keeps its digits.
        return start > 0 && end > 0 ? Math.log1p((end - start) / start) : Double.NaN;
    }

    private static double finiteLog(double value) {
        return value > 0 && Double.isFinite(value) ? Math.log(value) : Double.NaN;
    }
}
