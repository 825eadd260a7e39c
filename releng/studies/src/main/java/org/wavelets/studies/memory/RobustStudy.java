package org.wavelets.studies.memory;

import static org.wavelets.studies.StudyPage.number;
import static org.wavelets.studies.StudyPage.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.memory.RobustEstimate;
import org.wavelets.core.memory.RobustMemory;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.studies.StudyPage;
import org.wavelets.studies.memory.Peers.Answer;

/**
 * The robust estimate of d over the battery, beside the exact method, local Whittle and R's fracdiff. It writes
 * docs/studies/robust-memory.md. Arguments: the paths per cell (400) and the seed (3).
 */
public final class RobustStudy {
    private static final int[] LENGTHS = {512, 2048};

    /** fracdiff and the longest series are slow, and get one path in so many. */
    private static final int THINNING = 10;

    private final StudyPage page = new StudyPage();
    private final int paths;
    private final long seed;

    /** Over the paths that have an estimate. */
    private record Score(double bias, double squaredError, double coverage, double width, double claims) {
        static Score of(List<Answer> all, double truth) {
            List<Answer> answers =
                    all.stream().filter(answer -> !Double.isNaN(answer.d())).toList();
            return new Score(
                    mean(answers, answer -> answer.d() - truth),
                    mean(answers, answer -> Math.pow(answer.d() - truth, 2)),
                    mean(answers, answer -> answer.lower() <= truth && truth <= answer.upper() ? 1 : 0),
                    mean(answers, answer -> answer.upper() - answer.lower()),
                    mean(answers, answer -> answer.claims() ? 1 : 0));
        }

        static Score of(List<double[]> series, Function<double[], Answer> estimator, double truth) {
            return of(series.stream().map(estimator).toList(), truth);
        }

        double rmse() {
            return Math.sqrt(squaredError);
        }
    }

    private RobustStudy(int paths, long seed) {
        this.paths = paths;
        this.seed = seed;
    }

    public static void main(String[] args) throws IOException {
        RobustStudy study = new RobustStudy(
                args.length > 0 ? Integer.parseInt(args[0]) : 400, args.length > 1 ? Long.parseLong(args[1]) : 3);
        study.page.paragraph("""
                # The robust estimate of long memory

                `releng/study memory.RobustStudy %d %d` writes this page; it needs R with fracdiff. Each cell has %1$d
                paths, which leaves a coverage with a sampling error of about a point. Intervals are 95%%. "Claims" is
                the share of paths with `Long memory` true, or for the other estimators with an interval above 0. The
                [method](../methods/robust-memory.md) was tuned on these kinds of series, mostly with other seeds.

                Local Whittle uses n^0.65 frequencies. fracdiff gets the first tenth of the paths, and the ARMA orders
                (0,0), (1,0) or (0,1) of least BIC. It keeps d within 0 to 0.5, which helps it wherever d is 0. The
                standard errors that it prints are often far too small, so it gets those of the Fisher information.
                `exact` and both peers get a series with gaps closed up. `Long memory` is false for a plain random walk.
                """.formatted(study.paths, study.seed));
        study.pure();
        for (int length : LENGTHS) {
            study.battery(length);
        }
        study.basta();
        study.byLength("The battery at other lengths", RobustMemory.of(), MemoryCase.battery(), 60, 200, 10_000);
        study.byLength("Hard cases", RobustMemory.of(), MemoryCase.hard(), 200, 512, 2048);
        study.byLength(
                "Log volatility, with a stated noise variance of 0.26",
                RobustMemory.of(Noise.GARMAN_KLASS),
                MemoryCase.volatility(),
                512,
                2048,
                5000);
        study.page.save(Path.of("docs/studies/robust-memory.md"));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static Function<double[], Answer> robust(RobustMemory estimator) {
        return path -> {
            RobustEstimate estimate = estimator.estimate(path);
            return new Answer(estimate.d(), estimate.lower(), estimate.upper(), estimate.hasLongMemory());
        };
    }

    private static Function<double[], Answer> classic(MemoryMethod method, Noise noise) {
        return path -> {
            MemoryEstimate estimate =
                    MemoryEstimator.of(method, Wavelet.HAAR, noise).estimate(Peers.closedUp(path));
            return Answer.of(estimate.d(), estimate.lower(), estimate.upper());
        };
    }

    private void pure() {
        page.paragraph("## Pure processes");
        page.header(
                "process", "rows", "bias", "RMSE", "over `exact`'s", "covers", "width", "`exact`'s width", "claims");
        for (int length : LENGTHS) {
            for (MemoryCase kind : MemoryCase.pure()) {
                List<double[]> series = kind.paths(seed, length, paths);
                Score robust = Score.of(series, robust(RobustMemory.of()), kind.d());
                Score exact = Score.of(series, classic(MemoryMethod.EXACT, Noise.NONE), kind.d());
                page.row(
                        kind.name(),
                        length,
                        number(robust.bias, 3),
                        number(robust.rmse(), 3),
                        number(robust.rmse() / exact.rmse(), 2),
                        percent(robust.coverage),
                        number(robust.width, 2),
                        number(exact.width, 2),
                        percent(robust.claims));
            }
        }
    }

    private void battery(int length) throws IOException {
        page.paragraph("## The battery at " + length + " rows\n\nThe other estimators' cells give RMSE and coverage.");
        page.header("series", "d", "bias", "RMSE", "covers", "width", "claims", "`exact`", "local Whittle", "fracdiff");
        List<MemoryCase> kinds = MemoryCase.battery();
        int few = paths / THINNING;
        List<Answer> fracdiff = Peers.fracdiff(kinds.stream()
                .flatMap(kind -> kind.paths(seed, length, few).stream())
                .toList());
        List<List<Score>> all = new ArrayList<>();
        List<List<Score>> nulls = new ArrayList<>();
        for (MemoryCase kind : kinds) {
            List<double[]> series = kind.paths(seed, length, paths);
            Score robust = Score.of(series, robust(RobustMemory.of()), kind.d());
            List<Score> scores = List.of(
                    robust,
                    Score.of(series, classic(MemoryMethod.EXACT, Noise.NONE), kind.d()),
                    Score.of(series, Peers::localWhittle, kind.d()),
                    Score.of(fracdiff.subList(all.size() * few, (all.size() + 1) * few), kind.d()));
            all.add(scores);
            if (kind.d() == 0) {
                nulls.add(scores);
            }
            page.row(
                    kind.name(),
                    kind.d(),
                    number(robust.bias, 3),
                    number(robust.rmse(), 3),
                    percent(robust.coverage),
                    number(robust.width, 2),
                    percent(robust.claims),
                    brief(scores.get(1)),
                    brief(scores.get(2)),
                    brief(scores.get(3)));
        }
        page.header(
                "over all " + kinds.size() + " series", "RMSE", "median cell's RMSE", "covers", "claims where d = 0");
        List<String> names = List.of("`robust`", "`exact`", "local Whittle", "fracdiff");
        for (String name : names) {
            int i = names.indexOf(name);
            double[] errors = all.stream()
                    .mapToDouble(scores -> scores.get(i).rmse())
                    .sorted()
                    .toArray();
            page.row(
                    name,
                    number(Math.sqrt(mean(all, scores -> scores.get(i).squaredError)), 3),
                    number(errors[errors.length / 2], 3),
                    percent(mean(all, scores -> scores.get(i).coverage)),
                    percent(mean(nulls, scores -> scores.get(i).claims)));
        }
    }

    private static String brief(Score score) {
        return number(score.rmse(), 3) + ", " + percent(score.coverage);
    }

    private void basta() {
        page.paragraph("""
                ## Bašta's grid

                512 rows with noise of known variance 0.26; the ratio is σ_E²/σ_Z². A cell gives the RMSE of `robust`
                and of `basta`, his Approach B, and then `robust`'s coverage.
                """);
        page.header(BastaMonteCarlo.gridTitles());
        List<Double> ratios = new ArrayList<>();
        double noise = Noise.GARMAN_KLASS.variance();
        long cell = 0;
        for (double ratio : BastaMonteCarlo.RATIOS) {
            List<Object> cells = new ArrayList<>(List.of(ratio));
            for (double d : BastaMonteCarlo.MEMORIES) {
                FractionalProcess process = FractionalProcess.of(LENGTHS[0], d, ratio * noise, noise);
                long cellSeed = seed + (++cell << Integer.SIZE);
                List<double[]> series = IntStream.range(0, paths)
                        .mapToObj(path -> process.sample(cellSeed, path).values())
                        .toList();
                Score robust = Score.of(series, robust(RobustMemory.of(Noise.GARMAN_KLASS)), d);
                Score basta = Score.of(series, classic(MemoryMethod.BASTA, Noise.GARMAN_KLASS), d);
                ratios.add(robust.rmse() / basta.rmse());
                cells.add(number(robust.rmse(), 3) + " / " + number(basta.rmse(), 3) + ", " + percent(robust.coverage));
            }
            page.row(cells.toArray());
        }
        page.paragraph(
                "`robust`'s RMSE is on average %s times B's, and at most %s times. It is the lower in %d of %d cells."
                        .formatted(
                                number(mean(ratios, ratio -> ratio), 2),
                                number(Collections.max(ratios), 2),
                                ratios.stream().filter(ratio -> ratio < 1).count(),
                                ratios.size()));
    }

    private void byLength(String title, RobustMemory estimator, List<MemoryCase> kinds, int... lengths) {
        page.paragraph("## " + title + "\n\nA cell gives `robust`'s bias, coverage and claims, from half the"
                + " paths, or a tenth above 2,048 rows.");
        page.header("series", "d", lengths[0] + " rows", lengths[1] + " rows", lengths[2] + " rows");
        for (MemoryCase kind : kinds) {
            List<Object> cells = new ArrayList<>(List.of(kind.name(), kind.d()));
            for (int length : lengths) {
                int count = paths / (length > LENGTHS[1] ? THINNING : 2);
                Score score = Score.of(kind.paths(seed, length, count), robust(estimator), kind.d());
                cells.add(number(score.bias, 2) + ", " + percent(score.coverage) + ", " + percent(score.claims));
            }
            page.row(cells.toArray());
        }
    }
}
