package org.wavelets.core.continuous.morlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.core.kernel.Fft;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;

/** The rows of a series and the zeros after them, with the plans of their transforms. For one thread. */
public final class PaddedCircle {
    /** A Gaussian is cut off at so many deviations, where it is 1e-9 of its height. */
    static final double GAUSSIAN_REACH = 6.5;

    /** Up to this length the padding is always Torrence and Compo's, since less would save little. */
    private static final int SHORT_SERIES = 1 << 14;

    /** Periods below this share of a long series get a circle of their own, with far less padding. */
    private static final double FINE_SHARE = 1.0 / 128;

    /** Zeros for so many periods keep the ends apart, even after the coherence's smoothing. */
    private static final int PADDING_PERIODS = 10;

    /** A Gaussian's recurrence starts afresh so often, which keeps its rounding below 1e-11. */
    private static final int RUN = 256;

    private final int length;
    private final int size;
    private final Map<Integer, Fft> plans = new HashMap<>();

    /**
     * Periods that share a circle.
     *
     * @param circle the circle
     * @param periods the periods, ascending
     */
    public record Tier(PaddedCircle circle, double[] periods) {}

    /** Pads to twice the nearest power of two, as Torrence and Compo do, or to less where that is as good. */
    public PaddedCircle(int length, double longestPeriod) {
        this.length = length;
        int classic = 2 << (int) (Math.log(length) / Math.log(2) + 0.4999);
        double enough = length + PADDING_PERIODS * longestPeriod;
        int unit = 2 * step(longestPeriod, 1);
        size = length <= SHORT_SERIES || enough >= classic
                ? classic
                : unit * Fft.nextFastLength((int) Math.ceil(enough / unit));
    }

    /** {@return the ascending periods, split so that the many samples of the short ones need little padding} */
    public static List<Tier> tiers(int length, double[] periods) {
        int fine = (int) Arrays.stream(periods)
                .filter(period -> length > SHORT_SERIES && period <= FINE_SHARE * length)
                .count();
        List<Tier> tiers = new ArrayList<>();
        for (double[] part : List.of(Arrays.copyOf(periods, fine), Arrays.copyOfRange(periods, fine, periods.length))) {
            if (part.length > 0) {
                tiers.add(new Tier(new PaddedCircle(length, part[part.length - 1]), part));
            }
        }
        return tiers;
    }

    /** {@return the rows of the series} */
    public int length() {
        return length;
    }

    /** {@return the rows with the padding} */
    public int size() {
        return size;
    }

    /**
     * {@return the largest power of two that leaves two samples in a period, and so many in the series} The wavelet's
     * band lies between 0 and twice its frequency, so two complex samples in a period hold all of it.
     */
    public int step(double period, int fewestSamples) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(period / 2, length / fewestSamples)));
    }

    /** {@return how many samples at a step lie in the series} */
    public int samples(int step) {
        return (length - 1) / step + 1;
    }

    /** {@return the spectrum of the padded values} */
    public HalfSpectrum spectrum(double[] values) {
        return RealFft.of(size).forward(values);
    }

    /** {@return the values convolved with a Gaussian of unit sum, whose deviation is in rows} */
    public double[] smoothed(HalfSpectrum spectrum, double deviation, int step) {
        int reach = (int) (GAUSSIAN_REACH * binsPerRadian() / deviation);
        return filtered(spectrum, new Bell(0, binsPerRadian() / deviation, 1), -reach, reach, step)
                .real();
    }

    /** {@return weights whose sum with samples of a slow function is that function's sum with the given weights} */
    public double[] weights(HalfSpectrum spectrum, int step) {
        int reach = (size / step - 1) / 2;
        return filtered(spectrum, new Bell(0, Double.POSITIVE_INFINITY, step), -reach, reach, step)
                .real();
    }

    double binsPerRadian() {
        return size / (2 * Math.PI);
    }

    Fft plan(int step) {
        return plans.computeIfAbsent(step, key -> Fft.of(size / step));
    }

    /** A Gaussian frequency response, whose middle and deviation count Fourier bins. */
    record Bell(double middle, double deviation, double height) {
        /** Writes the response at {@code count} bins from the first on. */
        void fill(double[] gains, int first, int count) {
            double slope = 1 / deviation;
            double change = StrictMath.exp(-slope * slope);
            for (int start = 0; start < count; start += RUN) {
                double place = (first + start - middle) * slope;
                double gain = height * StrictMath.exp(-place * place / 2);
                double ratio = StrictMath.exp(-slope * (place + slope / 2));
                for (int i = start; i < Math.min(count, start + RUN); i++) {
                    gains[i] = gain;
                    gain *= ratio;
                    ratio *= change;
                }
            }
        }
    }

    /** Filters the bins from first to last, which may lie beyond either end, and folds them onto a shorter circle. */
    Wave filtered(HalfSpectrum spectrum, Bell bell, int first, int last, int step) {
        int count = size / step;
        double[] real = new double[count];
        double[] imaginary = new double[count];
        double[] fromReal = spectrum.real();
        double[] fromImaginary = spectrum.imaginary();
        double[] gains = new double[RUN];
        Bell scaled = new Bell(bell.middle, bell.deviation, bell.height / size);
        for (int bin = first; bin <= last; ) {
            int source = Math.floorMod(bin, size);
            int target = source % count;
            int direction = source < size / 2 ? 1 : -1;
            int run = Math.min(Math.min(RUN, last - bin + 1), Math.min(count - target, size / 2 - source % (size / 2)));
            int mirrored = direction > 0 ? source : size - source;
            scaled.fill(gains, bin, run);
            for (int i = 0; i < run; i++) {
                real[target + i] += gains[i] * fromReal[mirrored + direction * i];
                imaginary[target + i] += direction * gains[i] * fromImaginary[mirrored + direction * i];
            }
            bin += run;
        }
        // Exchanging the parts gives the inverse transform, without its division.
        plan(step).forward(imaginary, real);
        return new Wave(real, imaginary, step);
    }
}
