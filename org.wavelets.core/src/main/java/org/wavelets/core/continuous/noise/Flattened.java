package org.wavelets.core.continuous.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wavelets.core.bivariate.lag.Extremes;
import org.wavelets.core.continuous.noise.BinnedSpectrum.Bin;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;
import org.wavelets.core.stats.Sums;
import org.wavelets.core.transform.FilledGaps;
import org.wavelets.core.work.Cancellation;

/** A series divided by its background: white noise of variance 1, with its cycles still in it. */
public final class Flattened {
    /**
     * The background is raised by so many times the variance of its fitted logarithm. A test at a power of q would
     * need q/2 if the fit were independent of the cell, but it follows the cell part of the way.
     */
    private static final double CAUTION = 2;

    /** Where the fit knows next to nothing, more caution than a factor of e would only hide plain cycles. */
    private static final double MOST_CAUTION = 1;

    /** The filter is computed at frequencies this far apart, as a share of theirs, and kept between them. */
    private static final double FILTER_RESOLUTION = 1e-3;

    /** Noise with more excess kurtosis than this is visibly unsteady. */
    private static final double UNSTEADY = 1;

    /** A peak so many times the noise is not lowered in loud stretches, since it would leak into other periods. */
    private static final double STRONG = 30;

    private final RedNoise noise;
    private final double level;
    private final DoubleUnaryOperator doubt;
    private final double[] values;
    private final double[] noiseSquares;
    private final double kurtosis;
    private final boolean hasLoudRows;

    private Flattened(
            Prefiltered series,
            RedNoise noise,
            double level,
            DoubleUnaryOperator doubt,
            List<Bin> peaks,
            boolean steadied) {
        this.noise = noise;
        this.level = level;
        this.doubt = doubt;
        int length = series.rows.length;
        RealFft fft = RealFft.of(RealFft.nextFastLength(2 * length));
        HalfSpectrum spectrum = fft.forward(series.rows);
        double[] real = spectrum.real();
        double[] imaginary = spectrum.imaginary();
        real[0] = 0;
        for (int first = 1; first < real.length; ) {
            int end = Math.min(real.length, first + 1 + (int) (FILTER_RESOLUTION * first));
            double chord = RedNoise.chord((first + end - 1) / 2.0 / fft.length());
            double logPower = noise.logAt(chord) + caution(chord);
            scale(spectrum, first, end, StrictMath.exp(-logPower / 2) / Math.sqrt(RedNoise.gain(series.filter, chord)));
            first = end;
        }
        values = Arrays.copyOf(fft.inverse(real, imaginary), length);
        double[] weak = levelled(series, spectrum, fft, peaks, true).orElseGet(() -> series.inRows(values));
        double[] rest = levelled(series, spectrum, fft, peaks, false).orElseGet(weak::clone);
        hasLoudRows = Centred.clearKurtosis(rest) > UNSTEADY;
        if (steadied) {
            double[] loudness = Loudness.of(rest);
            for (int row = 0; row < length; row++) {
                double share = 1 / Math.sqrt(loudness[row]);
                values[row] -= Double.isNaN(weak[row]) ? 0 : (1 - share) * weak[row];
                rest[row] *= share;
            }
        }
        noiseSquares = Centred.zeroed(rest);
        Arrays.setAll(noiseSquares, row -> noiseSquares[row] * noiseSquares[row]);
        kurtosis = Centred.clearKurtosis(rest);
    }

    /** Brings the strong peaks or the others down to the noise, and returns the rows unless there is no such peak. */
    private Optional<double[]> levelled(
            Prefiltered series, HalfSpectrum spectrum, RealFft fft, List<Bin> peaks, boolean strong) {
        boolean changed = false;
        for (Bin peak : peaks) {
            double chord = RedNoise.chord(peak.frequency());
            double height = peak.power() / (StrictMath.exp(noise.logAt(chord)) * RedNoise.gain(series.filter, chord));
            if (height > STRONG == strong) {
                int first = (int) Math.round(peak.from() * fft.length());
                scale(spectrum, first, (int) Math.round(peak.to() * fft.length()), 1 / Math.sqrt(height));
                changed = true;
            }
        }
        return changed
                ? Optional.of(series.inRows(fft.inverse(spectrum.real(), spectrum.imaginary())))
                : Optional.empty();
    }

    /** Flattens by the red noise of the series without its line, spikes and cycles, and lowers loud stretches. */
    public static Flattened fitted(Centred centred) {
        Prefiltered series = Prefiltered.of(centred);
        double[] calm = series.inRows(series.rows);
        double power = Centred.standardise(calm);
        Extremes.calm(calm);
        double kept = Sums.meanProduct(calm, calm);
        // The gaps add no power of their own, so the observed rows stand for them too.
        double factor = Math.sqrt(power / series.observedShare());
        double[] weighted = new double[calm.length];
        Arrays.setAll(weighted, row -> Double.isNaN(calm[row]) ? series.rows[row] : factor * calm[row]);
        RedNoiseFit fit = new RedNoiseFit(BinnedSpectrum.of(weighted), series.filter);
        return new Flattened(series, fit.noise(), kept > 0 ? 1 / kept : 1, fit::variance, fit.peaks(), true);
    }

    /** Flattens by a given background, in the series' unit. */
    public static Flattened by(Centred centred, RedNoise noise) {
        return new Flattened(Prefiltered.of(centred), noise, 1, chord -> 0, List.of(), false);
    }

    /** {@return the mean power that the noise has at a period, its loud stretches included, in the series' unit} */
    public double background(double period) {
        return level * StrictMath.exp(noise.logAt(RedNoise.chord(Math.min(0.5, 1 / period))));
    }

    /** {@return the variance of the background's logarithm at a period} */
    public double doubt(double period) {
        return doubt.applyAsDouble(RedNoise.chord(1 / period));
    }

    /** {@return the factor by which the flattened power at a period was lowered for that doubt} */
    public double discount(double period) {
        return StrictMath.exp(caution(RedNoise.chord(1 / period)));
    }

    private double caution(double chord) {
        return Math.min(MOST_CAUTION, CAUTION * doubt.applyAsDouble(chord));
    }

    /** {@return the flattened values, with what is expected in gaps} Not to be changed. */
    public double[] values() {
        return values;
    }

    /** {@return their squares, once the peaks of the spectrum are levelled} Not to be changed. */
    public double[] noiseSquares() {
        return noiseSquares;
    }

    /** {@return the noise's excess kurtosis, as far as it is clear: 0 for steady normal noise} */
    public double kurtosis() {
        return kurtosis;
    }

    /** {@return whether the noise had loud stretches or heavy tails} */
    public boolean hasLoudRows() {
        return hasLoudRows;
    }

    private static void scale(HalfSpectrum spectrum, int first, int end, double factor) {
        Cancellation.check();
        for (int k = first; k < Math.min(end, spectrum.real().length); k++) {
            spectrum.real()[k] *= factor;
            spectrum.imaginary()[k] *= factor;
        }
    }

    /** Each row less {@code filter} times the one before, which leaves a red series no jump at its ends. */
    private record Prefiltered(double[] rows, double filter, double[] observed) {
        static Prefiltered of(Centred centred) {
            double[] despiked = centred.observed().clone();
            Extremes.despike(despiked);
            Centred level = Centred.of(despiked, 0);
            double filter = level.lagOne();
            double[] filled = FilledGaps.of(level.observed());
            double[] rows = new double[filled.length];
            Arrays.setAll(
                    rows,
                    row -> level.unit()
                            * (row == 0
                                    ? Math.sqrt(1 - filter * filter) * filled[0]
                                    : filled[row] - filter * filled[row - 1]));
            return new Prefiltered(rows, filter, centred.observed());
        }

        /** The first of the values, with NaN in the series' gaps. */
        double[] inRows(double[] values) {
            double[] cut = new double[rows.length];
            Arrays.setAll(cut, row -> Double.isNaN(observed[row]) ? Double.NaN : values[row]);
            return cut;
        }

        double observedShare() {
            return (double) Arrays.stream(observed)
                            .filter(value -> !Double.isNaN(value))
                            .count()
                    / rows.length;
        }
    }
}
