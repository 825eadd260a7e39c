package org.wavelets.core.memory.classic;

/** A fitted model: d with its uncertainty, and the rest. Variances are in the unit of the data that was fitted. */
public record Fit(double d, double standardError, double lower, double upper, Model model, Limit limit) {
    /**
     * The model at the estimate.
     *
     * @param fitted the wavelet variances
     * @param gradients the derivatives of their logarithms in each fitted parameter
     */
    public record Model(
            double signalVariance,
            double noiseVariance,
            double[] fitted,
            double[][] gradients,
            LevelCovariance covariance) {}

    /** What runs into an end of the range of d that the filter allows. */
    public enum Limit {
        NOTHING,
        INTERVAL,
        ESTIMATE
    }
}
