package org.wavelets.core.simulate;

import java.util.Arrays;

/**
 * A series that follows a reference with a delay, Bruzda's model (68): Y<sub>t</sub> = α X<sub>t−τ</sub> +
 * η<sub>t</sub>, with X<sub>t</sub> = β X<sub>t−1</sub> + ε<sub>t</sub> and η<sub>t</sub> = γ η<sub>t−1</sub> +
 * ξ<sub>t</sub>, where ε and ξ are independent Gaussian white noises.
 *
 * <p>X and η start in their stationary distributions; with a coefficient of ±1 they have none, and start at one
 * innovation. If β = γ, the squared coherence is α²σ<sub>ε</sub>² / (α²σ<sub>ε</sub>² + σ<sub>ξ</sub>²) at every
 * frequency.
 */
public final class DelayedPair {
    private final int length;
    private final double gain;
    private final int delay;
    private final Autoregression reference;
    private final Autoregression noise;

    private DelayedPair(int length, double gain, int delay, Autoregression reference, Autoregression noise) {
        this.length = length;
        this.gain = gain;
        this.delay = delay;
        this.reference = reference;
        this.noise = noise;
    }

    /**
     * The pair with the paper's β = γ = 0.8 and innovations of variance 1.
     *
     * @param length the number of points in a path
     * @param gain α; 0 makes the two series independent
     * @param delay τ; positive if the series lags the reference
     * @return the process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static DelayedPair of(int length, double gain, int delay) {
        Arguments.requireLength(length);
        Arguments.requireBetween("delay", delay, -Arguments.MAX_LENGTH, Arguments.MAX_LENGTH);
        if (!Double.isFinite(gain)) {
            throw new IllegalArgumentException("The gain must be finite, not " + gain + ".");
        }
        Autoregression standard = new Autoregression(0.8, 1);
        return new DelayedPair(length, gain, delay, standard, standard);
    }

    /**
     * Changes the reference X.
     *
     * @param persistence β, from −1 to 1
     * @param innovationVariance the variance of ε
     * @return the changed process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public DelayedPair withReference(double persistence, double innovationVariance) {
        return new DelayedPair(length, gain, delay, new Autoregression(persistence, innovationVariance), noise);
    }

    /**
     * Changes the noise η.
     *
     * @param persistence γ, from −1 to 1
     * @param innovationVariance the variance of ξ; 0 for no noise
     * @return the changed process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public DelayedPair withNoise(double persistence, double innovationVariance) {
        return new DelayedPair(length, gain, delay, reference, new Autoregression(persistence, innovationVariance));
    }

    /**
     * Draws one path.
     *
     * @param seed the seed of the experiment
     * @param path the path's number within the experiment
     * @return the reference X, the series Y and the signal in Y
     */
    public SamplePath sample(long seed, int path) {
        NormalStream normals = new NormalStream(seed, path);
        double[] extended = reference.sample(length + Math.abs(delay), normals);
        double[] series = noise.sample(length, normals);
        int start = Math.max(0, delay);
        double[] signal = new double[length];
        for (int t = 0; t < length; t++) {
            signal[t] = gain * extended[start + t - delay];
            series[t] += signal[t];
        }
        return new SamplePath(Arrays.copyOfRange(extended, start, start + length), series, signal);
    }

    private record Autoregression(double persistence, double innovationVariance) {
        Autoregression {
            Arguments.requireBetween("persistence", persistence, -1, 1);
            Arguments.requireVariance("innovation variance", innovationVariance);
        }

        double[] sample(int length, NormalStream normals) {
            double deviation = Math.sqrt(innovationVariance);
            double[] values = new double[length];
            values[0] = deviation * normals.next();
            if (Math.abs(persistence) < 1) {
                values[0] /= Math.sqrt(1 - persistence * persistence);
            }
            for (int t = 1; t < length; t++) {
                values[t] = persistence * values[t - 1] + deviation * normals.next();
            }
            return values;
        }
    }

    /** One path of the pair. */
    public static final class SamplePath {
        private final double[] reference;
        private final double[] series;
        private final double[] signal;

        private SamplePath(double[] reference, double[] series, double[] signal) {
            this.reference = reference;
            this.series = series;
            this.signal = signal;
        }

        /** {@return a copy of the reference X} */
        public double[] reference() {
            return reference.clone();
        }

        /** {@return a copy of the series Y} */
        public double[] series() {
            return series.clone();
        }

        /** {@return a copy of the series without its noise, α X<sub>t−τ</sub>} */
        public double[] signal() {
            return signal.clone();
        }
    }
}
