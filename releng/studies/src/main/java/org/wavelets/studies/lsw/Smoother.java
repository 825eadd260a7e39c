package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavelets.core.lsw.HaarFiszEstimator;
import org.wavelets.core.lsw.PowerSmoother;
import org.wavelets.core.transform.Boundary;

/**
 * The smoother's mean squared error on the squares of noise whose variance changes, beside the paper's estimator and
 * the moving average whose window is best for each path. The argument is the number of paths.
 */
public final class Smoother {
    private static final int SEED = 74;
    private static final int LENGTH = 1000;
    private static final HaarFiszEstimator PAPER = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);

    private Smoother() {}

    public static void main(String[] args) {
        int paths = Paths.count(args, 200);
        Paths.header("variance, noise", "default", "paper", "paper, invariant", "best moving average");
        for (String kind : List.of("constant", "jumps", "smooth")) {
            for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.STUDENT_5)) {
                Paths.row(kind + ", " + noise.description(), "%.4f", Paths.means(paths, p -> errors(kind, noise, p)));
            }
        }
    }

    private static double[] errors(String kind, Noise noise, int path) {
        Shapes shapes = new Shapes(SEED + path);
        DoubleUnaryOperator curve =
                switch (kind) {
                    case "jumps" -> shapes.steps(shapes.times(shapes.between(1, 4)), 0);
                    case "smooth" -> shapes.series(shapes.between(2, 6), true);
                    default -> z -> 1;
                };
        double[] truth = new double[LENGTH];
        Arrays.setAll(truth, t -> curve.applyAsDouble((t + 0.5) / LENGTH));
        double[] power = noise.sample(LENGTH, SEED, path);
        Arrays.setAll(power, t -> truth[t] * power[t] * power[t]);
        double best = Double.POSITIVE_INFINITY;
        for (int reach = 4; reach <= 2 * LENGTH; reach *= 2) {
            best = Math.min(best, error(movingAverage(power, reach), truth));
        }
        return new double[] {
            error(PowerSmoother.smooth(power, Boundary.REFLECT), truth),
            error(PAPER.smooth(power), truth),
            error(PAPER.withTranslationInvariance(Boundary.REFLECT).smooth(power), truth),
            best
        };
    }

    private static double[] movingAverage(double[] values, int reach) {
        double[] totals = new double[LENGTH + 1];
        Arrays.setAll(totals, t -> t == 0 ? 0 : totals[t - 1] + values[t - 1]);
        double[] means = new double[LENGTH];
        for (int t = 0; t < LENGTH; t++) {
            int from = Math.max(0, t - reach);
            int to = Math.min(LENGTH, t + reach + 1);
            means[t] = (totals[to] - totals[from]) / (to - from);
        }
        return means;
    }

    private static double error(double[] estimate, double[] truth) {
        double[] squares = new double[LENGTH];
        Arrays.setAll(squares, t -> Math.pow(estimate[t] - truth[t], 2));
        return Paths.mean(squares);
    }
}
