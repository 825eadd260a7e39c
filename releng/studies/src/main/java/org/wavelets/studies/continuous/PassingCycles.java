package org.wavelets.studies.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Patch;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** How often the Scalogram finds six cycles in noise, beside two rules on single cells. */
record PassingCycles(MapTrials trials, StudyPage page) {
    private static final int ROWS = 600;
    private static final int CYCLES = 6;
    private static final double AMPLITUDE = 1.3;
    private static final int[] PERIODS = {8, 10, 12, 20, 32, 64};

    /** A finding's period may be off by this factor. */
    private static final double NEAR = 1.2;

    private record Burst(double[] values, int start, int end, int period) {
        static Burst of(Battery b, Kind kind, int period) {
            int rows = CYCLES * period;
            int start = b.random().nextInt(period, ROWS - rows - period);
            double phase = b.random().nextDouble(2 * Math.PI);
            double[] cycle = b.series(
                    t -> t >= start && t < start + rows ? AMPLITUDE * Math.sin(2 * Math.PI * t / period + phase) : 0);
            return new Burst(Battery.sum(kind.draw(b), cycle), start, start + rows, period);
        }

        boolean isFound() {
            List<Patch> patches =
                    MapTrials.cycles(values, MapTrials.periods(ROWS)).patches();
            return patches.stream()
                    .anyMatch(patch -> patch.start() < end && patch.end() >= start && isNear(patch, period));
        }

        double largestCell() {
            return largest(values, new Periods(period / NEAR, period * NEAR, 12), start, end);
        }
    }

    void byNoise() {
        header("noise");
        for (Kind kind : MapTrials.kinds(
                "white noise",
                "AR(1), 0.5",
                "line",
                "three steps",
                "t3",
                "1% outliers",
                "GARCH",
                "crisis",
                "5% gaps")) {
            row(kind.name(), kind, Burst::isFound);
        }
    }

    /** A steady sine among other things: is it found, and is anything else? */
    void steady() {
        page.header("series", "amplitude 1: found / another patch", "amplitude 20");
        for (Kind kind : MapTrials.kinds(
                "white noise",
                "AR(1), 0.9",
                "random walk",
                "three steps",
                "1% outliers",
                "crisis",
                "5% gaps",
                "outage")) {
            page.row(kind.name(), steady(kind, 1), steady(kind, 20));
        }
    }

    private String steady(Kind kind, double amplitude) {
        return trials.shares(ROWS, b -> {
            double period = b.random().nextDouble(5, 25);
            double[] cycle = b.series(t -> amplitude * Math.sin(2 * Math.PI * t / period));
            boolean[] foundAndOther = new boolean[2];
            for (Patch patch : MapTrials.cycles(Battery.sum(kind.draw(b), cycle), MapTrials.periods(ROWS))
                    .patches()) {
                foundAndOther[isNear(patch, period) ? 0 : 1] = true;
            }
            return foundAndOther;
        });
    }

    private static boolean isNear(Patch patch, double period) {
        return Math.abs(Math.log(patch.peakPeriod() / period)) < Math.log(NEAR);
    }

    /** The rules know that the noise is white and has a variance of 1, which the node has to find out. */
    void rules() {
        Kind white = MapTrials.kinds("white noise").get(0);
        double[] largest = IntStream.range(0, trials.paths())
                .mapToDouble(path ->
                        largest(Battery.of(trials.seed(), path, ROWS).noise(), MapTrials.periods(ROWS), 0, ROWS))
                .sorted()
                .toArray();
        double limit = largest[(int) (MapTrials.CONFIDENCE * largest.length)];
        long marked = Arrays.stream(largest)
                .filter(power -> power > Scalogram.POINTWISE_LEVEL)
                .count();
        header("rule, and its false alarms");
        row(
                "pointwise 5% test: " + StudyPage.percent((double) marked / largest.length),
                white,
                burst -> burst.largestCell() > Scalogram.POINTWISE_LEVEL);
        row("a cell above " + StudyPage.number(limit, 1) + ": 5%", white, burst -> burst.largestCell() > limit);
    }

    /** The highest power that is clear of the ends, in some periods and rows. */
    private static double largest(double[] values, Periods periods, int from, int to) {
        double[] largest = {0};
        Scalogram.of(values, Detrending.MEAN).forEach(periods, true, slice -> {
            double[] power = slice.values();
            for (int row = from; row < to; row++) {
                if (slice.period() <= Periods.longestClear(Math.min(row, ROWS - 1 - row))) {
                    largest[0] = Math.max(largest[0], power[row]);
                }
            }
        });
        return largest[0];
    }

    private void header(String first) {
        List<String> titles = new ArrayList<>(List.of(first));
        Arrays.stream(PERIODS).forEach(period -> titles.add("period " + period));
        page.header(titles.toArray(String[]::new));
    }

    private void row(String name, Kind kind, Predicate<Burst> finds) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (int period : PERIODS) {
            cells.add(trials.shares(ROWS, b -> new boolean[] {finds.test(Burst.of(b, kind, period))}));
        }
        page.row(cells.toArray());
    }
}
