package org.wavelets.core.bivariate.paired;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modhwt;
import org.wavelets.core.transform.Pyramid;

/** Transforms both series in step, so that only one level is held at a time. */
public final class PairedTransform {
    /** What filtering adds to the rounding error of values of size 1, with a margin. */
    private static final double FILTER_ERROR = 5e-14;

    private final Side reference;
    private final Side series;
    private final int length;
    private final boolean withBoundary;
    private final double[] zeros;
    private int level;

    /**
     * One series' transform. The two consumers fill in real and imaginary parts; a real transform fills only the first.
     */
    private record Stepper(
            BiConsumer<double[], double[]> next, BiConsumer<double[], double[]> scaling, Supplier<Interior> interior) {}

    private record Side(Stepper stepper, double unit, double resolution) {
        static Side of(double[] values, boolean straighten, Function<double[], Stepper> transform) {
            Standardised standardised = Standardised.of(values, straighten);
            return new Side(transform.apply(standardised.values()), standardised.unit(), standardised.resolution());
        }
    }

    private PairedTransform(
            double[] series,
            double[] reference,
            Boundary boundary,
            int vanishingMoments,
            Function<double[], Stepper> transform,
            boolean complex) {
        if (series.length != reference.length || series.length == 0) {
            throw new IllegalArgumentException("The series and the reference must have the same length, at least 1,"
                    + " but have " + series.length + " and " + reference.length + " values.");
        }
        boolean straighten = boundary == Boundary.REFLECT && vanishingMoments > 1;
        this.reference = Side.of(reference, straighten, transform);
        this.series = Side.of(series, straighten, transform);
        length = series.length;
        withBoundary = boundary != null;
        zeros = complex ? null : new double[length];
    }

    /** The MODHWT. With a null boundary, only the coefficients that no boundary touches are paired. */
    public static PairedTransform hilbert(
            double[] series, double[] reference, HilbertFilters filters, int levels, Boundary boundary) {
        Function<double[], Stepper> transform = values -> {
            Modhwt modhwt = Modhwt.of(values, filters, levels, orPeriodic(boundary));
            return new Stepper(modhwt::next, modhwt::scaling, modhwt::interior);
        };
        return new PairedTransform(series, reference, boundary, filters.vanishingMoments(), transform, true);
    }

    /** The MODWT. With a null boundary, only the coefficients that no boundary touches are paired. */
    public static PairedTransform real(
            double[] series, double[] reference, Wavelet wavelet, int levels, Boundary boundary) {
        Function<double[], Stepper> transform = values -> {
            Pyramid pyramid = Pyramid.of(values, wavelet, levels, orPeriodic(boundary));
            return new Stepper((real, imaginary) -> pyramid.next(real), null, pyramid::interior);
        };
        return new PairedTransform(series, reference, boundary, wavelet.length() / 2, transform, false);
    }

    /** The next level's wavelet coefficients, in new arrays. */
    public PairedLevel next() {
        level++;
        return pair(Stepper::next);
    }

    /** The current level's scaling coefficients about the series' means, in new arrays. For the MODHWT only. */
    public PairedLevel scaling() {
        return pair(Stepper::scaling);
    }

    private PairedLevel pair(Function<Stepper, BiConsumer<double[], double[]>> part) {
        Coefficients x = read(reference, part);
        Coefficients y = read(series, part);
        if (withBoundary) {
            return new PairedLevel(level, x, y, length);
        }
        Interior interior = series.stepper().interior().get();
        return new PairedLevel(level, x.skip(interior.from()), y.skip(interior.from()), interior.count());
    }

    private Coefficients read(Side side, Function<Stepper, BiConsumer<double[], double[]>> part) {
        double[] real = new double[length];
        double[] imaginary = zeros == null ? new double[length] : zeros;
        part.apply(side.stepper()).accept(real, imaginary);
        // The data's own rounding is white noise, whose power halves with each level.
        double floor = Math.scalb(side.resolution() * side.resolution(), 1 - level) + FILTER_ERROR * FILTER_ERROR;
        return new Coefficients(real, imaginary, 0, side.unit(), floor);
    }

    private static Boundary orPeriodic(Boundary boundary) {
        return boundary == null ? Boundary.PERIODIC : boundary;
    }
}
