package org.wavelets.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Patch;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;

/** The continuous transform as PyWavelets gives it, and all the work of one coherence map. */
@State(Scope.Benchmark)
public class Maps {
    private static final int VOICES = 12;
    private static final Periods HUNDRED_PERIODS = new Periods(2, 2 * Math.pow(2, 99.0 / VOICES), VOICES);
    private static final int PAIR_ROWS = 512;
    private static final int DELAY = 5;
    private static final double CONFIDENCE = 0.95;

    private final double[] series = Workloads.changingNoise(1 << 17);

    /** Writes out the power of every row, although the node needs it only for the appended columns. */
    @Benchmark
    public void scalogram(Blackhole sink) {
        Scalogram.of(series, Detrending.MEAN).forEach(HUNDRED_PERIODS, false, slice -> sink.consume(slice.values()));
    }

    /** A link with a delay is searched twice, which is the most work. */
    @Benchmark
    public void coherenceMap(Blackhole sink) {
        double[] follower = new double[PAIR_ROWS];
        Arrays.setAll(follower, t -> series[t] + series[2 * PAIR_ROWS + t]);
        CoherenceMap map =
                CoherenceMap.of(follower, Arrays.copyOfRange(series, DELAY, DELAY + PAIR_ROWS), Detrending.AUTO);
        Periods periods = new Periods(2, PAIR_ROWS / 3.0, VOICES);
        map.forEach(periods, false, slice -> sink.consume(slice.values()));
        for (Patch patch : map.test(periods, CONFIDENCE).patches()) {
            sink.consume(map.link(patch, CONFIDENCE));
        }
    }
}
