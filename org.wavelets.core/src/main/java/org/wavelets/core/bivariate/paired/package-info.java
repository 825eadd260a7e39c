/**
 * Turns two series into pairs of wavelet coefficients, and those into means. {@code PairedTransform} standardises both
 * series and gives one {@code PairedLevel} at a time, whose {@code Moments} are the four means that every estimate is a
 * function of. Not exported.
 */
package org.wavelets.core.bivariate.paired;
