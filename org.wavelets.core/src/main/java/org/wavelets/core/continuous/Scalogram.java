package org.wavelets.core.continuous;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.wavelets.core.continuous.morlet.Morlet;
import org.wavelets.core.continuous.morlet.MorletRows;
import org.wavelets.core.continuous.morlet.PaddedCircle;
import org.wavelets.core.continuous.morlet.PaddedCircle.Tier;
import org.wavelets.core.continuous.morlet.RowMeans;
import org.wavelets.core.continuous.morlet.Wave;
import org.wavelets.core.continuous.noise.Centred;
import org.wavelets.core.continuous.noise.Flattened;
import org.wavelets.core.continuous.noise.MovingSums;
import org.wavelets.core.continuous.noise.RedNoise;
import org.wavelets.core.continuous.patch.Clearance;
import org.wavelets.core.continuous.patch.EvidenceGrid;
import org.wavelets.core.continuous.patch.PowerEvidence;
import org.wavelets.core.transform.FilledGaps;

/**
 * The power of a series by time and period: |W(t, s)|², where W(t, s) = Σ x(u) ψ*((u − t)/s) / √s with the Morlet
 * wavelet ψ(u) = π^(−1/4) exp(6iu − u²/2), and the period is 1.0330436 s. White noise has its variance as its power.
 * The conventions and the padding are Torrence and Compo's (1998,
 * doi:10.1175/1520-0477(1998)079&lt;0061:APGTWA&gt;2.0.CO;2). Time is n log n for each voice, however many
 * octaves there are. Instances are immutable.
 *
 * <pre>{@code
 * Scalogram scalogram = Scalogram.of(values, Detrending.AUTO);
 * Periods periods = new Periods(2, 128, 12);
 * scalogram.forEach(periods, false, slice -> System.out.println(slice.period() + " " + slice.mean()));
 * List<Patch> cycles = scalogram.noise(Background.FITTED).test(periods, 0.95).patches();
 * }</pre>
 */
public final class Scalogram {
    /** One cell of noise in twenty has more than this times the background as its power. */
    public static final double POINTWISE_LEVEL = -Math.log(0.05);

    /** A cell depends on the rows within so many periods of it. */
    static final int NEIGHBOURHOOD = 8;

    private final Centred series;
    private final double[] filled;
    private final boolean detrended;

    /** The noise of a series, against which its cycles are tested. Instances are immutable. */
    public static final class Backdrop {
        private final Centred series;
        private final Flattened flattened;

        private Backdrop(Centred series, Flattened flattened) {
            this.series = series;
            this.flattened = flattened;
        }

        /**
         * Gives the background.
         *
         * @param period the period
         * @return the mean power of the noise
         */
        public double power(double period) {
            return flattened.background(period) * series.unit() * series.unit();
        }

        /** {@return whether the noise has loud stretches or heavy tails, which the test takes for no cycles} */
        public boolean isUnsteady() {
            return flattened.hasLoudRows();
        }

        /**
         * Looks for cycles.
         *
         * @param periods the band
         * @param confidence the chance that noise has no patch, between 0 and 1
         * @return what is significant
         */
        public Significance test(Periods periods, double confidence) {
            Clearance clearance = new Clearance(series.observed());
            EvidenceGrid grid = PowerEvidence.of(flattened, clearance, periods.shortest(), periods.longest());
            return new Significance(
                    grid, Significance.search(periods, confidence).in(grid), clearance, periods);
        }
    }

    private Scalogram(Centred series, boolean detrended) {
        this.series = series;
        this.detrended = detrended;
        filled = FilledGaps.of(series.observed());
    }

    /**
     * Prepares a series.
     *
     * @param values at least {@value Significance#FEWEST_VALUES} rows, with NaN in gaps
     * @param detrending what is taken from them first
     * @return their scalogram
     * @throws IllegalArgumentException if there are too few, or one is infinite
     */
    public static Scalogram of(double[] values, Detrending detrending) {
        Centred centred = detrending.apply(values);
        return new Scalogram(centred, detrending.removedLine(centred));
    }

    /**
     * Divides power by its scale, so that cycles of one amplitude have peaks of one height (Liu, Liang and Weisberg
     * 2007, doi:10.1175/2007JTECHO511.1).
     *
     * @param power the power
     * @param period its period
     * @return the rectified power
     */
    public static double rectified(double power, double period) {
        return power / Morlet.scale(period);
    }

    /**
     * Gives one period's part of the variance, by Torrence and Compo's equation 24.
     *
     * @param period the period
     * @param voices the periods in an octave
     * @return the factor by which its power is summed into that of a band
     */
    public static double variancePerPower(double period, int voices) {
        return rectified(1, period) / (voices * Morlet.RECONSTRUCTION);
    }

    /** {@return whether a line was taken from the series} */
    public boolean isDetrended() {
        return detrended;
    }

    /**
     * Looks for the trace of a moving average or a year-on-year change, whose spectrum has humps that pass for cycles.
     *
     * @return the number of rows that the series seems to be summed over, if it does
     */
    public OptionalInt movingSumWidth() {
        return MovingSums.width(series);
    }

    /**
     * Computes the picture.
     *
     * @param periods the periods
     * @param everyRow whether no row may be interpolated, which takes several times as long
     * @param action takes each period's power, from the shortest period on
     */
    public void forEach(Periods periods, boolean everyRow, Consumer<Slice> action) {
        int length = filled.length;
        double squareUnit = series.unit() * series.unit();
        for (Tier tier : PaddedCircle.tiers(length, periods.toArray())) {
            MorletRows rows = new MorletRows(tier.circle(), filled);
            RowMeans means = new RowMeans(tier.circle(), series.observed());
            for (double period : tier.periods()) {
                Wave wave = rows.classic(period, tier.circle().step(period, everyRow ? length : Slice.FEWEST_SAMPLES));
                double[] power = new double[wave.real().length];
                for (int i = 0; i < power.length; i++) {
                    power[i] = wave.power(i) * squareUnit;
                }
                Slice.Means mean = new Slice.Means(means.of(power, wave.step()), Double.NaN);
                action.accept(new Slice(period, length, power, wave, mean, null));
            }
        }
    }

    /**
     * Rebuilds a band of the series, by Torrence and Compo's equation 11. All periods from 1 row on give the series
     * back to within about 0.5%, if there are 3 voices or more.
     *
     * @param band the periods
     * @return the part of each row that lies in the band, without the mean or the line
     */
    public double[] reconstruct(Periods band) {
        double weight = series.unit() / (band.voices() * Morlet.RECONSTRUCTION * Morlet.HEIGHT);
        MorletRows rows = new MorletRows(new PaddedCircle(filled.length, band.longest()), filled);
        return Arrays.copyOf(rows.sumOfRealParts(band.toArray(), weight), filled.length);
    }

    /**
     * Measures a patch.
     *
     * @param patch a patch of this series
     * @return the amplitude of the sinusoid that has the power of its peak
     */
    public double amplitude(Patch patch) {
        double period = patch.peakPeriod();
        int from = (int) Math.max(0, patch.peakRow() - NEIGHBOURHOOD * period);
        int to = (int) Math.min(filled.length, patch.peakRow() + NEIGHBOURHOOD * period);
        Wave wave = new MorletRows(new PaddedCircle(to - from, period), Arrays.copyOfRange(filled, from, to))
                .sampled(period, 1);
        // At a period of 2 the sinusoid's negative frequency lies in the wavelet's band too.
        double response = response(2 * Math.PI / period, period) + response(2 * Math.PI * (1 - 1 / period), period);
        return 2 * Math.sqrt(wave.power(patch.peakRow() - from)) / response * series.unit();
    }

    private static double response(double radiansPerRow, double period) {
        double offCentre = Morlet.scale(period) * radiansPerRow - Morlet.CENTRE;
        return Morlet.gain(period) * StrictMath.exp(-offCentre * offCentre / 2);
    }

    /**
     * Finds the noise.
     *
     * @param background its kind
     * @return the noise, which keeps 16 bytes for each row
     */
    public Backdrop noise(Background background) {
        if (background == Background.FITTED) {
            return new Backdrop(series, Flattened.fitted(series));
        }
        double correlation = background == Background.WHITE ? 0 : series.lagOne();
        return new Backdrop(series, Flattened.by(series, RedNoise.ofLagOne(series.variance(), correlation)));
    }
}
