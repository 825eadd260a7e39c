package org.wavelets.studies.bivariate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.DelayedPair;

/**
 * Section 3 of Bruzda's paper: the error of the phase-based delay against that of the cross-correlator, under model
 * (68) with a delay of 1. As there, the cross-correlator uses la12 and searches 10 lags on both sides of the truth.
 */
final class DelayAccuracy {
    private static final int TRUE_DELAY = 1;
    private static final int RANGE = 10;
    private static final int ESTIMATORS = 5;
    private static final double[] SIGNAL_TO_NOISE = {0.5, 1, 2, 3, 4};
    private static final int[] COEFFICIENTS = {30, 60, 120, 255, 2500};
    private static final Intervals UNUSED = Intervals.of(0.95, Kernel.NONE, 0);
    private static final HilbertCoherence HILBERT = HilbertCoherence.of(Trials.FILTERS, UNUSED);
    private static final WaveletCorrelation REAL = WaveletCorrelation.of(Wavelet.LA12, UNUSED);

    private DelayAccuracy() {}

    static void write(int paths) {
        Trials.paragraph("RMSE in rows over " + paths + " paths, at levels 2 / 3 / 4.");
        Trials.header(
                "SNR",
                "coefficients",
                "phase (66)",
                "rounded (66*)",
                "refined",
                "covariance peak (65)",
                "correlation peak",
                "levels where (66) beats (65)");
        for (double ratio : SIGNAL_TO_NOISE) {
            for (int count : COEFFICIENTS) {
                report(ratio, count, paths);
            }
        }
    }

    private static void report(double ratio, int count, int paths) {
        double[] errors = new double[3 * ESTIMATORS];
        for (int i = 0; i < 3; i++) {
            int level = i + 2;
            double[] squares = Trials.mean(paths, path -> squaredErrors(ratio, count, level, path));
            for (int estimator = 0; estimator < ESTIMATORS; estimator++) {
                errors[3 * estimator + i] = Math.sqrt(squares[estimator]);
            }
        }
        Object[] cells = new Object[ESTIMATORS + 3];
        cells[0] = ratio;
        cells[1] = count;
        for (int estimator = 0; estimator < ESTIMATORS; estimator++) {
            cells[2 + estimator] = Trials.joined("%.2f", 1, errors, 3 * estimator, 3);
        }
        cells[ESTIMATORS + 2] =
                IntStream.range(0, 3).filter(i -> errors[i] < errors[9 + i]).count();
        Trials.row(cells);
    }

    private static double[] squaredErrors(double ratio, int count, int level, int path) {
        int length = count + (int) Trials.FILTERS.width(level) - 1;
        DelayedPair.SamplePath sample = DelayedPair.of(length, 1, TRUE_DELAY)
                .withReference(Population.PERSISTENCE, ratio * ratio)
                .sample(Trials.SEED, path);
        double[] series = sample.series();
        double[] reference = sample.reference();
        CoherenceLevel phase =
                HILBERT.unbiased(series, reference, level).levels().get(level - 1);
        // The real filter is one row shorter, and dropping that row at opposite ends centres the range on the truth.
        CrossCorrelation lags = REAL.unbiased(
                        Arrays.copyOfRange(series, TRUE_DELAY, length),
                        Arrays.copyOfRange(reference, 0, length - TRUE_DELAY),
                        level,
                        j -> RANGE)
                .get(level - 1)
                .lags();
        double[] errors = {
            phase.delay().value() - TRUE_DELAY,
            Math.round(phase.delay().value()) - TRUE_DELAY,
            phase.refinedDelay().value() - TRUE_DELAY,
            lags.covarianceDelay(),
            lags.delay().value()
        };
        return Arrays.stream(errors).map(error -> error * error).toArray();
    }
}
