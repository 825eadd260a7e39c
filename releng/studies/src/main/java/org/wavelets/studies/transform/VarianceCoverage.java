package org.wavelets.studies.transform;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.ChiSquare;
import org.wavelets.core.transform.WaveletVariance;

/**
 * How often the wavelet variance's 95% intervals hold the truth, beside waveslim's default rule.
 *
 * <p>Arguments: the length (1024), the wavelet (la8) and the number of paths (2000).
 */
public final class VarianceCoverage {
    private static final int LEVELS = 6;
    private static final int TRUTH_LENGTH = 1 << 22;
    private static final int BURN_IN = 500;

    private VarianceCoverage() {}

    public static void main(String[] args) {
        int length = args.length > 0 ? Integer.parseInt(args[0]) : 1024;
        Wavelet wavelet = args.length > 1 ? Wavelet.fromId(args[1]) : Wavelet.LA8;
        int paths = args.length > 2 ? Integer.parseInt(args[2]) : 2000;
        int levels = Math.min(LEVELS, wavelet.maxLevel(length));
        StringBuilder header = new StringBuilder("| process |");
        for (int level = 1; level <= levels; level++) {
            header.append(" level ").append(level).append(" |");
        }
        System.out.println(header + "\n|---|" + "---|".repeat(levels));
        processes()
                .forEach((name, process) ->
                        System.out.println("| " + name + " |" + row(process, wavelet, levels, length, paths)));
    }

    private static Map<String, Function<SplittableRandom, DoubleSupplier>> processes() {
        Map<String, Function<SplittableRandom, DoubleSupplier>> processes = new LinkedHashMap<>();
        processes.put("Gaussian white noise", random -> random::nextGaussian);
        processes.put("AR(1), 0.9", random -> autoregression(random, 0.9, 0));
        processes.put("random walk", random -> autoregression(random, 1, 0));
        processes.put(
                "AR(2), peak at period 12",
                random -> autoregression(random, 2 * 0.97 * Math.cos(Math.PI / 6), -0.97 * 0.97));
        processes.put(
                "Laplace white noise", random -> () -> random.nextGaussian() * Math.sqrt(random.nextExponential()));
        processes.put("GARCH(1,1), 0.1 and 0.85", VarianceCoverage::garch);
        return processes;
    }

    private static String row(
            Function<SplittableRandom, DoubleSupplier> process, Wavelet wavelet, int levels, int length, int paths) {
        SplittableRandom random = new SplittableRandom(1);
        WaveletVariance truth = WaveletVariance.unbiased(sample(process.apply(random), TRUTH_LENGTH), wavelet, levels);
        int[] ours = new int[levels + 1];
        int[] theirs = new int[levels + 1];
        for (int path = 0; path < paths; path++) {
            WaveletVariance estimate = WaveletVariance.unbiased(sample(process.apply(random), length), wavelet, levels);
            for (int level = 1; level <= levels; level++) {
                double target = truth.variance(level);
                ours[level] += estimate.lower(level, 0.95) <= target && target <= estimate.upper(level, 0.95) ? 1 : 0;
                double freedom = Math.max(1, Math.scalb((double) estimate.count(level), -level));
                double pivot = freedom * estimate.variance(level) / target;
                theirs[level] +=
                        ChiSquare.quantile(freedom, 0.025) <= pivot && pivot <= ChiSquare.quantile(freedom, 0.975)
                                ? 1
                                : 0;
            }
        }
        StringBuilder row = new StringBuilder();
        for (int level = 1; level <= levels; level++) {
            row.append(String.format(
                    Locale.ROOT, " %.1f (%.1f) |", 100.0 * ours[level] / paths, 100.0 * theirs[level] / paths));
        }
        return row.toString();
    }

    private static double[] sample(DoubleSupplier process, int length) {
        double[] values = new double[BURN_IN + length];
        Arrays.setAll(values, t -> process.getAsDouble());
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    private static DoubleSupplier autoregression(SplittableRandom random, double first, double second) {
        double[] past = new double[2];
        return () -> {
            double value = first * past[0] + second * past[1] + random.nextGaussian();
            past[1] = past[0];
            past[0] = value;
            return value;
        };
    }

    private static DoubleSupplier garch(SplittableRandom random) {
        double[] variance = {1};
        return () -> {
            double value = Math.sqrt(variance[0]) * random.nextGaussian();
            variance[0] = 0.05 + 0.1 * value * value + 0.85 * variance[0];
            return value;
        };
    }
}
