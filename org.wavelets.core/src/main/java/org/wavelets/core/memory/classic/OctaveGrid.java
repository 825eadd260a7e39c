package org.wavelets.core.memory.classic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.wavelets.core.stats.Sums;

/**
 * Integrates a spectrum against the squared gains of a wavelet pyramid, at a cost that is linear in the level.
 *
 * <p>A level's gain has 2^j lobes, too many to sample. So the spectrum goes down the pyramid instead: filtering with
 * squared gain A and dropping every other point turns S(f) into [A(f/2) S(f/2) + A(1/2 − f/2) S(1/2 − f/2)] / 2, which
 * is again smooth but for its pole at 0. Functions are held as {@code [octave][node]}, at Gauss nodes on the octaves
 * [1/4, 1/2], [1/8, 1/4], and so on. Halving f leads to the same node of the next octave, and 1/2 − f/2 lies in the
 * first octave, where it is interpolated.
 */
final class OctaveGrid {
    private static final int NODES = 24;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES, 0.25, 0.5);

    private final int moments;
    private final int octaves;
    private final double[][] logSine;
    private final double[][][] mirrorWeights;

    OctaveGrid(int filterLength, int octaves) {
        moments = filterLength / 2;
        this.octaves = octaves;
        logSine = sample(f -> 2 * Math.log(2 * Math.sin(Math.PI * f)));
        mirrorWeights = new double[octaves][NODES][];
        for (int octave = 0; octave < octaves; octave++) {
            for (int node = 0; node < NODES; node++) {
                mirrorWeights[octave][node] = lagrangeWeights(0.5 - frequency(octave, node) / 2);
            }
        }
    }

    /** A squared gain at the nodes f, and at their mirror images 1/2 − f. */
    record Gain(double[][] direct, double[][] mirrored) {}

    /** The product of powers of the squared gains of the wavelet filter and of the scaling filter. */
    Gain gain(int waveletPower, int scalingPower) {
        return new Gain(gainProduct(waveletPower, scalingPower), gainProduct(scalingPower, waveletPower));
    }

    /** The fractionally differenced spectrum (4 sin² πf)^−d. */
    double[][] spectrum(double d) {
        double[][] spectrum = new double[octaves][NODES];
        for (int octave = 0; octave < octaves; octave++) {
            double[] logs = logSine[octave];
            Arrays.setAll(spectrum[octave], node -> Math.exp(-d * logs[node]));
        }
        return spectrum;
    }

    /** The spectrum after filtering and dropping every other point. It has one octave fewer. */
    double[][] descend(double[][] spectrum, Gain gain) {
        double[][] next = new double[spectrum.length - 1][NODES];
        for (int octave = 0; octave < next.length; octave++) {
            for (int node = 0; node < NODES; node++) {
                double alias = Sums.dot(mirrorWeights[octave][node], spectrum[0]);
                next[octave][node] = (gain.direct[octave + 1][node] * spectrum[octave + 1][node]
                                + gain.mirrored[octave + 1][node] * alias)
                        / 2;
            }
        }
        return next;
    }

    /**
     * The integral of gain times spectrum over −1/2 to 1/2.
     *
     * @param tailRatio the ratio of each octave below the grid to the one above it; 0 to leave those out
     */
    double integrate(double[][] spectrum, Gain gain, double tailRatio) {
        double total = 0;
        double part = 0;
        for (int octave = 0; octave < spectrum.length; octave++) {
            part = 0;
            for (int node = 0; node < NODES; node++) {
                part += RULE.getWeight(node) * gain.direct[octave][node] * spectrum[octave][node];
            }
            part = Math.scalb(part, 1 - octave);
            total += part;
        }
        return total + part * tailRatio / (1 - tailRatio);
    }

    private double[][] gainProduct(int waveletPower, int scalingPower) {
        return sample(f -> {
            double sine = Math.pow(Math.sin(Math.PI * f), 2);
            return Math.pow(daubechies(sine, 1 - sine), waveletPower)
                    * Math.pow(daubechies(1 - sine, sine), scalingPower);
        });
    }

    /** The squared gain of every Daubechies filter of this length. Unlike a sum over taps, it is accurate near 0. */
    private double daubechies(double sineSquared, double cosineSquared) {
        double sum = 0;
        for (int k = moments - 1; k >= 0; k--) {
            sum = sum * cosineSquared + CombinatoricsUtils.binomialCoefficient(moments - 1 + k, k);
        }
        return Math.pow(sineSquared, moments) * sum;
    }

    private double[][] sample(DoubleUnaryOperator function) {
        double[][] values = new double[octaves][NODES];
        for (int octave = 0; octave < octaves; octave++) {
            for (int node = 0; node < NODES; node++) {
                values[octave][node] = function.applyAsDouble(frequency(octave, node));
            }
        }
        return values;
    }

    private static double frequency(int octave, int node) {
        return Math.scalb(RULE.getPoint(node), -octave);
    }

    private static double[] lagrangeWeights(double frequency) {
        double[] weights = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            weights[node] = 1;
            for (int other = 0; other < NODES; other++) {
                if (other != node) {
                    weights[node] *= (frequency - RULE.getPoint(other)) / (RULE.getPoint(node) - RULE.getPoint(other));
                }
            }
        }
        return weights;
    }
}
