package org.wavelets.studies.leadlag;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.wavelets.core.stats.Autoregression;

/** The textbook answer: the largest cross-correlation in size, with a parabola through it and its neighbours. */
record CrossCorrelationRule(int sign, double delay, boolean linked) {
    private static final int HIGHEST_ORDER = 12;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** Box and Jenkins' prewhitening: both series pass through the reference's autoregression. */
    static CrossCorrelationRule prewhitened(double[] series, double[] reference, int maxLag) {
        Autoregression model = Autoregression.fit(reference, HIGHEST_ORDER);
        return plain(model.residuals(series), model.residuals(reference), maxLag);
    }

    /** The test is Bonferroni's over the lags, at 5%. */
    static CrossCorrelationRule plain(double[] series, double[] reference, int maxLag) {
        double[] y = unit(series);
        double[] x = unit(reference);
        double[] correlations = new double[2 * maxLag + 3];
        int peak = 1;
        for (int i = 0; i < correlations.length; i++) {
            int lag = i - maxLag - 1;
            for (int t = Math.max(0, lag); t < Math.min(y.length, y.length + lag); t++) {
                correlations[i] += y[t] * x[t - lag];
            }
            peak = Math.abs(lag) <= maxLag && Math.abs(correlations[i]) > Math.abs(correlations[peak]) ? i : peak;
        }
        double before = correlations[peak - 1];
        double top = correlations[peak];
        double after = correlations[peak + 1];
        double chance = 2 * (2 * maxLag + 1) * NORMAL.cumulativeProbability(-Math.abs(top) * Math.sqrt(y.length));
        double shift = Math.max(-0.5, Math.min(0.5, (before - after) / (2 * (before - 2 * top + after))));
        return new CrossCorrelationRule(top < 0 ? -1 : 1, peak - maxLag - 1 + shift, chance <= 0.05);
    }

    /** Centred and of length 1, with 0 in gaps. */
    private static double[] unit(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        double[] centred =
                Arrays.stream(values).map(v -> Double.isNaN(v) ? 0 : v - mean).toArray();
        double length = Math.sqrt(Arrays.stream(centred).map(v -> v * v).sum());
        return Arrays.stream(centred).map(v -> v / length).toArray();
    }
}
