package org.wavelets.core.memory;

/** What is known about the white noise Z that is added to a long-memory signal. */
public final class Noise {
    /** The series is observed without noise. */
    public static final Noise NONE = new Noise(0, 0);

    /** The noise of {@link LogVolatility#garmanKlass}: variance 0.26, nearly Gaussian. */
    public static final Noise GARMAN_KLASS = new Noise(0.26, 0);

    /** The noise of {@link LogVolatility#squaredReturn}: variance π²/2, with heavy tails that intervals allow for. */
    public static final Noise SQUARED_RETURN = new Noise(Math.PI * Math.PI / 2, 4);

    /** Gaussian noise whose variance is estimated along with d. Only {@link MemoryMethod#EXACT} can do so. */
    public static final Noise ESTIMATED = new Noise(Double.NaN, 0);

    private final double variance;
    private final double excessKurtosis;

    private Noise(double variance, double excessKurtosis) {
        this.variance = variance;
        this.excessKurtosis = excessKurtosis;
    }

    /**
     * Gaussian noise of a known variance.
     *
     * @param variance the variance of Z, in the squared units of the series
     * @return the noise
     * @throws IllegalArgumentException if the variance is negative or not finite
     */
    public static Noise ofVariance(double variance) {
        if (!(variance >= 0 && Double.isFinite(variance))) {
            throw new IllegalArgumentException(
                    "The noise variance must be finite and 0 or more, not " + variance + ".");
        }
        return new Noise(variance, 0);
    }

    /** {@return the variance; NaN if it is to be estimated} */
    public double variance() {
        return variance;
    }

    /** {@return whether the variance is to be estimated} */
    public boolean isEstimated() {
        return Double.isNaN(variance);
    }

    double excessKurtosis() {
        return excessKurtosis;
    }
}
