package org.wavelets.core.bivariate;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.DelayedPair;
import org.wavelets.core.transform.HilbertFilters;

/** A seeded series and reference from model (68). */
record Pairs(double[] series, double[] reference) {
    static final HilbertFilters PAPER = HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12);
    static final HilbertCoherence HILBERT = HilbertCoherence.of(PAPER, Intervals.DEFAULT);
    static final WaveletCorrelation REAL = WaveletCorrelation.of(Wavelet.LA8, Intervals.DEFAULT);

    static Pairs noisy(int length, double gain, int delay, int path) {
        DelayedPair.SamplePath sample = DelayedPair.of(length, gain, delay).sample(1, path);
        return new Pairs(sample.series(), sample.reference());
    }

    /** The series is the reference, delayed. */
    static Pairs exact(int length, int delay, int path) {
        DelayedPair.SamplePath sample = DelayedPair.of(length, 1, delay).sample(1, path);
        return new Pairs(sample.signal(), sample.reference());
    }

    Pairs swapped() {
        return new Pairs(reference, series);
    }

    /** Adds a steep line to both. */
    Pairs trending() {
        return new Pairs(withLine(series), withLine(reference));
    }

    List<CoherenceLevel> coherence(int levels) {
        return HILBERT.unbiased(series, reference, levels).levels();
    }

    List<CorrelationLevel> correlation(int levels, int maxLag) {
        return REAL.unbiased(series, reference, levels, level -> maxLag);
    }

    private static double[] withLine(double[] values) {
        double[] sum = new double[values.length];
        Arrays.setAll(sum, t -> values[t] + 10.0 * t);
        return sum;
    }
}
