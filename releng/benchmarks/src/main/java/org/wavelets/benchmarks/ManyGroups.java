package org.wavelets.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.memory.RobustMemory;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.core.transform.WaveletVariance;
import org.wavelets.core.work.Workers;

/** 10,000 series of 512 points, each a long-memory process plus noise of known variance, shared among threads. */
@State(Scope.Benchmark)
public class ManyGroups {
    private static final int GROUPS = 10_000;
    private static final int LENGTH = 512;
    private static final int LEVELS = 8;

    private final double[][] groups = new double[GROUPS][];

    @Setup
    public void simulate() {
        FractionalProcess process = FractionalProcess.of(LENGTH, 0.4, 0.26, Noise.GARMAN_KLASS.variance());
        Arrays.setAll(groups, group -> process.sample(1, group).values());
    }

    @Benchmark
    public double[] variances() {
        double[] results = new double[GROUPS];
        Workers.forEach(
                GROUPS,
                group -> results[group] = WaveletVariance.unbiased(groups[group], Wavelet.HAAR, LEVELS)
                        .variance(LEVELS));
        return results;
    }

    @Benchmark
    public double[] exactMemory() {
        MemoryEstimator estimator = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.GARMAN_KLASS);
        double[] results = new double[GROUPS];
        Workers.forEach(
                GROUPS,
                group -> results[group] = estimator.estimate(groups[group]).upper());
        return results;
    }

    @Benchmark
    public double[] robustMemory() {
        RobustMemory estimator = RobustMemory.of(Noise.GARMAN_KLASS);
        double[] results = new double[GROUPS];
        Workers.forEach(
                GROUPS,
                group -> results[group] = estimator.estimate(groups[group]).upper());
        return results;
    }
}
