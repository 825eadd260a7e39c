package org.wavelets.core.bivariate.paired;

import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavelets.core.bivariate.paired.PairFilters.Stepper;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.gap.Bridged;

/** Transforms both series in step, so that only one level is held at a time. */
public final class PairedTransform {
    /** What filtering adds to the rounding error of values of size 1, with a margin. */
    private static final double FILTER_ERROR = 5e-14;

    private final PairSource source;
    private final PairFilters filters;
    private final Extent extent;
    private final Side reference;
    private final Side series;
    private final int length;
    private final double[] zeros;
    private int level;

    /** Which coefficients are paired. */
    private enum Extent {
        INTERIOR,
        ALL,
        CAUSAL
    }

    /** One series. Its loss is null if neither has gaps, and its values are kept only by a causal transform. */
    private record Side(Stepper stepper, IntFunction<double[]> loss, double unit, double resolution, double[] values) {}

    private PairedTransform(PairSource source, PairFilters filters, int levels, Extent extent, Boundary boundary) {
        this.source = source;
        this.filters = filters;
        this.extent = extent;
        LevelNumber.checked(levels, Wavelet.MAX_LEVEL);
        boolean gaps = source.hasGaps();
        reference = side(source.reference(), gaps, levels, boundary);
        series = side(source.series(), gaps, levels, boundary);
        length = source.series().length;
        zeros = filters.isComplex() ? null : new double[length];
    }

    /** Pairs aligned coefficients. With a null boundary, only those that no boundary touches. */
    public static PairedTransform of(PairSource source, PairFilters filters, int levels, Boundary boundary) {
        return boundary == null
                ? new PairedTransform(source, filters, levels, Extent.INTERIOR, Boundary.PERIODIC)
                : new PairedTransform(source, filters, levels, Extent.ALL, boundary);
    }

    /** Pairs coefficients that depend on no later row, one for each row. */
    public static PairedTransform causal(PairSource source, PairFilters filters, int levels) {
        return new PairedTransform(source, filters, levels, Extent.CAUSAL, null);
    }

    /** The next level's wavelet coefficients, in new arrays. */
    public PairedLevel next() {
        level++;
        return pair(Stepper::next, series.loss() == null ? null : weights());
    }

    /** The current level's scaling coefficients about the series' means, in new arrays. For the MODHWT only. */
    public PairedLevel scaling() {
        return pair(Stepper::scaling, null);
    }

    private Side side(double[] observed, boolean gaps, int levels, Boundary boundary) {
        boolean causal = extent == Extent.CAUSAL;
        Bridged bridged = null;
        if (gaps) {
            bridged = causal
                    ? Bridged.causal(observed, filters.bank(), levels)
                    : Bridged.of(observed, filters.bank(), levels);
        }
        double[] values = gaps ? bridged.values() : observed;
        UnitScaled scaled = causal
                ? UnitScaled.byFirstStep(values)
                : UnitScaled.of(values, boundary == Boundary.REFLECT && filters.removesLines());
        Stepper stepper = filters.start(scaled.values(), levels, boundary);
        return new Side(
                stepper,
                gaps ? bridged.lossByLevel() : null,
                scaled.unit(),
                scaled.resolution(),
                causal ? values : null);
    }

    private GapWeights weights() {
        UnaryOperator<double[]> spread = extent == Extent.CAUSAL
                ? loss -> Bridged.trailingWeights(loss, level, filters.delay(level))
                : loss -> Bridged.weights(loss, level);
        return GapWeights.of(
                reference.loss().apply(level),
                series.loss().apply(level),
                source.lag().getAsInt(),
                spread,
                source::isGap);
    }

    private PairedLevel pair(Function<Stepper, BiConsumer<double[], double[]>> part, GapWeights weights) {
        Coefficients x = read(reference, part, weights);
        Coefficients y = read(series, part, weights);
        if (extent != Extent.INTERIOR) {
            return new PairedLevel(level, x, y, length, weights, 1);
        }
        Interior interior = series.stepper().interior().get();
        return new PairedLevel(level, x.skip(interior.from()), y.skip(interior.from()), interior.count(), weights, 1);
    }

    private Coefficients read(Side side, Function<Stepper, BiConsumer<double[], double[]>> part, GapWeights weights) {
        double[] real = new double[length];
        double[] imaginary = zeros == null ? new double[length] : zeros;
        part.apply(side.stepper()).accept(real, imaginary);
        if (weights != null) {
            Bridged.drop(real, weights.cross());
            Bridged.drop(imaginary, weights.cross());
        }
        if (extent != Extent.CAUSAL) {
            return new Coefficients(real, imaginary, 0, side.unit(), floor(side.resolution(), 1));
        }
        // A floor for the whole series would depend on later rows, so each coefficient is held to that of its past.
        double size = 0;
        double range = 0;
        for (int t = 0; t < length; t++) {
            size = Math.max(size, Math.abs(side.values()[t]));
            range = Math.max(range, Math.abs(side.values()[t] - side.values()[0]));
            double floor = floor(Math.ulp(size) / side.unit(), range / side.unit());
            if (real[t] * real[t] + imaginary[t] * imaginary[t] <= floor) {
                real[t] = 0;
                imaginary[t] = 0;
            }
        }
        return new Coefficients(real, imaginary, 0, side.unit(), 0);
    }

    /** The data's own rounding is white noise, whose power halves with each level. */
    private double floor(double resolution, double range) {
        return 2 * resolution * resolution / (1 << level) + FILTER_ERROR * range * FILTER_ERROR * range;
    }
}
