package org.wavelets.core.change.noise;

import org.wavelets.core.change.place.Place;

/**
 * A change in the noise.
 *
 * @param statistic its likelihood ratio statistic
 * @param profit what that exceeds the penalty by
 * @param spectrum whether the autocorrelation changes
 * @param variance whether the change of variance would count on its own
 */
public record NoiseShift(Place place, double statistic, double profit, boolean spectrum, boolean variance) {}
