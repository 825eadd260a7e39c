package org.wavelets.core.continuous.morlet;

import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.continuous.morlet.PaddedCircle.Bell;

/**
 * The smoothed spectra of a pair, as Grinsted, Moore and Jevrejeva define them: each product of coefficients is
 * divided by its scale, smoothed in time by a Gaussian whose deviation is the scale, and averaged over 0.6 octave. Rows
 * of different steps are averaged as Fourier coefficients. Periods must be asked for in ascending order, by one thread.
 */
public final class CoherenceRows {
    /** Their toolbox' weights for "0.6 octave" span 8.2 of its 12 voices, and published figures rest on those. */
    private static final double OCTAVES_AVERAGED = 8.2 / 12;

    /** With fewer periods in an octave the average would be too coarse, so periods between them are added. */
    private static final int FEWEST_VOICES = 8;

    private static final double SHORTEST_PERIOD = 2;

    private final PaddedCircle circle;
    private final MorletRows series;
    private final MorletRows reference;
    private final double firstPeriod;
    private final int voices;
    private final Detail detail;
    private final TreeMap<Integer, Products> window = new TreeMap<>();

    /**
     * One period's smoothed spectra.
     *
     * @param powers the series' as the real part, and the reference's as the imaginary one
     * @param cross the series' coefficients times the conjugates of the reference's
     */
    public record Smoothed(Wave powers, Wave cross) {
        /** {@return the squared coherence of a sample, or NaN where a series has no power} */
        public double coherence(int index) {
            double product = powers.real()[index] * powers.imaginary()[index];
            return product > 0 ? Math.min(1, cross.power(index) / product) : Double.NaN;
        }
    }

    /**
     * How finely time is resolved.
     *
     * @param scalesSmoothed the deviation of the smoothing in scales, which is 1 in the classic map
     * @param fewestSamples the least number of samples in the series
     */
    public record Detail(double scalesSmoothed, int fewestSamples) {}

    /** The Fourier coefficients from −reach to reach of one period's products, smoothed in time. */
    private record Products(int reach, Wave powers, Wave cross) {}

    /** Prepares the periods firstPeriod × 2^(k/voices) of two centred series. */
    public CoherenceRows(
            PaddedCircle circle, double[] series, double[] reference, double firstPeriod, int voices, Detail detail) {
        this.circle = circle;
        this.series = new MorletRows(circle, series);
        this.reference = new MorletRows(circle, reference);
        this.firstPeriod = firstPeriod;
        this.voices = voices * ((FEWEST_VOICES + voices - 1) / voices);
        this.detail = detail;
    }

    /** {@return the spectra at one of the periods} */
    public Smoothed at(double period) {
        int middle = (int) Math.round(voices * Math.log(period / firstPeriod) / Math.log(2));
        double halfWidth = OCTAVES_AVERAGED * voices / 2;
        int reach = (int) Math.ceil(halfWidth - 0.5);
        window.headMap(middle - reach).clear();
        int step = circle.step(period, detail.fewestSamples);
        int count = circle.size() / step;
        Wave powers = new Wave(new double[count], new double[count], step);
        Wave cross = new Wave(new double[count], new double[count], step);
        for (int voice = middle - reach; voice <= middle + reach; voice++) {
            double neighbour = firstPeriod * StrictMath.pow(2, (double) voice / voices);
            if (neighbour >= Math.min(period, SHORTEST_PERIOD) * (1 - 1e-9)) {
                Products products = window.computeIfAbsent(voice, key -> products(neighbour));
                double weight = Math.min(1, halfWidth + 0.5 - Math.abs(voice - middle));
                fold(products.powers, products.reach, weight, powers);
                fold(products.cross, products.reach, weight, cross);
            }
        }
        circle.plan(step).forward(powers.imaginary(), powers.real());
        circle.plan(step).forward(cross.imaginary(), cross.real());
        return new Smoothed(powers, cross);
    }

    /** {@return the phase of the cross-spectrum at a sample of the period, before any smoothing} */
    public IntToDoubleFunction rawPhases(double period) {
        Wave first = series.classic(period, circle.step(period, detail.fewestSamples));
        Wave second = reference.classic(period, first.step());
        return index -> first.phase(index) - second.phase(index);
    }

    private Products products(double period) {
        int step = circle.step(period, detail.fewestSamples);
        Wave powers = series.classic(period, step);
        Wave cross = reference.classic(period, step);
        int count = powers.real().length;
        int inside = circle.samples(step);
        for (int i = 0; i < count; i++) {
            double share = i < inside ? 1 : 0;
            double a = share * powers.real()[i];
            double b = share * powers.imaginary()[i];
            double c = share * cross.real()[i];
            double d = share * cross.imaginary()[i];
            powers.real()[i] = a * a + b * b;
            powers.imaginary()[i] = c * c + d * d;
            cross.real()[i] = a * c + b * d;
            cross.imaginary()[i] = b * c - a * d;
        }
        double scale = Morlet.scale(period);
        Bell bell = new Bell(0, circle.binsPerRadian() / (scale * detail.scalesSmoothed), 1 / (scale * count));
        int reach = (int) Math.min((count - 1) / 2, PaddedCircle.GAUSSIAN_REACH * bell.deviation());
        double[] gains = new double[reach + 1];
        bell.fill(gains, 0, gains.length);
        return new Products(reach, lowBins(powers, gains), lowBins(cross, gains));
    }

    private Wave lowBins(Wave wave, double[] gains) {
        circle.plan(wave.step()).forward(wave.real(), wave.imaginary());
        int reach = gains.length - 1;
        double[] real = new double[2 * reach + 1];
        double[] imaginary = new double[real.length];
        for (int bin = -reach; bin <= reach; bin++) {
            int source = bin < 0 ? bin + wave.real().length : bin;
            real[reach + bin] = gains[Math.abs(bin)] * wave.real()[source];
            imaginary[reach + bin] = gains[Math.abs(bin)] * wave.imaginary()[source];
        }
        return new Wave(real, imaginary, 1);
    }

    private static void fold(Wave bins, int reach, double weight, Wave sum) {
        int count = sum.real().length;
        for (int from = 0; from <= 2 * reach; ) {
            int target = Math.floorMod(from - reach, count);
            int run = Math.min(2 * reach + 1 - from, count - target);
            for (int i = 0; i < run; i++) {
                sum.real()[target + i] += weight * bins.real()[from + i];
                sum.imaginary()[target + i] += weight * bins.imaginary()[from + i];
            }
            from += run;
        }
    }
}
