package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.function.Supplier;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modhwt;
import org.wavelets.core.transform.Pyramid;

/** A transform, as far as gaps need to know it. */
@FunctionalInterface
public interface FilterBank {
    /**
     * Starts a transform.
     *
     * @return gives the squared sizes of each level's aligned coefficients in turn, with NaN at the boundaries. It may
     *     reuse its array.
     */
    Supplier<double[]> powers(double[] series, int levels);

    /** The MODWT. */
    static FilterBank of(Wavelet wavelet) {
        return (series, levels) -> {
            Pyramid pyramid = Pyramid.of(series, wavelet, levels, Boundary.PERIODIC);
            double[] powers = new double[series.length];
            return () -> {
                pyramid.next(powers);
                Arrays.setAll(powers, t -> powers[t] * powers[t]);
                return within(pyramid.interior(), powers);
            };
        };
    }

    /** The MODHWT. */
    static FilterBank of(HilbertFilters filters) {
        return (series, levels) -> {
            Modhwt transform = Modhwt.of(series, filters, levels, Boundary.PERIODIC);
            double[] powers = new double[series.length];
            double[] imaginary = new double[series.length];
            return () -> {
                transform.next(powers, imaginary);
                Arrays.setAll(powers, t -> powers[t] * powers[t] + imaginary[t] * imaginary[t]);
                return within(transform.interior(), powers);
            };
        };
    }

    private static double[] within(Interior interior, double[] powers) {
        Arrays.fill(powers, 0, interior.from(), Double.NaN);
        Arrays.fill(powers, interior.to(), powers.length, Double.NaN);
        return powers;
    }
}
