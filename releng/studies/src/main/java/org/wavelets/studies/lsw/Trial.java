package org.wavelets.studies.lsw;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.simulate.LswProcess;

/** A true spectrum, as [level - 1][t], and one path drawn from it. */
record Trial(double[][] spectrum, double[] path) {
    /** Draws the path on a circle, which is what wavethresh assumes. */
    static Trial draw(Wavelet wavelet, double[][] spectrum, long seed, int number) {
        return new Trial(spectrum, LswProcess.of(wavelet, spectrum).periodic().sample(seed, number));
    }

    /** Returns the mean squared error over all times and levels. */
    double error(LswSpectrum estimate) {
        double[][] levels = new double[spectrum.length][];
        Arrays.setAll(levels, j -> estimate.level(j + 1));
        return error(levels);
    }

    double error(double[][] estimate) {
        double sum = 0;
        for (int j = 0; j < spectrum.length; j++) {
            for (int t = 0; t < path.length; t++) {
                sum += Math.pow(estimate[j][t] - spectrum[j][t], 2);
            }
        }
        return sum / spectrum.length / path.length;
    }
}
