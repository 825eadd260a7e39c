package org.wavelets.core.season;

import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.work.Cancellation;

/**
 * Moves between a series and the coefficients of one period's harmonics, each times a few slow shapes: a constant, a
 * line, and cosines. The rows are folded onto one cycle at each of some knots in time, so the cost does not grow with
 * the number of harmonics. A coefficient array holds [shape][2k] and [shape][2k + 1] for harmonic k.
 */
final class Harmonics {
    private static final int MOST_HARMONICS = 1024;

    /** Straight lines between so many phases follow a cosine to within half a percent. */
    private static final int PHASES_PER_HARMONIC = 32;

    private final double period;
    private final int length;
    private final int count;
    private final int phases;
    private final int intervals;
    private final double[][] shapes;
    private final RealFft fft;

    Harmonics(double period, int length) {
        this.period = period;
        this.length = length;
        count = (int) Math.min(MOST_HARMONICS, period / 2);
        boolean exact = period == Math.rint(period) && period <= PHASES_PER_HARMONIC * count;
        phases = exact ? (int) period : RealFft.nextFastLength(PHASES_PER_HARMONIC * count);
        // The root of the length keeps the work at the knots in proportion to that at the rows.
        shapes = SlowShapes.of(
                (int) Math.max(2, Math.min(Math.min(SlowShapes.MOST, Math.sqrt(length)), length / period)));
        intervals = shapes[0].length - 1;
        fft = RealFft.of(phases);
    }

    /** The number of harmonics. */
    int count() {
        return count;
    }

    int shapeCount() {
        return shapes.length;
    }

    double[][] zeros() {
        return new double[shapes.length][2 * count + 2];
    }

    /** The coefficients that best give the values, if the harmonics were exactly orthogonal. */
    double[][] analyse(double[] values) {
        double[][] coefficients = zeros();
        double[] left = new double[phases];
        for (int knot = 0; knot <= intervals; knot++) {
            Cancellation.check();
            double[] right = new double[phases];
            for (int t = firstRow(knot), end = firstRow(knot + 1); t < end; t++) {
                double late = values[t] * progress(t, knot);
                double position = position(t);
                spread(left, position, values[t] - late);
                spread(right, position, late);
            }
            RealFft.HalfSpectrum spectrum = fft.forward(left);
            for (int shape = 0; shape < shapes.length; shape++) {
                double weight = 2 * shapes[shape][knot] / length;
                for (int k = 1; k <= count; k++) {
                    coefficients[shape][2 * k] += weight * spectrum.real()[k];
                    coefficients[shape][2 * k + 1] += weight * spectrum.imaginary()[k];
                }
            }
            left = right;
        }
        return coefficients;
    }

    /** Whether a harmonic lies so near two rows a cycle that it meets its mirror image, which doubles its analysis. */
    boolean isMirrored(int harmonic) {
        return period / 2 - harmonic < 0.25;
    }

    /** Subtracts the pattern with these coefficients from the values. */
    void subtract(double[][] coefficients, double[] values) {
        double[] left = cycleAt(0, coefficients);
        for (int knot = 0; knot < intervals; knot++) {
            Cancellation.check();
            double[] right = cycleAt(knot + 1, coefficients);
            for (int t = firstRow(knot), end = firstRow(knot + 1); t < end; t++) {
                double position = position(t);
                double early = read(left, position);
                values[t] -= early + progress(t, knot) * (read(right, position) - early);
            }
            left = right;
        }
    }

    private double[] cycleAt(int knot, double[][] coefficients) {
        double[] real = new double[phases / 2 + 1];
        double[] imaginary = new double[real.length];
        for (int shape = 0; shape < shapes.length; shape++) {
            double weight = shapes[shape][knot] * phases / 2;
            for (int k = 1; k <= count; k++) {
                real[k] += weight * coefficients[shape][2 * k];
                imaginary[k] += weight * coefficients[shape][2 * k + 1];
            }
        }
        if (2 * count == phases) {
            real[count] *= 2;
            imaginary[count] = 0;
        }
        return fft.inverse(real, imaginary);
    }

    private int firstRow(int knot) {
        return (int) Math.min(length, ((long) knot * length + intervals / 2) / intervals);
    }

    private double progress(int t, int knot) {
        return (t + 0.5) * intervals / length - knot;
    }

    private double position(int t) {
        if (phases == period) {
            return t % phases;
        }
        double cycles = t / period;
        return (cycles - (int) cycles) * phases;
    }

    private void spread(double[] cycle, double position, double value) {
        int phase = Math.min((int) position, phases - 1);
        double next = value * (position - phase);
        cycle[phase] += value - next;
        cycle[phase + 1 == phases ? 0 : phase + 1] += next;
    }

    private double read(double[] cycle, double position) {
        int phase = Math.min((int) position, phases - 1);
        return cycle[phase] + (position - phase) * (cycle[phase + 1 == phases ? 0 : phase + 1] - cycle[phase]);
    }
}
