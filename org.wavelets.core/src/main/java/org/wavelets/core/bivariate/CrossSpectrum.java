package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.paired.Moments;

/** The spectra of both series in one band, and their cross-spectrum C - iQ, in the squared units of the data. */
public final class CrossSpectrum {
    private final Moments moments;

    CrossSpectrum(Moments moments) {
        this.moments = moments;
    }

    /** {@return the spectrum of the series, S<sub>Y</sub>} */
    public double series() {
        return moments.series();
    }

    /** {@return the spectrum of the reference, S<sub>X</sub>} */
    public double reference() {
        return moments.reference();
    }

    /** {@return the cospectrum C, the part in phase} */
    public double cospectrum() {
        return moments.co();
    }

    /** {@return the quadrature spectrum Q, which is positive when the series lags by less than half a cycle} */
    public double quadrature() {
        return moments.quadrature();
    }

    /** {@return the amplitude of (46), &radic;(C&sup2; + Q&sup2;)} */
    public double amplitude() {
        return Math.hypot(moments.co(), moments.quadrature());
    }

    /** Multiplies the quadrature spectrum by one factor, and the others by another. */
    CrossSpectrum times(double factor, double quadratureFactor) {
        return new CrossSpectrum(new Moments(
                factor * reference(), factor * series(), factor * cospectrum(), quadratureFactor * quadrature()));
    }
}
