package org.wavelets.core.transform;

/**
 * The mean square of one level's coefficients, and how steady it is along the series.
 *
 * @param count the number of coefficients
 * @param meanSquare their mean square, or NaN if there are none
 * @param observedFreedom the degrees of freedom that the scatter between batches shows; infinite if it shows nothing
 */
record LevelPower(int count, double meanSquare, double observedFreedom) {
    private static final int MIN_BATCHES = 3;

    /** Measures the coefficients from one index up to another, in batches that grow as the root of their number. */
    static LevelPower of(double[] coefficients, int from, int to, int level) {
        int count = to - from;
        int batches = Math.max(1, (int) Math.sqrt(Math.scalb((double) count, -level)));
        double[] means = new double[batches];
        double total = 0;
        for (int b = 0; b < batches; b++) {
            int start = from + (int) ((long) count * b / batches);
            int end = from + (int) ((long) count * (b + 1) / batches);
            double sum = sumOfSquares(coefficients, start, end);
            means[b] = sum / (end - start);
            total += sum;
        }
        double meanSquare = total / count;
        return new LevelPower(count, meanSquare, freedom(means, meanSquare));
    }

    /**
     * A scaled chi-square with n degrees of freedom has a relative variance of 2/n. The scatter of K batches is itself
     * uncertain, and dividing it by K - 2 in place of K - 1 makes up for that.
     */
    private static double freedom(double[] means, double meanSquare) {
        if (means.length < MIN_BATCHES || meanSquare == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double scatter = 0;
        for (double mean : means) {
            double deviation = mean / meanSquare - 1;
            scatter += deviation * deviation;
        }
        return 2.0 * means.length * (means.length - 2) / scatter;
    }

    /** Four sums side by side, since the JIT may not reorder the additions of one. */
    private static double sumOfSquares(double[] values, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int t = from;
        for (; t < to - 3; t += 4) {
            a += values[t] * values[t];
            b += values[t + 1] * values[t + 1];
            c += values[t + 2] * values[t + 2];
            d += values[t + 3] * values[t + 3];
        }
        for (; t < to; t++) {
            a += values[t] * values[t];
        }
        return a + b + c + d;
    }
}
