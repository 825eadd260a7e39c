package org.wavelets.core.continuous.noise;

/**
 * The spectrum c |1 − bz|² / (|1 − az|² |1 − z|^2d), where z = exp(2πif). It has no peak but at its ends. With b = d =
 * 0 it is the classic red noise; b allows for white noise on top of it, and d for long memory.
 *
 * @param logLevel the logarithm of c
 * @param root a
 * @param zero b
 * @param memory d
 */
public record RedNoise(double logLevel, double root, double zero, double memory) {
    static final int PARAMETERS = 4;

    /** {@return the autoregression of order 1 with this variance and correlation} */
    public static RedNoise ofLagOne(double variance, double correlation) {
        return new RedNoise(StrictMath.log(variance * (1 - correlation * correlation)), correlation, 0, 0);
    }

    /** {@return the logarithm of the spectrum where |1 − z|² is as given} */
    double logAt(double chord) {
        double memoryPart = memory == 0 ? 0 : memory * StrictMath.log(chord);
        return logLevel + StrictMath.log(gain(zero, chord) / gain(root, chord)) - memoryPart;
    }

    /** The slopes of {@link #logAt} along the four parameters. */
    double[] slopes(double chord) {
        return new double[] {
            1,
            (2 * (1 - root) - chord) / gain(root, chord),
            (chord - 2 * (1 - zero)) / gain(zero, chord),
            -StrictMath.log(chord)
        };
    }

    /** |1 − z|² at a frequency in cycles per row. */
    static double chord(double frequency) {
        double sine = StrictMath.sin(Math.PI * frequency);
        return 4 * sine * sine;
    }

    /** |1 − az|², in a form that keeps its digits when a is near 1. */
    static double gain(double a, double chord) {
        return (1 - a) * (1 - a) + a * chord;
    }
}
