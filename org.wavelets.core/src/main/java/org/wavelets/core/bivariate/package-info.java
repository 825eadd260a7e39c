/**
 * How a series relates to a reference, level by level: coherence, phase, delay and gain from the Hilbert wavelet
 * transform, and covariance, correlation and delay from the real one. Equation numbers are those of Bruzda, <i>Some
 * aspects of the discrete wavelet analysis of bivariate spectra for business cycle synchronisation</i> (2011,
 * doi:10.5018/economics-ejournal.ja.2011-16).
 *
 * <p>An estimator draws one level of coefficients at a time from {@code paired}, asks {@code inference} how sure their
 * means are, or {@code window} for moving ones, and {@code unwrap} which sign and delay they stand for. It returns the
 * results as the immutable values of this package.
 *
 * <p>X is the reference and Y the series. A positive delay means that the series lags the reference. An undefined
 * result is NaN.
 */
package org.wavelets.core.bivariate;
