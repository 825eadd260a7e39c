/**
 * What a series would be without cycles or links. {@code Centred} removes its level and bridges its gaps, {@code
 * BinnedSpectrum} and {@code RedNoiseFit} give its {@code RedNoise}, and {@code Flattened} and {@code Surprises} are
 * the white series on which the scalogram and the coherence map are tested.
 */
package org.wavelets.core.continuous.noise;
