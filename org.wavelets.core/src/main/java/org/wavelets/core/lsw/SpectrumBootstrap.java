package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.simulate.LswProcess;
import org.wavelets.core.work.Workers;

/**
 * Measures an estimator's error on paths drawn from its own estimate. Errors are taken in amplitude, the square root
 * of power, where they are nearly symmetric; only their running squares are kept, not the replicates.
 */
final class SpectrumBootstrap {
    /** Long series are estimated one at a time, to bound the memory. */
    private static final int POINTS_AT_ONCE = 1 << 20;

    private final int length;
    private final int levels;
    private final LswProcess process;
    private final double[][] truth;

    SpectrumBootstrap(Wavelet wavelet, ObservedRows rows, double[][] curves, int levels) {
        this.levels = levels;
        double[][] spectrum = new double[curves.length][];
        Arrays.setAll(
                spectrum,
                index -> rows.atRows(
                        Arrays.stream(curves[index]).map(s -> Math.max(0, s)).toArray()));
        length = spectrum[0].length;
        process = LswProcess.of(wavelet, spectrum);
        truth = amplitudes(curves);
    }

    /** Returns the root mean squared error on cells: of the local variance at index 0, then of each level. */
    double[][] errors(Function<double[], double[][]> estimator, int replicates, long seed, DoubleConsumer progress) {
        double[][] squares = new double[truth.length][];
        Arrays.setAll(squares, i -> new double[truth[i].length]);
        int batch = Math.max(1, Math.min(2 * Workers.parallelism(), POINTS_AT_ONCE / length));
        for (int done = 0; done < replicates; done += batch) {
            int first = done;
            double[][][] estimates = new double[Math.min(batch, replicates - done)][][];
            Workers.forEach(
                    estimates.length, i -> estimates[i] = amplitudes(estimator.apply(process.sample(seed, first + i))));
            for (double[][] estimate : estimates) {
                addSquares(estimate, squares);
            }
            progress.accept((double) (done + estimates.length) / replicates);
        }
        for (double[] row : squares) {
            Arrays.setAll(row, c -> Math.sqrt(row[c] / replicates));
        }
        return squares;
    }

    private void addSquares(double[][] estimate, double[][] squares) {
        for (int i = 0; i < squares.length; i++) {
            for (int c = 0; c < squares[i].length; c++) {
                double error = estimate[i][c] - truth[i][c];
                squares[i][c] += error * error;
            }
        }
    }

    private double[][] amplitudes(double[][] curves) {
        double[][] amplitudes = new double[levels + 1][];
        double[] variance = new double[curves[0].length];
        for (int level = 1; level <= levels; level++) {
            Curves.addScaled(variance, Curves.resample(curves[level - 1], variance.length), 1);
            amplitudes[level] = Arrays.stream(curves[level - 1])
                    .map(SpectrumBootstrap::amplitude)
                    .toArray();
        }
        amplitudes[0] =
                Arrays.stream(variance).map(SpectrumBootstrap::amplitude).toArray();
        return amplitudes;
    }

    /** The paper's estimate may be negative, so the sign is kept. */
    static double amplitude(double power) {
        return Math.copySign(Math.sqrt(Math.abs(power)), power);
    }
}
