package org.wavelets.core.lsw;

/**
 * One level's periodogram, and how noisy it is.
 *
 * @param periodogram the power at each row
 * @param dispersion how many rows make one degree of freedom
 */
record LevelPower(double[] periodogram, double dispersion) {
    private static final int LAGS_PER_WINDOW = 8;
    private static final int MAX_WINDOWS = 16;
    private static final int MAX_PRODUCTS = 1 << 15;

    /** A window of lags counts while its squared correlations are this many times what chance gives. */
    private static final double SIGNIFICANCE = 2.5;

    /**
     * Turns a level's coefficients into its periodogram, in place.
     *
     * @param innerProducts A, whose diagonal is the dispersion under white noise
     */
    static LevelPower of(double[] coefficients, int level, double[][] innerProducts) {
        double correlated = squaredCorrelations(coefficients, level);
        double[] power = Periodogram.fromCoefficients(coefficients, level);
        return new LevelPower(power, Dispersion.ofLevel(power, innerProducts[level - 1][level - 1], correlated));
    }

    /** Returns the sum of the coefficients' squared autocorrelations, which is a Gaussian series' dispersion. */
    private static double squaredCorrelations(double[] coefficients, int level) {
        int spacing = Math.max(1, (1 << level) / 4);
        int stride = Math.max(spacing / 2, coefficients.length / MAX_PRODUCTS) | 1;
        double squares = 0;
        double fourths = 0;
        for (int t = 0; t < coefficients.length; t += stride) {
            double square = coefficients[t] * coefficients[t];
            squares += square;
            fourths += square * square;
        }
        if (fourths == 0) {
            return 0;
        }
        // Where the power sits in part of the series, only that part's rows count.
        double rows = Math.min(coefficients.length, 3 * stride * squares * squares / fourths);
        double sum = spacing;
        int lag = 0;
        for (int window = 0; window < MAX_WINDOWS; window++) {
            double found = 0;
            for (int i = 0; i < LAGS_PER_WINDOW; i++) {
                lag += spacing;
                found += 2 * spacing * Math.pow(product(coefficients, lag, stride) / squares, 2);
            }
            double chance = 2 * spacing * LAGS_PER_WINDOW * Math.max(sum, stride) / rows;
            if (window > 0 && found < SIGNIFICANCE * chance) {
                break;
            }
            sum += Math.max(0, found - chance);
        }
        return sum;
    }

    private static double product(double[] coefficients, int lag, int stride) {
        double sum = 0;
        for (int t = lag; t < coefficients.length; t += stride) {
            sum += coefficients[t] * coefficients[t - lag];
        }
        return sum;
    }
}
