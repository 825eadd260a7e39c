package org.wavelets.studies.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.core.continuous.Significance;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** How often the two pictures mark something in series that hold no cycle, and in pairs that are not linked. */
final class MapNulls {
    private static final List<Kind> MIXTURES = List.of(
            new Kind("random walk under noise", b -> Battery.sum(b.noise(), Battery.scaled(b.randomWalk(), 0.2))),
            new Kind("exponential growth", b -> Battery.sum(b.noise(), b.series(t -> Math.exp(4.0 * t / b.length())))),
            new Kind("AR(1), 0.9, with outliers", b -> b.withOutliers(b.ar(0.9), 0.01, 20)),
            new Kind("AR(1), 0.9, with gaps and an outage", b -> b.withOutage(b.withGaps(b.ar(0.9), 0.05), 0.1)),
            new Kind("GARCH price", b -> Battery.recursion(Battery.product(b.student(5), b.garchVolatility()), 1)),
            new Kind("lognormal", b -> Arrays.stream(b.ar(0.5)).map(Math::exp).toArray()),
            new Kind(
                    "growing variance",
                    b -> b.series(t -> (1 + 4.0 * t / b.length()) * b.random().nextGaussian())),
            new Kind("integrated twice", b -> Battery.recursion(b.randomWalk(), 1)),
            new Kind("sum of the last 4 shocks", b -> movingSum(b.noise(), 4)),
            new Kind("sum of the last 12 shocks", b -> movingSum(b.noise(), 12)));

    private final MapTrials trials;
    private final StudyPage page;

    MapNulls(MapTrials trials, StudyPage page) {
        this.trials = trials;
        this.page = page;
    }

    /** The kinds of the battery without a cycle, and some mixtures. */
    static List<Kind> kinds() {
        List<Kind> kinds = new ArrayList<>(Battery.KINDS);
        kinds.removeIf(kind -> kind.name().contains("season") || kind.name().contains("cycle"));
        kinds.addAll(MIXTURES);
        return kinds;
    }

    void scalograms(List<Kind> kinds, List<Integer> lengths) {
        header(lengths);
        for (Kind kind : kinds) {
            row(kind.name(), lengths, (b, periods) -> MapTrials.cycles(kind.draw(b), periods));
        }
    }

    void coherenceMaps(List<Kind> kinds, List<Integer> lengths) {
        header(lengths);
        for (Kind kind : kinds) {
            row(kind.name(), lengths, (b, periods) -> MapTrials.links(kind.draw(b), kind.draw(b), periods));
        }
    }

    void mixedPairs(List<Integer> lengths) {
        header(lengths);
        row(
                "AR(2), cycle of 12",
                lengths,
                (b, periods) -> MapTrials.links(b.cycle(12, 0.9), b.cycle(12, 0.9), periods));
        row(
                "a season in one of the two",
                lengths,
                (b, periods) -> MapTrials.links(Battery.sum(b.noise(), b.season(12, 3)), b.noise(), periods));
        shared("shared GARCH", lengths, Battery::garchVolatility);
        shared("shared crisis", lengths, b -> b.crisisVolatility(6));
        shared("shared outliers", lengths, b -> b.series(t -> b.random().nextDouble() < 0.01 ? 10 : 1));
    }

    /** The share of moving sums that have a patch or a significant period, and no warning. */
    void unwarnedSums(List<Integer> lengths) {
        header(lengths);
        for (int width : new int[] {4, 12}) {
            List<String> cells = new ArrayList<>(List.of("sum of the last " + width + " shocks"));
            lengths.forEach(length -> cells.add(trials.shares(length, b -> unwarned(movingSum(b.noise(), width)))));
            page.row(cells.toArray());
        }
    }

    private static boolean[] unwarned(double[] values) {
        Periods periods = MapTrials.periods(values.length);
        return Scalogram.of(values, Detrending.AUTO).movingSumWidth().isPresent()
                ? new boolean[2]
                : MapTrials.alarms(MapTrials.cycles(values, periods), periods);
    }

    private void shared(String name, List<Integer> lengths, Function<Battery, double[]> volatility) {
        row(name, lengths, (b, periods) -> {
            double[] sizes = volatility.apply(b);
            return MapTrials.links(Battery.product(b.noise(), sizes), Battery.product(b.noise(), sizes), periods);
        });
    }

    private void header(List<Integer> lengths) {
        List<String> titles = new ArrayList<>(List.of("series"));
        lengths.forEach(length -> titles.add(length + " rows"));
        page.header(titles.toArray(String[]::new));
    }

    private void row(String name, List<Integer> lengths, BiFunction<Battery, Periods, Significance> test) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (int length : lengths) {
            Periods periods = MapTrials.periods(length);
            cells.add(trials.shares(length, b -> MapTrials.alarms(test.apply(b, periods), periods)));
        }
        page.row(cells.toArray());
    }

    private static double[] movingSum(double[] shocks, int width) {
        double[] sums = shocks.clone();
        for (int t = 0; t < sums.length; t++) {
            for (int lag = 1; lag <= Math.min(t, width - 1); lag++) {
                sums[t] += shocks[t - lag];
            }
        }
        return sums;
    }
}
