package org.wavelets.studies.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.RunningVariance;
import org.wavelets.core.transform.WaveletVariance;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/**
 * The bias that gaps give the wavelet variance, beside that of linear interpolation: the mean estimate with gaps over
 * the mean estimate from the same paths without them.
 */
final class VarianceWithGaps {
    private static final int LENGTH = 1000;
    private static final int LEVELS = 5;
    private static final double MISSING = 0.24;
    private static final long SEED = 2010;

    /** A causal window of this length is read at the last row, so it leaves room for the filter of the last level. */
    private static final int WINDOW = 512;

    private VarianceWithGaps() {}

    static void write(StudyPage page, int paths) {
        page.header("series", "24% scattered", "the same, interpolated", "one outage of 24%", "24% scattered, causal");
        for (Battery.Kind kind : Battery.KINDS) {
            if (Arrays.stream(kind.draw(Battery.of(SEED, 0, LENGTH))).allMatch(Double::isFinite)) {
                double[][] sums = new double[6][LEVELS];
                for (int path = 0; path < paths; path++) {
                    add(kind, path, sums);
                }
                page.row(
                        kind.name(),
                        bias(sums[1], sums[0]),
                        bias(sums[2], sums[0]),
                        bias(sums[3], sums[0]),
                        bias(sums[5], sums[4]));
            }
        }
    }

    private static void add(Battery.Kind kind, int path, double[][] sums) {
        Battery battery = Battery.of(SEED, path, LENGTH);
        double[] whole = kind.draw(battery);
        double[] scattered = battery.withGaps(whole, MISSING);
        scattered[0] = whole[0];
        scattered[LENGTH - 1] = whole[LENGTH - 1];
        List<double[]> versions =
                List.of(whole, scattered, interpolated(scattered), battery.withOutage(whole, MISSING));
        for (int version = 0; version < versions.size(); version++) {
            WaveletVariance estimate = WaveletVariance.unbiasedWithGaps(versions.get(version), Wavelet.LA8, LEVELS);
            for (int level = 1; level <= LEVELS; level++) {
                sums[version][level - 1] += estimate.variance(level);
            }
        }
        // A causal estimate costs five times as much.
        for (int version = 0; version < 2 && path % 4 == 0; version++) {
            RunningVariance running = RunningVariance.causal(versions.get(version), Wavelet.LA8, LEVELS);
            for (int level = 1; level <= LEVELS; level++) {
                sums[4 + version][level - 1] += running.next(WINDOW)[LENGTH - 1];
            }
        }
    }

    private static double[] interpolated(double[] series) {
        int[] rows =
                IntStream.range(0, LENGTH).filter(t -> !Double.isNaN(series[t])).toArray();
        UnivariateFunction line = new LinearInterpolator()
                .interpolate(
                        Arrays.stream(rows).asDoubleStream().toArray(),
                        Arrays.stream(rows).mapToDouble(t -> series[t]).toArray());
        return IntStream.range(0, LENGTH).mapToDouble(line::value).toArray();
    }

    private static String bias(double[] estimates, double[] truths) {
        return IntStream.range(0, LEVELS)
                .mapToObj(i -> String.valueOf(Math.round(100 * (estimates[i] / truths[i] - 1))))
                .collect(Collectors.joining(" / "));
    }
}
