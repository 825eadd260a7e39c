package org.wavelets.core.bivariate.lag;

import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;

/** The periodograms of a series Y and a reference X, and their cross-periodogram Y conj X, without any divisor. */
record Periodograms(double[] series, double[] reference, double[] real, double[] imaginary) {
    static Periodograms of(RealFft fft, double[] series, double[] reference) {
        HalfSpectrum y = fft.forward(series);
        HalfSpectrum x = fft.forward(reference);
        // Each result takes the place of a transform's part, as these arrays are the largest that a pair needs.
        Periodograms result = new Periodograms(y.real(), x.real(), y.imaginary(), x.imaginary());
        for (int k = 0; k < result.real.length; k++) {
            double yr = result.series[k];
            double yi = result.real[k];
            double xr = result.reference[k];
            double xi = result.imaginary[k];
            result.series[k] = yr * yr + yi * yi;
            result.reference[k] = xr * xr + xi * xi;
            result.real[k] = yr * xr + yi * xi;
            result.imaginary[k] = yi * xr - yr * xi;
        }
        return result;
    }
}
