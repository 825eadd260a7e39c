package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.stats.Sums;

/**
 * The cross-spectrum of the rows that two series share once a whole lag is taken out, in half octaves. It gives the
 * likelihood of any delay near that lag. Not for several threads.
 */
final class AlignedPair {
    private static final double FEWEST_DEGREES = 6;

    /** A band is kept as so many sums, in each of which a delay of a few of its periods hardly turns the phase. */
    private static final int CELLS = 16;

    private final Whitened series;
    private final Whitened reference;
    private final int lag;
    private final double[] degrees;
    private final double[][] frequencies;
    private final double[][][] shocks;
    private final Map<Coupling, double[][][]> cells = new HashMap<>();
    private final BandLikelihood likelihood;
    private double rows;
    private double completeness;

    /** What the bands that carry a link say about it. The dispersion is 1 if their phases keep to one line. */
    record Carriers(double strength, double frequency, double dispersion) {}

    AlignedPair(Whitened series, Whitened reference, SearchRange range, int lag) {
        this.series = series;
        this.reference = reference;
        this.lag = lag;
        int length = series.length() - Math.abs(lag);
        RealFft fft = RealFft.of(RealFft.nextFastLength(Math.max(length, Math.min(range.window(), 2 * length))));
        double[][] shared = share(length);
        Periodograms periodograms = Periodograms.of(fft, shared[0], shared[1]);
        int[] edges = range.edges(fft.length(), Math.sqrt(2), FEWEST_DEGREES / 2 / Math.max(1, rows));
        degrees = new double[edges.length - 1];
        Arrays.setAll(degrees, band -> 2 * rows * (edges[band + 1] - edges[band]) / fft.length());
        frequencies = new double[degrees.length][];
        shocks = new double[degrees.length][][];
        Arrays.setAll(shocks, band -> gather(periodograms, band, edges[band], edges[band + 1], fft.length()));
        likelihood = new BandLikelihood(degrees);
    }

    int lag() {
        return lag;
    }

    boolean isEmpty() {
        return degrees.length == 0 || !(rows > 0);
    }

    double logLikelihood(Coupling coupling, int sign, double delay) {
        return likelihood.of(coherency(coupling, sign, delay)[0]) - coupling.handicap();
    }

    Carriers carriers(Coupling coupling, int sign, double delay) {
        double[][] coherency = coherency(coupling, sign, delay);
        boolean[] carries = likelihood.carriers(coherency[0]);
        double total = 0;
        double strength = 0;
        double information = 0;
        double squares = 0;
        double misfit = 0;
        int count = 0;
        for (int band = 0; band < degrees.length; band++) {
            if (carries[band]) {
                double along = coherency[0][band];
                double across = coherency[1][band];
                double gain = BandLikelihood.gain(along, degrees[band]);
                total += degrees[band];
                strength += degrees[band] * along;
                information += gain;
                squares += gain * Math.pow(frequencies[band][frequencies[band].length / 2], 2);
                misfit += 2
                        * (BandLikelihood.gain(Math.hypot(along, across), degrees[band] - 1)
                                - BandLikelihood.gain(Math.abs(along), degrees[band] - 1));
                count++;
            }
        }
        return new Carriers(
                Math.max(0, Math.min(1, strength / total / completeness)),
                information > 0 ? Math.sqrt(squares / information) : frequencies[degrees.length - 1][0],
                count > 1 ? Math.max(1, misfit / (count - 1)) : 1);
    }

    /** The real and the imaginary part of each band's coherency, with the sign and the delay taken out. */
    private double[][] coherency(Coupling coupling, int sign, double delay) {
        double[][] parts = new double[2][degrees.length];
        double[][][] bands = cells.computeIfAbsent(coupling, this::turned);
        double radians = 2 * Math.PI * (delay - lag);
        for (int band = 0; band < degrees.length; band++) {
            // The cells are evenly spaced, so their phases follow from two angles.
            double[] at = frequencies[band];
            double spacing = at.length > 1 ? at[1] - at[0] : 0;
            double stepCosine = Math.cos(radians * spacing);
            double stepSine = Math.sin(radians * spacing);
            double cosine = sign * Math.cos(radians * at[0]);
            double sine = sign * Math.sin(radians * at[0]);
            for (int cell = 0; cell < at.length; cell++) {
                parts[0][band] += bands[band][0][cell] * cosine - bands[band][1][cell] * sine;
                parts[1][band] += bands[band][0][cell] * sine + bands[band][1][cell] * cosine;
                double next = cosine * stepCosine - sine * stepSine;
                sine = sine * stepCosine + cosine * stepSine;
                cosine = next;
            }
        }
        return parts;
    }

    private double[][][] turned(Coupling coupling) {
        double[][][] bands = new double[shocks.length][][];
        for (int band = 0; band < bands.length; band++) {
            bands[band] = new double[][] {shocks[band][0].clone(), shocks[band][1].clone()};
            for (int cell = 0; cell < frequencies[band].length; cell++) {
                coupling.turn(series, reference, frequencies[band][cell], bands[band][0], bands[band][1], cell);
            }
        }
        return bands;
    }

    /** Returns the rows of the series and the reference that meet, and counts them. */
    private double[][] share(int length) {
        double[][] shared = new double[2][length];
        double[] powers = new double[3];
        int[] present = new int[3];
        for (int t = 0; t < length; t++) {
            int y = t + Math.max(0, lag);
            int x = y - lag;
            if (!series.inOutage(y) && !reference.inOutage(x)) {
                shared[0][t] = series.values()[y];
                shared[1][t] = reference.values()[x];
                double seriesPower = series.localPower()[y];
                double referencePower = reference.localPower()[x];
                powers[0] += seriesPower;
                powers[1] += referencePower;
                powers[2] += seriesPower * referencePower;
                present[0] += seriesPower > 0 ? 1 : 0;
                present[1] += referencePower > 0 ? 1 : 0;
                present[2] += seriesPower > 0 && referencePower > 0 ? 1 : 0;
            }
        }
        // Where both are loud at once, fewer rows count.
        rows = powers[2] > 0 ? powers[0] * powers[1] / powers[2] : 0;
        completeness = present[2] / Math.sqrt((double) present[0] * present[1]);
        return shared;
    }

    /** Sums a band's cross-periodogram into cells, scaled so that they add up to its coherency. */
    private double[][] gather(Periodograms periodograms, int band, int from, int to, int size) {
        int width = (to - from - 1) / CELLS + 1;
        int count = (to - from - 1) / width + 1;
        double power =
                Math.sqrt(Sums.of(periodograms.series(), from, to) * Sums.of(periodograms.reference(), from, to));
        double[][] sums = new double[2][count];
        frequencies[band] = new double[count];
        for (int cell = 0; cell < count; cell++) {
            int start = from + cell * width;
            int end = Math.min(to, start + width);
            frequencies[band][cell] = (start + (width - 1) / 2.0) / size;
            if (power > 0) {
                sums[0][cell] = Sums.of(periodograms.real(), start, end) / power;
                sums[1][cell] = Sums.of(periodograms.imaginary(), start, end) / power;
            }
        }
        return sums;
    }
}
