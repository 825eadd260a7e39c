package org.wavelets.studies.memory;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.LogVolatility;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.studies.StudyPage;

/**
 * The exact method away from the paper's design: other lengths, filters, memories and kinds of noise.
 */
final class Calibration {
    private static final long SEED = 2;

    private final StudyPage page;
    private final int pathCount;
    private int rows;

    private Calibration(StudyPage page, int pathCount) {
        this.page = page;
        this.pathCount = pathCount;
    }

    static void addTo(StudyPage page, int pathCount) {
        page.paragraph("""
                ## Other lengths, filters and noise

                `exact` on %d paths a row, with 95%% intervals. Innovations have variance 1 and the noise the variance
                shown, known unless it says estimated. The squared-return rows use the log squares of simulated Gaussian
                returns, with innovations of variance 0.35.

                Intervals are too narrow for Haar from d = 1.2 on, where the node warns and a longer wavelet mends it.
                The last row is white noise with its noise estimated, which fits every d, as its interval says.
                """.formatted(pathCount));
        page.header(
                "wavelet",
                "length",
                "d",
                "noise",
                "bias",
                "RMSE",
                "coverage",
                "fit rejected at 5%",
                "weakly identified",
                "no estimate");
        Calibration study = new Calibration(page, pathCount);
        for (int length : new int[] {32, 100, 5000}) {
            study.gaussian(Wavelet.HAAR, length, 0.3, 0, false);
        }
        for (double d : new double[] {-0.8, -0.4, 0, 0.7, 1, 1.2, 1.35}) {
            study.gaussian(Wavelet.HAAR, 512, d, 0, false);
        }
        study.gaussian(Wavelet.D4, 512, 1.8, 0, false);
        study.gaussian(Wavelet.LA8, 512, 0.4, 1, false);
        study.gaussian(Wavelet.LA8, 2000, 2.7, 1, false);
        study.gaussian(Wavelet.D20, 2000, 0.4, 1, false);
        study.gaussian(Wavelet.HAAR, 512, 0.4, 1, true);
        study.gaussian(Wavelet.HAAR, 5000, 0.4, 1, true);
        study.gaussian(Wavelet.HAAR, 5000, 0.4, 0, true);
        study.gaussian(Wavelet.HAAR, 5000, 1, 10, true);
        study.squaredReturns(2500, Noise.SQUARED_RETURN, "squared-return");
        study.squaredReturns(2500, Noise.ofVariance(Noise.SQUARED_RETURN.variance()), "the same, taken for Gaussian");
        study.gaussian(Wavelet.HAAR, 512, 0, 0, true);
    }

    /** The innovations have variance 1. */
    private void gaussian(Wavelet wavelet, int length, double d, int noise, boolean estimated) {
        double[][] paths = paths(FractionalProcess.of(length, d, 1, noise));
        print(
                wavelet,
                d,
                paths,
                estimated ? Noise.ESTIMATED : Noise.ofVariance(noise),
                noise + (estimated ? ", estimated" : ""));
    }

    /** Returns with a log variance like that of a stock index: d = 0.45 and innovations of variance 0.35. */
    private void squaredReturns(int length, Noise assumed, String label) {
        double d = 0.45;
        double[][] paths = paths(FractionalProcess.of(length, d, 0.35, 0));
        FractionalProcess returns = FractionalProcess.of(length, 0, 1e-4, 0);
        for (int number = 0; number < paths.length; number++) {
            double[] path = paths[number];
            double[] shocks = returns.sample(SEED + 1, number).values();
            Arrays.setAll(path, t -> LogVolatility.squaredReturn(1, Math.exp(Math.exp(path[t] / 2) * shocks[t])));
        }
        print(Wavelet.HAAR, d, paths, assumed, label);
    }

    private double[][] paths(FractionalProcess process) {
        double[][] paths = new double[pathCount][];
        int first = rows++ * pathCount;
        Arrays.setAll(paths, number -> process.sample(SEED, first + number).values());
        return paths;
    }

    private void print(Wavelet wavelet, double d, double[][] paths, Noise noise, String label) {
        Tally tally = Tally.of(MemoryEstimator.of(MemoryMethod.EXACT, wavelet, noise), paths, d);
        page.row(
                wavelet.id(),
                paths[0].length,
                d,
                label,
                Tally.decimal(tally.bias()),
                Tally.decimal(tally.rmse()),
                StudyPage.percent(tally.coverage()),
                StudyPage.percent(tally.rejected()),
                StudyPage.percent(tally.weak()),
                StudyPage.percent(tally.undefined()));
    }
}
