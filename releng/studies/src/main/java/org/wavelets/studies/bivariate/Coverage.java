package org.wavelets.studies.bivariate;

import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.DelayedPair;

/** How often 95% intervals hold the truth under model (68). The delay's coverage equals that of the phase. */
final class Coverage {
    private static final int LEVELS = 3;
    private static final int QUANTITIES = 7;

    private Coverage() {}

    static void write(int paths) {
        Trials.paragraph("Coverage in percent over " + paths + " paths, at levels 2 / 3 / 4.");
        Trials.header(
                "N",
                "α",
                "kernel",
                "coherence",
                "phase, delay",
                "refined delay",
                "gain",
                "covariance",
                "correlation",
                "peak lag");
        for (Kernel kernel : Kernel.values()) {
            report(1024, 1, kernel, paths);
        }
        report(1024, 0.5, Kernel.BARTLETT, paths);
        report(1024, 3, Kernel.BARTLETT, paths);
        report(512, 1, Kernel.BARTLETT, paths);
        report(202, 1, Kernel.BARTLETT, paths);
    }

    private static void report(int length, double gain, Kernel kernel, int paths) {
        Intervals intervals = Intervals.of(0.95, kernel, 0);
        HilbertCoherence hilbert = HilbertCoherence.of(Trials.FILTERS, intervals);
        WaveletCorrelation real = WaveletCorrelation.of(Wavelet.LA8, intervals);
        List<Population> truths = IntStream.rangeClosed(2, LEVELS + 1)
                .mapToObj(level -> Population.of(Trials.FILTERS, Wavelet.LA8, level, gain))
                .toList();
        double[] rates = Trials.mean(paths, path -> {
            DelayedPair.SamplePath sample = DelayedPair.of(length, gain, 1).sample(Trials.SEED, path);
            return hits(
                    hilbert.unbiased(sample.series(), sample.reference(), LEVELS + 1)
                            .levels(),
                    real.unbiased(sample.series(), sample.reference(), LEVELS + 1, level -> 16),
                    truths);
        });
        Object[] cells = new Object[3 + QUANTITIES];
        cells[0] = length;
        cells[1] = gain;
        cells[2] = kernel.id();
        for (int quantity = 0; quantity < QUANTITIES; quantity++) {
            cells[3 + quantity] = Trials.joined("%.1f", 100, rates, quantity * LEVELS, LEVELS);
        }
        Trials.row(cells);
    }

    private static double[] hits(List<CoherenceLevel> complex, List<CorrelationLevel> real, List<Population> truths) {
        double[] hits = new double[QUANTITIES * LEVELS];
        for (int i = 0; i < LEVELS; i++) {
            CoherenceLevel level = complex.get(i + 1);
            Population truth = truths.get(i);
            hits[i] = holds(level.coherence(), truth.coherence());
            hits[LEVELS + i] = holds(level.phase(), truth.phase());
            hits[2 * LEVELS + i] = holds(level.refinedDelay(), 1);
            hits[3 * LEVELS + i] = holds(level.gain(), truth.gain());
            hits[4 * LEVELS + i] = holds(real.get(i + 1).covariance(), truth.covariance());
            hits[5 * LEVELS + i] = holds(real.get(i + 1).correlation(), truth.correlation());
            hits[6 * LEVELS + i] = holds(real.get(i + 1).lags().delay(), 1);
        }
        return hits;
    }

    private static double holds(Estimate estimate, double truth) {
        return Trials.indicator(Trials.holds(estimate, truth));
    }
}
