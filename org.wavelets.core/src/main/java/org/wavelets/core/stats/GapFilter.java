package org.wavelets.core.stats;

/** The Kalman filter of an autoregression, started from p known values. Variances are in units of the noise's. */
public final class GapFilter {
    /** Beyond this variance the past says nothing; an explosive fit would go on to overflow in a long gap. */
    private static final double FORGOTTEN = 1e12;

    private final double constant;
    private final double[] coefficients;
    private final double[] state;
    private final double[][] covariance;
    private final double[] cross;

    /** The recent values come newest first, and the array becomes the filter's own. */
    public GapFilter(double constant, double[] coefficients, double[] recent) {
        this.constant = constant;
        this.coefficients = coefficients;
        state = recent;
        covariance = new double[recent.length][recent.length];
        cross = new double[recent.length];
    }

    /** Takes the next value or gap, and returns its forecast error over the root of that error's variance. */
    public double next(double value) {
        if (covariance[0][0] < FORGOTTEN) {
            advance();
        }
        if (Double.isNaN(value)) {
            return value;
        }
        double error = value - state[0];
        double variance = Math.max(1, covariance[0][0]);
        System.arraycopy(covariance[0], 0, cross, 0, cross.length);
        for (int i = 0; i < state.length; i++) {
            state[i] += cross[i] / variance * error;
            for (int j = 0; j < state.length; j++) {
                covariance[i][j] -= cross[i] / variance * cross[j];
            }
        }
        return error / Math.sqrt(variance);
    }

    private void advance() {
        int p = state.length;
        double forecast = constant;
        double variance = 1;
        for (int i = 0; i < p; i++) {
            forecast += coefficients[i] * state[i];
            cross[i] = 0;
            for (int j = 0; j < p; j++) {
                cross[i] += covariance[i][j] * coefficients[j];
            }
            variance += coefficients[i] * cross[i];
        }
        for (int i = p - 1; i > 0; i--) {
            state[i] = state[i - 1];
            System.arraycopy(covariance[i - 1], 0, covariance[i], 1, p - 1);
            covariance[i][0] = cross[i - 1];
        }
        state[0] = forecast;
        covariance[0][0] = variance;
        System.arraycopy(cross, 0, covariance[0], 1, p - 1);
    }
}
