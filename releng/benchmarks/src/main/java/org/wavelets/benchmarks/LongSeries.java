package org.wavelets.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.wavelets.core.change.ChangePoints;
import org.wavelets.core.change.Segmentation;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.monitor.ChangeMonitor;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.transform.Modhwt;
import org.wavelets.core.transform.Pyramid;

/**
 * 2^20 points at 10 levels, through the classes that the nodes use. Like the peers, and unlike the nodes, each
 * benchmark allocates and keeps every level.
 */
@State(Scope.Benchmark)
public class LongSeries {
    private static final int LENGTH = 1 << 20;
    private static final int LEVELS = 10;

    private final double[] series = Workloads.changingNoise(LENGTH);
    private final double[] growing = Workloads.growingSeason(LENGTH);

    @Benchmark
    public double[][] copy() {
        double[][] output = new double[LEVELS + 1][];
        Arrays.setAll(output, part -> series.clone());
        return output;
    }

    @Benchmark
    public double[][] modwtLa8() {
        return modwt(Wavelet.LA8);
    }

    @Benchmark
    public double[][] modwtHaar() {
        return modwt(Wavelet.HAAR);
    }

    @Benchmark
    public double[][] modhwt() {
        HilbertFilters filters = HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12);
        Modhwt transform = Modhwt.of(series, filters, LEVELS, Boundary.REFLECT);
        double[][] output = new double[2 * LEVELS + 2][LENGTH];
        for (int j = 0; j < LEVELS; j++) {
            transform.next(output[2 * j], output[2 * j + 1]);
        }
        transform.scaling(output[2 * LEVELS], output[2 * LEVELS + 1]);
        return output;
    }

    @Benchmark
    public double[][] spectrum() {
        return Workloads.spectrum(series, Wavelet.HAAR, LEVELS);
    }

    @Benchmark
    public Segmentation changePoints() {
        return ChangePoints.defaults().find(series);
    }

    @Benchmark
    public double[][] spectrumOfGrowth() {
        return Workloads.spectrum(growing, Wavelet.HAAR, LEVELS);
    }

    @Benchmark
    public Segmentation changePointsOfGrowth() {
        return ChangePoints.defaults().find(growing);
    }

    @Benchmark
    public ChangeMonitor monitor() {
        return ChangeMonitor.of(series, 10_000);
    }

    private double[][] modwt(Wavelet wavelet) {
        Pyramid pyramid = Pyramid.of(series, wavelet, LEVELS, Boundary.REFLECT);
        double[][] output = new double[LEVELS + 1][];
        Arrays.setAll(output, part -> part < LEVELS ? pyramid.next() : pyramid.scaling());
        return output;
    }
}
