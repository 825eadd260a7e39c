package org.wavelets.studies.bivariate;

import java.util.List;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.DelayedPair;
import org.wavelets.core.transform.HilbertFilters;

/** Model (68) in large samples, for every pair and both first stages. The true coherence is 0.5 and the delay 1. */
final class LargeSample {
    private static final int LENGTH = 400_000;

    private LargeSample() {}

    static void write(int paths) {
        Trials.paragraph("Means of " + paths + " paths of " + LENGTH + " points, at levels 2 / 3 / 4.");
        Trials.header("pair", "first stage", "`Coherence`", "`Delay`", "`Refined delay`");
        for (HilbertPair pair : HilbertPair.values()) {
            report(pair, "la12", HilbertFilters.modified(pair, Wavelet.LA12), paths);
            report(pair, "none", HilbertFilters.simplified(pair), paths);
        }
    }

    private static void report(HilbertPair pair, String firstStage, HilbertFilters filters, int paths) {
        HilbertCoherence estimator = HilbertCoherence.of(filters, Intervals.DEFAULT);
        double[] means = Trials.mean(paths, path -> {
            DelayedPair.SamplePath sample = DelayedPair.of(LENGTH, 1, 1).sample(Trials.SEED, path);
            List<CoherenceLevel> levels =
                    estimator.unbiased(sample.series(), sample.reference(), 4).levels();
            double[] values = new double[9];
            for (int i = 0; i < 3; i++) {
                values[i] = levels.get(i + 1).coherence().value();
                values[3 + i] = levels.get(i + 1).delay().value();
                values[6 + i] = levels.get(i + 1).refinedDelay().value();
            }
            return values;
        });
        Trials.row(
                pair.id(),
                firstStage,
                Trials.joined("%.3f", 1, means, 0, 3),
                Trials.joined("%.2f", 1, means, 3, 3),
                Trials.joined("%.3f", 1, means, 6, 3));
    }
}
