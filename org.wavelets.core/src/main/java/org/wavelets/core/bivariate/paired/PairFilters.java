package org.wavelets.core.bivariate.paired;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modhwt;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.transform.gap.FilterBank;

/** The real or the complex transform, behind one face. */
public final class PairFilters {
    private final Wavelet real;
    private final HilbertFilters complex;

    /** One series' transform. The consumers fill in real and imaginary parts; a real transform fills only the first. */
    record Stepper(
            BiConsumer<double[], double[]> next, BiConsumer<double[], double[]> scaling, Supplier<Interior> interior) {}

    private PairFilters(Wavelet real, HilbertFilters complex) {
        this.real = real;
        this.complex = complex;
    }

    /** The MODWT. */
    public static PairFilters of(Wavelet wavelet) {
        return new PairFilters(Objects.requireNonNull(wavelet, "wavelet"), null);
    }

    /** The MODHWT. */
    public static PairFilters of(HilbertFilters filters) {
        return new PairFilters(null, Objects.requireNonNull(filters, "filters"));
    }

    /** The number of rows that a level's coefficient depends on. */
    public long width(int level) {
        return isComplex() ? complex.width(level) : real.width(level);
    }

    /** Whether the coefficients have imaginary parts. */
    public boolean isComplex() {
        return complex != null;
    }

    long delay(int level) {
        return isComplex() ? complex.delay(level) : real.delay(level);
    }

    boolean removesLines() {
        return (isComplex() ? complex.vanishingMoments() : real.length() / 2) > 1;
    }

    FilterBank bank() {
        return isComplex() ? FilterBank.of(complex) : FilterBank.of(real);
    }

    /** Starts a transform; a causal one if the boundary is null. */
    Stepper start(double[] values, int levels, Boundary boundary) {
        if (isComplex()) {
            Modhwt modhwt = boundary == null
                    ? Modhwt.causal(values, complex, levels)
                    : Modhwt.of(values, complex, levels, boundary);
            return new Stepper(modhwt::next, modhwt::scaling, modhwt::interior);
        }
        Pyramid pyramid =
                boundary == null ? Pyramid.causal(values, real, levels) : Pyramid.of(values, real, levels, boundary);
        return new Stepper((part, none) -> pyramid.next(part), null, pyramid::interior);
    }
}
