package org.wavelets.core.season;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.wavelets.core.stats.Robust;

/** One period's pattern while it is being fitted: the harmonics and slow shapes that stand out from the noise. */
final class SeasonalPattern {
    /** A harmonic of noise has a power of 1 on average; 2 is Akaike's price for it. */
    private static final double HARMONIC_PRICE = 2;

    /** Noise alone passes this price one time in thirty. */
    private static final double SHAPE_PRICE = 3.5;

    /** Noise alone passes this power one time in three thousand. */
    private static final double CLEAR_POWER = 8;

    /** The slowest third of the shapes may join the pattern; the others measure the noise beside each harmonic. */
    private static final int SHAPES_PER_FITTED = 3;

    /** In variance: a change of 7% in size. */
    private static final double NOTABLE_CHANGE = 0.005;

    private static final int NOISE_SAMPLE = 24;
    private static final int NEAREST_SHAPES = 8;

    /** Below this the series, whose size is about 1, holds only rounding errors. */
    private static final double LEAST_NOISE = 1e-28;

    private final double period;
    private final int length;
    private final Harmonics harmonics;
    private final boolean[] foreign;
    private final int fittedShapes;
    private final double[] noise;
    private final int[] shapesUsed;
    private final double[][] coefficients;
    private int lastInRun;

    /** The harmonics of those among the periods that divide this one are left to them. */
    SeasonalPattern(double period, int length, List<Double> periods) {
        this.period = period;
        this.length = length;
        harmonics = new Harmonics(period, length);
        coefficients = harmonics.zeros();
        noise = new double[harmonics.count() + 1];
        shapesUsed = new int[noise.length];
        foreign = new boolean[noise.length];
        fittedShapes = Math.min(harmonics.shapeCount() - 1, 1 + harmonics.shapeCount() / SHAPES_PER_FITTED);
        for (double other : periods) {
            int times = (int) Math.round(period / other);
            for (int k = times; times > 1 && k < foreign.length && divides(other, period, length); k += times) {
                foreign[k] = true;
            }
        }
    }

    /** Whether one period is a harmonic of the other, as far as a series of this length can tell. */
    static boolean divides(double shorter, double longer, int length) {
        return Math.abs(1 / shorter - Math.rint(longer / shorter) / longer) * length < 0.5;
    }

    double period() {
        return period;
    }

    /**
     * Moves what the deviations from the trend still hold of this pattern out of the rest.
     *
     * @param mostShapes the shapes to choose anew from, with the harmonics; 0 to keep the last choice
     * @return the largest power that was moved, in units of the noise
     */
    double improve(double[] deviations, double[] rest, int mostShapes) {
        double[][] step = harmonics.analyse(deviations);
        for (double[] shape : step) {
            if (harmonics.isMirrored(harmonics.count())) {
                shape[shape.length - 2] /= 2;
                shape[shape.length - 1] /= 2;
            }
        }
        if (mostShapes > 0) {
            measureNoise(step);
            choose(step, Math.min(mostShapes, fittedShapes));
        }
        double largest = 0;
        for (int shape = 0; shape < step.length; shape++) {
            for (int i = 2; i < step[shape].length; i++) {
                step[shape][i] = shape < shapesUsed[i / 2] ? step[shape][i] : -coefficients[shape][i];
                coefficients[shape][i] += step[shape][i];
                largest = Math.max(largest, step[shape][i] * step[shape][i] / noise[i / 2]);
            }
        }
        harmonics.subtract(step, rest);
        return largest;
    }

    void subtractFrom(double[] values) {
        harmonics.subtract(coefficients, values);
    }

    /** The number of complex coefficients in use. */
    int size() {
        return Arrays.stream(shapesUsed).sum();
    }

    /** What noise could have gained through the choice of these coefficients. */
    double price() {
        double price = 0;
        for (int k = 1; k < noise.length; k++) {
            if (shapesUsed[k] > 0) {
                price += (k <= lastInRun ? HARMONIC_PRICE : lonePrice()) + SHAPE_PRICE * (shapesUsed[k] - 1);
            }
        }
        return price;
    }

    double variance() {
        double sum = 0;
        for (double[] shape : coefficients) {
            for (int k = 1; k < noise.length; k++) {
                sum += power(shape, k) / (2 * k == period ? 1 : 2);
            }
        }
        return sum;
    }

    /** Whether the slow shapes hold clearly more than noise would, and enough to matter. */
    boolean changes() {
        double excess = 0;
        double changing = 0;
        for (int k = 1; k < noise.length; k++) {
            for (int shape = 1; shape < shapesUsed[k]; shape++) {
                excess += power(coefficients[shape], k) / noise[k] - SHAPE_PRICE;
                changing += power(coefficients[shape], k) / 2;
            }
        }
        return excess > CLEAR_POWER && changing > NOTABLE_CHANGE * variance();
    }

    /** The steady harmonics' power over that of their slowest changes beyond a line. */
    double prominence(double[] deviations) {
        double[][] left = harmonics.analyse(deviations);
        int end = Math.min(left.length, 2 + NEAREST_SHAPES);
        double steady = 0;
        double beside = 0;
        for (int k = 1; k < noise.length; k++) {
            if (shapesUsed[k] > 0) {
                steady += power(coefficients[0], k);
                for (int shape = 2; shape < end; shape++) {
                    beside += (power(coefficients[shape], k) + power(left[shape], k)) / (end - 2);
                }
            }
        }
        return steady / beside;
    }

    /** The greatest common divisor of the clear harmonics: how many times the pattern repeats within its period. */
    int repeats() {
        int divisor = 0;
        for (int k = 1; k < noise.length; k++) {
            if (power(coefficients[0], k) > (CLEAR_POWER + Math.log(noise.length)) * noise[k]) {
                divisor = ArithmeticUtils.gcd(divisor, k);
            }
        }
        return Math.max(1, divisor);
    }

    /** The frequency at which the harmonics' phases would stand still, from their drift along the line. */
    Frequency frequency(double[] deviations) {
        double[] line = harmonics.analyse(deviations)[1];
        double drift = 0;
        double information = 0;
        for (int k = 1; k < noise.length; k++) {
            if (!harmonics.isMirrored(k) && power(coefficients[0], k) > CLEAR_POWER * noise[k]) {
                double real = coefficients[1][2 * k] + line[2 * k];
                double imaginary = coefficients[1][2 * k + 1] + line[2 * k + 1];
                drift += k * (imaginary * coefficients[0][2 * k] - real * coefficients[0][2 * k + 1]) / noise[k];
                information += (double) k * k * power(coefficients[0], k) / noise[k];
            }
        }
        double perRow = Math.sqrt(12) / (2 * Math.PI * length);
        return information == 0
                ? new Frequency(1 / period, 0)
                : new Frequency(1 / period + perRow * drift / information, perRow / Math.sqrt(2 * information));
    }

    /** A frequency in cycles per row, with its standard error. */
    record Frequency(double value, double error) {}

    private void measureNoise(double[][] step) {
        int spare = step.length - fittedShapes;
        int reach = NOISE_SAMPLE / spare / 2;
        for (int k = 1; k < noise.length; k++) {
            int from = Math.max(1, k - reach);
            double[] powers = new double[(Math.min(noise.length - 1, k + reach) - from + 1) * spare];
            Arrays.setAll(powers, i -> power(step[fittedShapes + i % spare], from + i / spare));
            noise[k] = Math.max(LEAST_NOISE, Robust.median(powers) / Math.log(2));
        }
    }

    /** Takes the first harmonics as long as they pay their price together, and later ones that are clear alone. */
    private void choose(double[][] step, int shapes) {
        double[] gains = new double[noise.length];
        double sum = 0;
        double best = 0;
        lastInRun = 0;
        for (int k = 1; k < noise.length; k++) {
            shapesUsed[k] = 0;
            if (!foreign[k]) {
                gains[k] = chooseShapes(step, k, shapes);
                // A cap keeps one far harmonic from paying for all the empty ones before it.
                sum += Math.min(gains[k], CLEAR_POWER) - HARMONIC_PRICE;
                lastInRun = sum > best ? k : lastInRun;
                best = Math.max(best, sum);
            }
        }
        for (int k = lastInRun + 1; k < noise.length; k++) {
            if (gains[k] < lonePrice()) {
                shapesUsed[k] = 0;
            }
        }
    }

    private double lonePrice() {
        return SHAPE_PRICE + Math.log(noise.length);
    }

    /** Returns the harmonic's power over the noise, less the price of its slow shapes. */
    private double chooseShapes(double[][] step, int k, int shapes) {
        double sum = 0;
        double best = -1;
        for (int shape = 0; shape < shapes; shape++) {
            double real = coefficients[shape][2 * k] + step[shape][2 * k];
            double imaginary = coefficients[shape][2 * k + 1] + step[shape][2 * k + 1];
            sum += (real * real + imaginary * imaginary) / noise[k] - (shape == 0 ? 0 : SHAPE_PRICE);
            if (sum > best) {
                best = sum;
                shapesUsed[k] = shape + 1;
            }
        }
        return best;
    }

    private static double power(double[] shape, int k) {
        return shape[2 * k] * shape[2 * k] + shape[2 * k + 1] * shape[2 * k + 1];
    }
}
