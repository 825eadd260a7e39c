package org.wavelets.core.lsw.smooth;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.lsw.cells.Curves;

/**
 * A curve that is a constant plus a sine wave, as with a daily cycle of variance. Its frequency lies near the peak of
 * the data's periodogram, and each solution takes one Gauss-Newton step for it.
 */
final class Wave implements CurvePrior {
    private final double peak;
    private final double logPrior;

    /** The constant, the amplitudes of cosine and sine, and the number of cycles less the peak's. */
    private double[] parameters = new double[4];

    private double logOccamFactor;

    /** Starts from the strongest frequency of some data, between two numbers of cycles in all. */
    Wave(double[] data, double fewest, double most) {
        // At least two frequencies to each cycle put the peak within a quarter of one.
        int size = 4 * Integer.highestOneBit(data.length - 1);
        double[] centred = Curves.filled(data.length, -Curves.mean(data));
        Curves.addScaled(centred, data, 1);
        double[] power = RealFft.of(size).power(centred);
        int best = (int) Math.ceil(fewest * size / data.length);
        for (int k = best + 1; k <= most * size / data.length; k++) {
            best = power[k] > power[best] ? k : best;
        }
        peak = (double) best * data.length / size;
        // The log frequency is uniform, and this is the share of it within half a cycle of the peak.
        logPrior = -Math.log(peak * Math.log(most / fewest));
    }

    @Override
    public double[] solve(double[] precision, double[] weighted) {
        // A frequency that is uniform within half a cycle has the variance 1/12.
        double[] priors = {1, 1, 1, 12};
        double[][] information = new double[4][4];
        double[] score = new double[4];
        double[][] wave = tabulate(precision.length);
        double[] slopes = {1, 0, 0, 0};
        for (int k = 0; k < precision.length; k++) {
            slopes[1] = wave[0][k];
            slopes[2] = wave[1][k];
            slopes[3] = angle(k, precision.length) * (parameters[2] * slopes[1] - parameters[1] * slopes[2]);
            for (int i = 0; i < 4; i++) {
                score[i] += (weighted[k] + precision[k] * slopes[3] * parameters[3]) * slopes[i];
                for (int j = 0; j < 4; j++) {
                    information[i][j] += precision[k] * slopes[i] * slopes[j];
                }
            }
        }
        for (int i = 0; i < 4; i++) {
            information[i][i] += priors[i];
        }
        LUDecomposition system = new LUDecomposition(new Array2DRowRealMatrix(information, false), 0);
        parameters = system.getSolver().solve(new ArrayRealVector(score, false)).toArray();
        logOccamFactor = logPrior - Math.log(system.getDeterminant()) / 2;
        for (int i = 0; i < 4; i++) {
            logOccamFactor += (Math.log(priors[i]) - priors[i] * parameters[i] * parameters[i]) / 2;
        }
        wave = tabulate(precision.length);
        double[] curve = Curves.filled(precision.length, parameters[0]);
        Curves.addScaled(curve, wave[0], parameters[1]);
        Curves.addScaled(curve, wave[1], parameters[2]);
        return curve;
    }

    @Override
    public double logOccamFactor() {
        return logOccamFactor;
    }

    /** Returns the cosine and the sine at each knot. */
    private double[][] tabulate(int knots) {
        double cycles = peak + parameters[3];
        double cosine = Math.cos(2 * Math.PI * cycles / knots);
        double sine = Math.sin(2 * Math.PI * cycles / knots);
        double[] cosines = new double[knots];
        double[] sines = new double[knots];
        cosines[0] = Math.cos(cycles * angle(0, knots));
        sines[0] = Math.sin(cycles * angle(0, knots));
        for (int k = 1; k < knots; k++) {
            cosines[k] = cosines[k - 1] * cosine - sines[k - 1] * sine;
            sines[k] = sines[k - 1] * cosine + cosines[k - 1] * sine;
        }
        return new double[][] {cosines, sines};
    }

    /** Angles count from the middle, where the phase is nearly independent of the frequency. */
    private static double angle(int knot, int knots) {
        return 2 * Math.PI * ((knot + 0.5) / knots - 0.5);
    }
}
