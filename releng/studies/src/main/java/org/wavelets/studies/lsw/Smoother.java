package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wavelets.core.lsw.HaarFiszEstimator;
import org.wavelets.core.lsw.PowerSmoother;
import org.wavelets.core.transform.Boundary;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/**
 * The smoother's mean squared error on the squares of noise whose variance changes, beside the paper's estimator and
 * the moving average whose window is best for each path. The argument is the number of paths.
 */
public final class Smoother {
    static final List<String> KINDS = List.of("constant", "jumps", "smooth");

    private static final int SEED = 74;
    private static final int LENGTH = 1000;
    private static final HaarFiszEstimator PAPER = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);

    private Smoother() {}

    public static void main(String[] args) throws IOException {
        int paths = Paths.count(args, 200);
        StudyPage page = new StudyPage();
        page.paragraph("# Study: the Haar-Fisz Smoother");
        page.paragraph("`releng/study lsw.Smoother` writes this page, from " + paths + " paths for each row.");
        page.paragraph("## Squared noise");
        page.paragraph("""
                The mean squared error of the variance, from the squares of 1,000 values. The last \
                column is no estimator: the truth
                chooses its window for each path.
                """);
        page.header("variance, noise", "default", "paper", "paper, invariant", "best moving average");
        for (String kind : KINDS) {
            for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.STUDENT_5)) {
                Paths.row(
                        page,
                        kind + ", " + noise.description(),
                        4,
                        Paths.means(paths, p -> errors(trial(kind, noise, p))));
            }
        }
        discrete(page, paths);
        Paths.save(page, "haar-fisz", args);
    }

    private static void discrete(StudyPage page, int paths) {
        page.paragraph("## Ticks and counts");
        page.paragraph("The root mean squared error relative to the true mean, at 2,048 rows.");
        page.header("series", "default", "paper");
        // Rounding to the battery's ticks leaves a third of the values at ±1, and 0.37% of them at ±2.
        Paths.row(
                page,
                "squared ticks, two thirds 0",
                3,
                relativeErrors(paths, t -> 0.3445, b -> Paths.squares(b.ticks())));
        Paths.row(page, "events in 3% of rows", 3, relativeErrors(paths, t -> 0.03, b -> b.events(0.03)));
        for (double mean : new double[] {0.2, 1, 5}) {
            Paths.row(page, "counts, mean " + mean, 3, relativeErrors(paths, t -> mean, b -> b.counts(t -> mean)));
        }
        IntToDoubleFunction step = t -> t < 1300 ? 0.3 : 1.2;
        Paths.row(page, "counts, from 0.3 to 1.2", 3, relativeErrors(paths, step, b -> b.counts(step)));
        IntToDoubleFunction wave = t -> Math.exp(Math.sin(t / 130.0) + Math.sin(t / 410.0));
        Paths.row(page, "counts, a smooth mean near 1", 3, relativeErrors(paths, wave, b -> b.counts(wave)));
    }

    private static double[] relativeErrors(int paths, IntToDoubleFunction mean, Function<Battery, double[]> draw) {
        return Paths.roots(Paths.means(paths, path -> {
            double[] power = draw.apply(Battery.of(SEED, path, 2048));
            return Stream.of(PowerSmoother.smooth(power, Boundary.REFLECT), PAPER.smooth(power))
                    .mapToDouble(smooth -> {
                        Arrays.setAll(smooth, t -> smooth[t] / mean.applyAsDouble(t) - 1);
                        return Paths.mean(Paths.squares(smooth));
                    })
                    .toArray();
        }));
    }

    /** Returns a variance of a kind, as the spectrum's one level, and the squares of noise that has it. */
    static Trial trial(String kind, Noise noise, int path) {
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
        return new Trial(new double[][] {truth}, power);
    }

    private static double[] errors(Trial trial) {
        double[] truth = trial.spectrum()[0];
        double[] power = trial.path();
        double best = Double.POSITIVE_INFINITY;
        for (int reach = 4; reach <= 2 * LENGTH; reach *= 2) {
            best = Math.min(best, Paths.squaredError(RunningMean.of(power, reach), truth));
        }
        return new double[] {
            Paths.squaredError(PowerSmoother.smooth(power, Boundary.REFLECT), truth),
            Paths.squaredError(PAPER.smooth(power), truth),
            Paths.squaredError(PAPER.withTranslationInvariance(Boundary.REFLECT).smooth(power), truth),
            best
        };
    }
}
