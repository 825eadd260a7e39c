package org.wavelets.studies.bivariate;

import java.util.Arrays;
import org.wavelets.core.bivariate.CrossSpectrum;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;

/**
 * The exact wavelet quantities of model (68) with a delay of 1 and equal noise. A linear process has the spectra of its
 * impulse response, so no simulation is needed.
 */
record Population(double coherence, double phase, double gain, double covariance, double correlation) {
    static final double PERSISTENCE = 0.8;

    private static final int LENGTH = 4096;

    static Population of(HilbertFilters filters, Wavelet wavelet, int level, double gain) {
        double[] reference = response(0);
        double[] signal = response(1);
        CrossSpectrum spectrum = HilbertCoherence.of(filters, Intervals.DEFAULT)
                .biased(signal, reference, level, Boundary.PERIODIC)
                .levels()
                .get(level - 1)
                .spectrum();
        var real = WaveletCorrelation.of(wavelet, Intervals.DEFAULT)
                .biased(signal, reference, level, j -> 0, Boundary.PERIODIC)
                .get(level - 1);
        double signalShare = gain * gain / (1 + gain * gain);
        double response = spectrum.amplitude() / spectrum.reference();
        return new Population(
                signalShare * response * response,
                Math.atan2(-spectrum.quadrature(), spectrum.cospectrum()),
                gain * response,
                gain * LENGTH * real.covariance().value(),
                Math.sqrt(signalShare) * real.correlation().value());
    }

    private static double[] response(int delay) {
        double[] response = new double[LENGTH];
        Arrays.setAll(response, t -> t < delay ? 0 : Math.pow(PERSISTENCE, t - delay));
        return response;
    }
}
