/**
 * The maximal overlap discrete wavelet transform, its multiresolution decomposition and the wavelet variance.
 *
 * <p>A series and a filter go into a {@code Pyramid} (real) or a {@code Modhwt} (complex), which give one level of
 * coefficients at a time; {@code Modwt} holds them all and can be inverted. {@code WaveletVariance} and
 * {@code RunningVariance} average their squares, with weights from {@code gap} where values are missing.
 */
package org.wavelets.core.transform;
