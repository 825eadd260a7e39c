package org.wavelets.studies.lsw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.AutocorrelationWavelets;
import org.wavelets.core.lsw.Periodogram;
import org.wavelets.core.transform.Boundary;

/** The naive rival: running means of the periodogram, with the settings that the truth shows to be best. */
final class RunningMean {
    private static final int SWEEPS = 12;

    private RunningMean() {}

    /** Returns the windows to try, as rows to either side: 2, 3, 4, 6, 8 and so on, up to the whole series. */
    static int[] reaches(int length) {
        return IntStream.iterate(2, r -> r <= length, r -> Integer.bitCount(r) == 1 ? r * 3 / 2 : r * 4 / 3)
                .toArray();
    }

    static double[] of(double[] values, int reach) {
        double[] totals = new double[values.length + 1];
        Arrays.setAll(totals, t -> t == 0 ? 0 : totals[t - 1] + values[t - 1]);
        double[] means = new double[values.length];
        for (int t = 0; t < means.length; t++) {
            int from = Math.max(0, t - reach);
            int to = Math.min(means.length, t + reach + 1);
            means[t] = (totals[to] - totals[from]) / (to - from);
        }
        return means;
    }

    /**
     * Returns each path's error for the window and the correction that are best over all the paths. The corrections are
     * the inverse of A, and the nearest spectrum that is never negative.
     */
    static double[] errors(Wavelet wavelet, List<Trial> trials) {
        int levels = trials.get(0).spectrum().length;
        double[][] matrix = AutocorrelationWavelets.of(wavelet).innerProducts(levels);
        List<Periodogram> periodograms = trials.stream()
                .map(trial -> Periodogram.of(trial.path(), wavelet, levels, Boundary.REFLECT))
                .toList();
        List<double[]> settings = new ArrayList<>();
        int length = trials.get(0).path().length;
        for (int reach : reaches(length)) {
            if (reach < length / 64) {
                continue;
            }
            double[] signed = new double[trials.size()];
            double[] positive = new double[trials.size()];
            for (int i = 0; i < trials.size(); i++) {
                Periodogram periodogram = periodograms.get(i);
                double[][] smooth = new double[levels][];
                Arrays.setAll(smooth, j -> of(periodogram.level(j + 1), reach));
                signed[i] = trials.get(i).error(inverted(smooth, matrix));
                positive[i] = trials.get(i).error(nonNegative(smooth, matrix, SWEEPS));
            }
            settings.addAll(List.of(signed, positive));
        }
        return settings.stream().min(Comparator.comparingDouble(Paths::mean)).orElseThrow();
    }

    /** Returns A⁻¹β at each row. */
    static double[][] inverted(double[][] periodogram, double[][] matrix) {
        double[][] inverse =
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix)).getData();
        double[][] spectrum = new double[matrix.length][periodogram[0].length];
        for (int j = 0; j < matrix.length; j++) {
            for (int i = 0; i < matrix.length; i++) {
                add(spectrum[j], periodogram[i], inverse[j][i]);
            }
        }
        return spectrum;
    }

    /** Returns the S ≥ 0 that minimises S′AS/2 - S′β at each row, by sweeps of projected Gauss-Seidel. */
    static double[][] nonNegative(double[][] periodogram, double[][] matrix, int sweeps) {
        double[][] spectrum = new double[matrix.length][periodogram[0].length];
        for (int step = 0; step < sweeps * matrix.length; step++) {
            int j = step % matrix.length;
            double[] excess = periodogram[j].clone();
            for (int i = 0; i < matrix.length; i++) {
                add(excess, spectrum[i], i == j ? 0 : -matrix[j][i]);
            }
            for (int t = 0; t < excess.length; t++) {
                spectrum[j][t] = Math.max(0, excess[t] / matrix[j][j]);
            }
        }
        return withVarianceOf(periodogram, matrix, spectrum);
    }

    /** Scales a spectrum, in place, to the variance Σ β_j / 2^j. */
    private static double[][] withVarianceOf(double[][] periodogram, double[][] matrix, double[][] spectrum) {
        double[] wanted = new double[spectrum[0].length];
        double[] fitted = new double[wanted.length];
        for (int j = 0; j < matrix.length; j++) {
            add(wanted, periodogram[j], 1.0 / (2 << j));
            for (int i = 0; i < matrix.length; i++) {
                add(fitted, spectrum[i], matrix[j][i] / (2 << j));
            }
        }
        for (double[] level : spectrum) {
            Arrays.setAll(level, t -> level[t] * wanted[t] / fitted[t]);
        }
        return spectrum;
    }

    private static void add(double[] target, double[] values, double factor) {
        for (int t = 0; t < target.length; t++) {
            target[t] += factor * values[t];
        }
    }
}
