package org.wavelets.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.wavelets.core.bivariate.CoherenceSpectrum;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.work.Workers;

/** Lead and Lag beside the Hilbert coherence. Every pair is linked, which is the most work. */
@State(Scope.Benchmark)
public class LinkedPairs {
    private static final int LEVELS = 10;
    private static final int DELAYS = 9;

    private final double[][] pair = followers(2, 1_000_000);
    private final double[][] panel = followers(100, 5000);

    @Benchmark
    public CoherenceSpectrum coherence() {
        return HilbertCoherence.of(HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12), Intervals.DEFAULT)
                .unbiased(pair[1], pair[0], LEVELS);
    }

    @Benchmark
    public LeadLagResult onePair() {
        return LeadLag.DEFAULT.compare(pair[1], pair[0]);
    }

    @Benchmark
    public LeadLagResult[][] allPairs() {
        LeadLag.Prepared[] prepared = new LeadLag.Prepared[panel.length];
        Workers.forEach(panel.length, column -> prepared[column] = LeadLag.prepare(panel[column]));
        LeadLagResult[][] results = new LeadLagResult[panel.length][];
        Workers.forEach(panel.length, column -> {
            results[column] = new LeadLagResult[column];
            Arrays.setAll(results[column], other -> LeadLag.DEFAULT.compare(prepared[column], prepared[other]));
        });
        return results;
    }

    /** Noisy copies of one AR(1), each after a delay of its own. */
    private static double[][] followers(int count, int length) {
        SplittableRandom random = new SplittableRandom(1);
        double[] signal = new double[length + DELAYS];
        for (int t = 1; t < signal.length; t++) {
            signal[t] = 0.7 * signal[t - 1] + random.nextGaussian();
        }
        double[][] columns = new double[count][length];
        for (int column = 0; column < count; column++) {
            int start = DELAYS - column % DELAYS;
            Arrays.setAll(columns[column], t -> signal[start + t] + random.nextGaussian());
        }
        return columns;
    }
}
