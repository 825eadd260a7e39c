package org.wavelets.studies.lsw;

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
        double sum = 0;
        for (int level = 1; level <= spectrum.length; level++) {
            double[] values = estimate.level(level);
            for (int t = 0; t < path.length; t++) {
                sum += Math.pow(values[t] - spectrum[level - 1][t], 2);
            }
        }
        return sum / spectrum.length / path.length;
    }
}
