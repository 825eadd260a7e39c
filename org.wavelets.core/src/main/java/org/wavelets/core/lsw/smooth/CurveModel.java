package org.wavelets.core.lsw.smooth;

/** The kinds of power curve that compete, with their prior weights. */
public enum CurveModel {
    ZERO(3),
    CONSTANT(1),
    /** Steps at unknown times. */
    JUMPS(1),
    /** Steps, mostly where other levels have them. */
    SHARED_JUMPS(1),
    /** A random walk whose steps hardly grow with the power, as suits a curve that comes down to zero. */
    DRIFT(1),
    /** A random walk whose steps grow nearly in proportion to the power, as suits financial volatility. */
    RELATIVE_DRIFT(0.5),
    /** A sine wave. */
    CYCLE(0.5),
    /** A multiple of the whole series' volatility. */
    COMMON(1),
    /** What white noise with the series' volatility would give. */
    WHITE(1),
    /** Half the next finer level, as where the Fourier spectrum is flat. */
    FLAT(0.5);

    private final double weight;

    CurveModel(double weight) {
        this.weight = weight;
    }

    /** Returns the prior weights by ordinal, in a new array. */
    public static double[] priors() {
        CurveModel[] models = values();
        double[] priors = new double[models.length];
        for (CurveModel model : models) {
            priors[model.ordinal()] = model.weight;
        }
        return priors;
    }
}
