package org.wavelets.studies.leadlag;

import static org.wavelets.studies.StudyPage.number;
import static org.wavelets.studies.StudyPage.percent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.bivariate.LeadLagResult.Leader;
import org.wavelets.core.bivariate.LeadLagResult.Pattern;
import org.wavelets.core.stats.Robust;
import org.wavelets.studies.StudyPage;
import org.wavelets.studies.leadlag.Draw.Model;

/** Lead and Lag's defaults on linked and unrelated pairs. Arguments: the paths in a cell, the seed, a file to write. */
public final class Accuracy {
    private static final int ROWS = 400;
    private static final List<Integer> OTHER_LENGTHS = List.of(60, 200, 1000, 10_000);

    private final StudyPage page = new StudyPage();
    private final int paths;
    private final long seed;

    /** The answers for one path. The rules run only at the main length. */
    record Outcome(Draw draw, LeadLagResult ours, CrossCorrelationRule prewhitened, CrossCorrelationRule plain) {
        boolean right() {
            return ours.sign() == draw.sign() && Math.abs(error()) <= 0.5;
        }

        boolean right(CrossCorrelationRule rule) {
            return rule.sign() == draw.sign() && Math.abs(rule.delay() - draw.delay()) <= 0.5;
        }

        double error() {
            return ours.delay().value() - draw.delay();
        }

        boolean wrongLeader() {
            return ours.leader() == Leader.SERIES && draw.delay() >= 0
                    || ours.leader() == Leader.REFERENCE && draw.delay() <= 0;
        }

        boolean covered() {
            return ours.delay().lower() <= draw.delay()
                    && draw.delay() <= ours.delay().upper();
        }

        boolean several() {
            return ours.pattern() == Pattern.FEEDBACK || ours.pattern() == Pattern.SEVERAL_DELAYS;
        }
    }

    Accuracy(int paths, long seed) {
        this.paths = paths;
        this.seed = seed;
    }

    public static void main(String[] args) throws IOException {
        Accuracy study = new Accuracy(
                args.length > 0 ? Integer.parseInt(args[0]) : 300, args.length > 1 ? Long.parseLong(args[1]) : 2026);
        study.write();
        if (args.length > 2) {
            study.page.save(Path.of(args[2]));
        }
    }

    private void write() {
        page.paragraph("""
                # Study: Lead and Lag

                ```sh
                releng/study leadlag.Accuracy %d %d docs/studies/lead-lag.md
                ```

                Each cell has %d pairs of 400 rows unless its heading says otherwise; there are half as many
                at 1,000 rows and a twentieth at 10,000. Sign and delay are random, up to 15 rows in either
                direction (10 at 60 rows). All settings are the library's defaults. Two rules search the same lags:

                - *plain*: the largest cross-correlation in size, refined by a parabola, with Bonferroni's test.
                - *prewhitened*: the same after both series pass through the reference's autoregression, as Box and
                  Jenkins advise.

                *Right* means the true sign, and the delay within half a row; ours must also be linked, but the rules
                need not be. *Wrong leader* is a lagging or simultaneous series said to lead. *Coverage* is that of the
                95%% interval, among linked pairs. *Wrong sign* counts those that have the pattern `one delay`.
                """.formatted(paths, seed, paths));
        page.paragraph("## The battery\n\nThe series is the delayed reference plus another draw of the same kind.");
        links(Links.BATTERY);
        page.paragraph("""
                ## Mixed dynamics and disturbances

                Unless the name says otherwise, the reference is AR(1) with 0.7, the series has white noise of the same
                variance, and both are then disturbed. Under inertia the true delay is where the response starts.
                """);
        links(Links.MIXED);
        page.paragraph("""
                ## Hard pairs

                Most of these hold too little information for half a row, so the interval matters. The plain rule does
                well where the noise is white and the reference clean, which it has no way of knowing.
                """);
        links(Links.HARD);
        page.paragraph("## Fractional delays\n\nErrors are in rows, over the pairs that we call linked.");
        fractions(every(2));
        page.paragraph("## Other lengths\n\nEach cell is right / wrong leader / coverage.");
        lengths(every(4));
        page.paragraph("""
                ## False links at the 5% level

                First come two draws of one kind, then AR(1) noise with 0.3 under something shared.
                """);
        nulls(Nulls.ALL);
        page.paragraph("## Pairs that no one delay describes");
        several();
    }

    /** Every so many of the battery's links and the mixed ones. */
    private static List<Model> every(int stride) {
        List<Model> all =
                Stream.concat(Links.BATTERY.stream(), Links.MIXED.stream()).toList();
        return IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    void links(List<Model> models) {
        page.header(
                "pair",
                "linked",
                "right",
                "wrong leader",
                "coverage",
                "wrong sign",
                "unclear",
                "no one delay",
                "prewhitened: right",
                "plain: right");
        for (Model model : models) {
            List<Outcome> all = run(model, ROWS, false);
            page.row(
                    model.name(),
                    share(all, o -> o.ours().linked()),
                    share(all, Outcome::right),
                    share(all, Outcome::wrongLeader),
                    share(linked(all), Outcome::covered),
                    share(
                            all,
                            o -> o.ours().pattern() == Pattern.ONE_DELAY
                                    && o.ours().sign() != o.draw().sign()),
                    share(all, o -> o.ours().pattern() == Pattern.UNCLEAR),
                    share(all, Outcome::several),
                    share(all, o -> o.right(o.prewhitened())),
                    share(all, o -> o.right(o.plain())));
        }
    }

    void fractions(List<Model> models) {
        page.header("pair", "right", "coverage", "median error", "prewhitened", "RMS error", "prewhitened");
        for (Model model : models) {
            List<Outcome> all = run(model, ROWS, true);
            List<Outcome> linked = linked(all);
            ToDoubleFunction<Outcome> theirs =
                    o -> o.prewhitened().delay() - o.draw().delay();
            page.row(
                    model.name(),
                    share(all, Outcome::right),
                    share(linked, Outcome::covered),
                    medianSize(linked, Outcome::error),
                    medianSize(linked, theirs),
                    rootMeanSquare(linked, Outcome::error),
                    rootMeanSquare(linked, theirs));
        }
    }

    void lengths(List<Model> models) {
        page.header(Stream.concat(Stream.of("pair"), OTHER_LENGTHS.stream().map(n -> n + " rows"))
                .toArray(String[]::new));
        for (Model model : models) {
            List<String> cells = new ArrayList<>(List.of(model.name()));
            for (int length : OTHER_LENGTHS) {
                List<Outcome> all = run(model, length, false);
                cells.add(String.join(
                        " / ",
                        share(all, Outcome::right),
                        share(all, Outcome::wrongLeader),
                        share(linked(all), Outcome::covered)));
            }
            page.row(cells.toArray());
        }
    }

    void nulls(List<Model> models) {
        page.header("pair", "400 rows", "prewhitened", "plain", "60 rows", "200", "1,000", "10,000");
        for (Model model : models) {
            List<Outcome> all = run(model, ROWS, false);
            List<String> cells = new ArrayList<>(List.of(
                    model.name(),
                    share(all, o -> o.ours().linked()),
                    share(all, o -> o.prewhitened().linked()),
                    share(all, o -> o.plain().linked())));
            OTHER_LENGTHS.forEach(
                    n -> cells.add(share(run(model, n, false), o -> o.ours().linked())));
            page.row(cells.toArray());
        }
    }

    void several() {
        page.header("pair", "linked", "feedback", "several delays", "unclear", "one delay");
        for (Model model : Links.SEVERAL) {
            List<Outcome> all = run(model, ROWS, false);
            page.row(
                    model.name(),
                    share(all, o -> o.ours().linked()),
                    share(all, o -> o.ours().pattern() == Pattern.FEEDBACK),
                    share(all, o -> o.ours().pattern() == Pattern.SEVERAL_DELAYS),
                    share(all, o -> o.ours().pattern() == Pattern.UNCLEAR),
                    share(all, o -> o.ours().pattern() == Pattern.ONE_DELAY));
        }
    }

    /** Lengths above the main one get fewer paths: half as many at 1,000 rows, and a twentieth at 10,000. */
    List<Outcome> run(Model model, int length, boolean fractional) {
        int count = length <= ROWS ? paths : paths / (length <= 1000 ? 2 : 20);
        return IntStream.range(0, count)
                .mapToObj(path -> {
                    Draw draw = Draw.of(seed + model.name().hashCode(), path, length, fractional);
                    double[][] pair = model.pair(draw);
                    LeadLagResult ours = LeadLag.DEFAULT.compare(pair[0], pair[1]);
                    int maxLag = Math.max(1, ours.maxLag());
                    return length != ROWS
                            ? new Outcome(draw, ours, null, null)
                            : new Outcome(
                                    draw,
                                    ours,
                                    CrossCorrelationRule.prewhitened(pair[0], pair[1], maxLag),
                                    CrossCorrelationRule.plain(pair[0], pair[1], maxLag));
                })
                .toList();
    }

    private static List<Outcome> linked(List<Outcome> outcomes) {
        return outcomes.stream().filter(o -> o.ours().linked()).toList();
    }

    private static String share(List<Outcome> outcomes, Predicate<Outcome> test) {
        return percent((double) outcomes.stream().filter(test).count() / outcomes.size());
    }

    private static String medianSize(List<Outcome> outcomes, ToDoubleFunction<Outcome> error) {
        return number(
                Robust.median(
                        outcomes.stream().mapToDouble(error).map(Math::abs).toArray()),
                3);
    }

    private static String rootMeanSquare(List<Outcome> outcomes, ToDoubleFunction<Outcome> error) {
        double squares = outcomes.stream().mapToDouble(error).map(e -> e * e).sum();
        return number(Math.sqrt(squares / outcomes.size()), 3);
    }
}
