package org.wavelets.core.lsw.noise;

/**
 * One level's periodogram, and how noisy it is.
 *
 * @param periodogram the power at each row
 * @param dispersion how many rows make one degree of freedom
 * @param floor what to add to a mean power, so that a stretch which has no event by chance does not pass for silence
 */
public record LevelPeriodogram(double[] periodogram, double dispersion, double floor) {
    /** The floor is one event in this many degrees of freedom. */
    private static final double EVENT_FREEDOM = 2;

    private static final int LAGS_PER_WINDOW = 8;
    private static final int MAX_WINDOWS = 16;
    private static final int MAX_PRODUCTS = 1 << 15;

    /** A window of lags counts while its squared correlations are this many times what chance gives. */
    private static final double SIGNIFICANCE = 2.5;

    /** Smaller coefficients are what rounding leaves of a constant or an exact cycle, and must not count as noise. */
    private static final double ROUNDING = 1e-14;

    /**
     * Turns a level's coefficients, of a series of about unit size, into its periodogram, in place.
     *
     * @param innerProducts A, whose diagonal is the dispersion under white noise
     */
    public static LevelPeriodogram of(double[] coefficients, int level, double[][] innerProducts, Ties ties) {
        for (int t = 0; t < coefficients.length; t++) {
            if (Math.abs(coefficients[t]) < ROUNDING) {
                coefficients[t] = 0;
            }
        }
        double correlated = squaredCorrelations(coefficients, level);
        double[] power = coefficients;
        double scale = 1L << level;
        for (int t = 0; t < power.length; t++) {
            power[t] = scale * power[t] * power[t];
        }
        double white = innerProducts[level - 1][level - 1];
        // Independent values with the excess kurtosis κ add κ/2 at every level, and for rare events that is this.
        double events = white + ties.rowsPerMove() - 1;
        double dispersion = Math.max(events, Dispersion.ofLevel(power, white, correlated));
        return new LevelPeriodogram(power, dispersion, ties.unit() / (EVENT_FREEDOM * dispersion));
    }

    /** Returns the same with the dispersion that its tails show, so that a few large values make no change. */
    public LevelPeriodogram withTails() {
        return new LevelPeriodogram(periodogram, Dispersion.withTails(periodogram, dispersion), floor);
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
        for (int window = 0; window < MAX_WINDOWS; window++) {
            double found = 0;
            for (double product : products(coefficients, (window * LAGS_PER_WINDOW + 1L) * spacing, spacing, stride)) {
                found += 2 * spacing * Math.pow(product / squares, 2);
            }
            double chance = 2 * spacing * LAGS_PER_WINDOW * Math.max(sum, stride) / rows;
            if (window > 0 && found < SIGNIFICANCE * chance) {
                break;
            }
            sum += Math.max(0, found - chance);
        }
        return sum;
    }

    /** Sums the products at a window of lags in one pass, since they share cache lines. */
    private static double[] products(double[] coefficients, long firstLag, int spacing, int stride) {
        double[] sums = new double[LAGS_PER_WINDOW];
        for (int t = 0; t + firstLag < coefficients.length; t += stride) {
            double value = coefficients[t];
            int later = (int) (t + firstLag);
            for (int i = 0; i < LAGS_PER_WINDOW && later < coefficients.length; i++, later += spacing) {
                sums[i] += coefficients[later] * value;
            }
        }
        return sums;
    }
}
