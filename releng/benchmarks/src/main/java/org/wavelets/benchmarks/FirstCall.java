package org.wavelets.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wavelets.core.filter.Wavelet;

/** The first LSW spectrum with a 20-tap filter, at all 12 levels as in wavethresh. Each fork times one call. */
@State(Scope.Benchmark)
public class FirstCall {
    private static final int LEVELS = 12;

    /** How many spectra with shorter filters come first: none in a new JVM, many in one that has been at work. */
    @Param("0")
    public int earlierCalls;

    private final double[] series = Workloads.changingNoise(1 << LEVELS);

    @Setup
    public void useOtherFilters() {
        Wavelet[] others = {Wavelet.HAAR, Wavelet.D4, Wavelet.LA8};
        for (int call = 0; call < earlierCalls; call++) {
            Workloads.spectrum(series, others[call % others.length], LEVELS);
        }
    }

    @Benchmark
    public double[][] spectrum() {
        return Workloads.spectrum(series, Wavelet.LA20, LEVELS);
    }
}
