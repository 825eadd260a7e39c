package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * Kinds of random spectra. Each has two recipes: the reported figures come from one, and the other is for
 * trying changes.
 */
enum Family {
    DYADIC_JUMPS("jumps on the dyadic grid"),
    JUMPS("jumps off the grid"),
    SHARED_JUMPS("jumps shared by the levels"),
    SMOOTH("smooth"),
    FAST("fast oscillation"),
    MIXED("jumps and smooth together"),
    DENSE_JUMPS("all levels, jumps"),
    DENSE_SMOOTH("all levels, smooth");

    private final String description;

    Family(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Draws a spectrum as [level - 1][t]. */
    double[][] draw(int length, int levels, int number, boolean tuning) {
        Shapes shapes = new Shapes(((number * 31L + ordinal()) * 2 + (tuning ? 1 : 0)) * 1_000_003L + length);
        double[][] spectrum = new double[levels][length];
        boolean dense = this == DENSE_JUMPS || this == DENSE_SMOOTH;
        int coarsest = Math.min(6, levels - (this == FAST ? 7 : 5) + (tuning ? 0 : shapes.between(0, 1)));
        int[] active = dense
                ? shapes.levels(levels - 2, levels - 2)
                : shapes.levels(shapes.between(1, Math.min(tuning ? 3 : 4, coarsest)), coarsest);
        IntFunction<DoubleUnaryOperator> curves = tuning ? tuningCurves(shapes) : reportCurves(shapes);
        for (int level : active) {
            DoubleUnaryOperator curve = curves.apply(level);
            Arrays.setAll(spectrum[level - 1], t -> curve.applyAsDouble((t + 0.5) / length));
        }
        return spectrum;
    }

    private IntFunction<DoubleUnaryOperator> tuningCurves(Shapes s) {
        double[] shared = s.times(s.between(2, 4));
        double slope = s.uniform(0.4, 1.2);
        DoubleUnaryOperator common = this == DENSE_JUMPS ? s.steps(shared, 0) : s.series(5, false);
        boolean oneShape = s.between(0, 1) == 0;
        return level -> switch (this) {
            case DYADIC_JUMPS -> s.steps(s.dyadicTimes(s.between(1, 3)), 0.5);
            case JUMPS -> s.steps(s.times(s.between(1, 4)), 0.5);
            case SHARED_JUMPS -> s.steps(shared, 0.6);
            case SMOOTH ->
                switch (s.between(0, 2)) {
                    case 0 -> s.series(s.between(2, 5), true);
                    case 1 -> s.wave(s.uniform(0.5, 2.5), 0);
                    default -> s.logistic();
                };
            case FAST -> s.between(0, 1) == 0 ? s.series(s.between(10, 20), true) : s.wave(s.uniform(4, 9), 0);
            case MIXED -> product(s.series(3, true), s.steps(s.times(s.between(0, 2)), 0.4));
            case DENSE_JUMPS -> scaled(oneShape ? common : s.steps(shared, 0), Math.pow(2, -slope * level));
            case DENSE_SMOOTH -> scaled(oneShape ? common : s.series(3, false), Math.pow(2, -slope * level));
        };
    }

    private IntFunction<DoubleUnaryOperator> reportCurves(Shapes s) {
        double[] shared = s.times(s.between(1, 5));
        DoubleUnaryOperator common = this == DENSE_JUMPS ? s.steps(shared, 0) : s.wave(s.uniform(1, 3), 0.3);
        DoubleUnaryOperator tilt = this == DENSE_JUMPS ? s.steps(s.times(1), 0) : s.ramp();
        double tilting = s.between(0, 1) * 0.25;
        return level -> switch (this) {
            case DYADIC_JUMPS -> box(s, s.dyadicTimes(2));
            case JUMPS -> s.between(0, 1) == 0 ? box(s, s.times(2)) : s.steps(s.times(s.between(2, 6)), 0.3);
            case SHARED_JUMPS -> s.steps(shared, 0.4);
            case SMOOTH ->
                switch (s.between(0, 2)) {
                    case 0 -> s.bump(s.uniform(0.08, 0.25));
                    case 1 -> s.wave(s.uniform(1, 3), s.uniform(0, 0.5));
                    default -> s.ramp();
                };
            case FAST -> s.wave(s.uniform(4, 10), s.between(0, 1) * s.uniform(0.2, 0.8));
            case MIXED -> s.between(0, 1) == 0 ? sum(s.bump(0.12), box(s, s.times(2))) : product(s.ramp(), common);
            case DENSE_JUMPS, DENSE_SMOOTH ->
                product(common, z -> Math.pow(2, -level * (1 - tilting * tilt.applyAsDouble(z))));
        };
    }

    private static DoubleUnaryOperator box(Shapes shapes, double[] ends) {
        return shapes.box(ends[0], ends[1]);
    }

    private static DoubleUnaryOperator scaled(DoubleUnaryOperator curve, double factor) {
        return product(curve, z -> factor);
    }

    private static DoubleUnaryOperator product(DoubleUnaryOperator one, DoubleUnaryOperator other) {
        return z -> one.applyAsDouble(z) * other.applyAsDouble(z);
    }

    private static DoubleUnaryOperator sum(DoubleUnaryOperator one, DoubleUnaryOperator other) {
        return z -> one.applyAsDouble(z) + other.applyAsDouble(z);
    }
}
