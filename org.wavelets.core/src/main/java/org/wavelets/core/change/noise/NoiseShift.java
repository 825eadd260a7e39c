package org.wavelets.core.change.noise;

import java.util.List;
import org.wavelets.core.change.place.Place;

/**
 * A change in the noise.
 *
 * @param statistic its likelihood ratio statistic
 * @param profit what that exceeds the penalty by
 * @param spectrum whether the autocorrelation changes
 * @param variance whether the change of variance would count on its own
 * @param before the variance of the errors before it, at their full size
 * @param after the same after it
 */
public record NoiseShift(
        Place place, double statistic, double profit, boolean spectrum, boolean variance, double before, double after) {
    /** {@return the profit of all the changes} */
    public static double profit(List<NoiseShift> shifts) {
        return shifts.stream().mapToDouble(NoiseShift::profit).sum();
    }

    /** {@return the same change with both variances multiplied} */
    public NoiseShift scaled(double factor) {
        return new NoiseShift(place, statistic, profit, spectrum, variance, factor * before, factor * after);
    }
}
