package org.wavelets.core.continuous.morlet;

/** The constants of the Morlet wavelet π^(−1/4) exp(6iu − u²/2), from Torrence and Compo's tables 1 and 2. */
public final class Morlet {
    /** The angular frequency at a scale of 1. */
    public static final double CENTRE = 6;

    /** A sinusoid's power peaks at the scale that is its period over this. */
    public static final double PERIOD_PER_SCALE = 4 * Math.PI / (CENTRE + Math.sqrt(2 + CENTRE * CENTRE));

    /** At so many periods from an end, the power of a spike there has fallen by e². */
    public static final double REACH_PER_PERIOD = Math.sqrt(2) / PERIOD_PER_SCALE;

    /** The factor C of the inverse transform. */
    public static final double RECONSTRUCTION = 0.776;

    /** The wavelet's value at its middle. */
    public static final double HEIGHT = 1 / Math.sqrt(Math.sqrt(Math.PI));

    private Morlet() {}

    /** {@return the scale of a period} */
    public static double scale(double period) {
        return period / PERIOD_PER_SCALE;
    }

    /** {@return the height of the frequency response that has unit energy at a period} */
    public static double gain(double period) {
        return Math.sqrt(2 * Math.PI * scale(period)) * HEIGHT;
    }
}
