package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;
import org.wavelets.core.stats.Sums;
import org.wavelets.core.work.Cancellation;

/** The correlation of two whitened series in each octave, at every half row of lag. A step is half a row. */
final class OctaveCorrelations {
    /** The fewest degrees of freedom that make an octave of its own. */
    private static final double FEWEST_DEGREES = 12;

    /** A lag with less than this share of the best lag's products is no evidence. */
    private static final double LEAST_OVERLAP = 0.1;

    /** Shared heavy tails, once clipped, stay below this factor. Beyond it lie rare events that truly coincide. */
    private static final double MOST_SIMULTANEOUS = 3;

    private final int window;
    private final double rows;
    private final int[] edges;
    private final double[] overlaps;
    private final double[] remoteness;

    /** For each edge, the sum over the octaves below it of width times correlation. Negative steps wrap round. */
    private final Map<Coupling, double[][]> sums = new LinkedHashMap<>();

    OctaveCorrelations(Whitened series, Whitened reference, SearchRange range) {
        window = range.window();
        remoteness = new double[window + 1];
        Arrays.setAll(remoteness, step -> PeakChance.remoteness(step / 2.0));
        RealFft fft = RealFft.of(RealFft.nextFastLength(series.length() + window / 2));
        // The null variance of each lag's sum of products; it follows gaps and shared volatility.
        double[] variances = lagged(fft, Periodograms.of(fft, series.localPower(), reference.localPower()));
        double most = 0;
        for (int lag = -range.maxLag(); lag <= range.maxLag(); lag++) {
            most = Math.max(most, variances[lag & (window - 1)]);
        }
        rows = most;
        edges = rows < Whitened.FEWEST_VALUES / 2.0 ? new int[1] : range.edges(window, 2, FEWEST_DEGREES / 2 / rows);
        overlaps = new double[octaves()];
        Periodograms periodograms = Periodograms.of(fft, series.values(), reference.values());
        double[] scores = lagged(fft, periodograms);
        variances[0] = simultaneousVariance(series.values(), reference.values(), scores[0], variances[0]);
        Arrays.setAll(scores, k -> variances[k] > LEAST_OVERLAP * rows ? scores[k] / Math.sqrt(variances[k]) : 0);
        double[] scales = scales(periodograms, fft.length());
        HalfSpectrum shocks = RealFft.of(window).forward(scores);
        for (Coupling coupling : Coupling.distinct(series, reference)) {
            double[] real = shocks.real().clone();
            double[] imaginary = shocks.imaginary().clone();
            for (int k = edges[0]; k < edges[octaves()]; k++) {
                coupling.turn(series, reference, (double) k / window, real, imaginary, k);
            }
            sums.put(coupling, accumulate(real, imaginary, scales));
        }
    }

    int octaves() {
        return edges.length - 1;
    }

    /** The number of products at the best lag, weighted by their local power. */
    double rows() {
        return rows;
    }

    Set<Coupling> couplings() {
        return sums.keySet();
    }

    /** The lower edge of an octave, in cycles per row. */
    double frequency(int edge) {
        return (edges[edge] - 0.5) / window;
    }

    double degrees(int from, int to) {
        return rows * width(from, to);
    }

    /** See {@link PeakChance#overlap()}. */
    double overlap(int from, int to) {
        return Sums.of(overlaps, from, to) / width(from, to);
    }

    double correlation(Coupling coupling, int from, int to, int step) {
        double[][] below = sums.get(coupling);
        int at = step & (2 * window - 1);
        return (below[to][at] - below[from][at]) / width(from, to);
    }

    /** The step, within a range, where a run of octaves has its strongest evidence of either sign. */
    int peak(Coupling coupling, int from, int to, int firstStep, int lastStep) {
        double[] upper = sums.get(coupling)[to];
        double[] lower = sums.get(coupling)[from];
        double scale = rows / width(from, to) / 2;
        int peak = firstStep;
        double largest = Double.NEGATIVE_INFINITY;
        for (int step = firstStep; step <= lastStep; step++) {
            int at = step & (2 * window - 1);
            double evidence = scale * (upper[at] - lower[at]) * (upper[at] - lower[at]) - remoteness[Math.abs(step)];
            if (evidence > largest) {
                largest = evidence;
                peak = step;
            }
        }
        return peak;
    }

    /**
     * Returns are often large in the same row without being related, which no moving mean shows. So at lag 0 the
     * squared products count too, less what a link between normal series adds to them.
     */
    private static double simultaneousVariance(double[] y, double[] x, double sum, double smooth) {
        double squares = 0;
        for (int t = 0; t < y.length; t++) {
            squares += y[t] * y[t] * x[t] * x[t];
        }
        return smooth > 0
                ? Math.max(smooth, Math.min(MOST_SIMULTANEOUS * smooth, squares - 2 * sum * sum / smooth))
                : 0;
    }

    /** The share of all frequencies. */
    private double width(int from, int to) {
        return 2.0 * (edges[to] - edges[from]) / window;
    }

    /** The sums of products at the window's lags, with the negative ones in its second half. */
    private double[] lagged(RealFft fft, Periodograms periodograms) {
        double[] all = fft.inverse(periodograms.real(), periodograms.imaginary());
        double[] kept = new double[window];
        System.arraycopy(all, 0, kept, 0, window / 2);
        System.arraycopy(all, all.length - window / 2 + 1, kept, window / 2 + 1, window / 2 - 1);
        return kept;
    }

    /** Finds the overlaps, and returns the factor that turns each octave's filtered scores into correlations. */
    private double[] scales(Periodograms periodograms, int size) {
        double[] y = periodograms.series();
        double[] x = periodograms.reference();
        double whole = Sums.of(y, 0, y.length) * Sums.of(x, 0, x.length) / y.length / x.length;
        double[] scales = new double[octaves()];
        for (int octave = 0; octave < scales.length; octave++) {
            int from = (int) Math.ceil(frequency(octave) * size);
            int to = Math.max(from + 1, (int) Math.ceil(frequency(octave + 1) * size));
            double products = 0;
            for (int k = from; k < to; k++) {
                products += y[k] * x[k];
            }
            double powers = Sums.of(y, from, to) * Sums.of(x, from, to) / (to - from) / (to - from);
            if (powers > 0) {
                overlaps[octave] = width(octave, octave + 1) * products / (to - from) / powers;
                scales[octave] = Math.sqrt(whole / powers / rows);
            }
        }
        return scales;
    }

    private double[][] accumulate(double[] real, double[] imaginary, double[] scales) {
        RealFft twiceAsFine = RealFft.of(2 * window);
        double[] keptReal = new double[window + 1];
        double[] keptImaginary = new double[window + 1];
        double[][] below = new double[edges.length][];
        below[0] = new double[2 * window];
        for (int octave = 0; octave < scales.length; octave++) {
            Cancellation.check();
            for (int k = edges[octave]; k < edges[octave + 1]; k++) {
                keptReal[k] = 2 * scales[octave] * real[k];
                keptImaginary[k] = 2 * scales[octave] * imaginary[k];
            }
            below[octave + 1] = twiceAsFine.inverse(keptReal, keptImaginary);
        }
        return below;
    }
}
