package org.wavelets.studies.monitor;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.recursion;
import static org.wavelets.studies.Battery.sum;

import java.util.List;
import java.util.function.Function;
import org.wavelets.core.monitor.Alert.Kind;
import org.wavelets.studies.Battery;

/** A series that changes at row {@value #ROW}, and the rows within which the change should be caught. */
record Shift(String name, int within, Kind kind, Function<Battery, double[]> generator) {
    static final int ROW = 700;

    static final List<Shift> ALL = List.of(
            new Shift("variance × 100, AR(0.5)", 5, Kind.VARIANCE, b -> louder(b, b.noise(), 10)),
            new Shift("variance × 9, AR(0.5)", 12, Kind.VARIANCE, b -> louder(b, b.noise(), 3)),
            new Shift("variance × 4, AR(0.5)", 30, Kind.VARIANCE, b -> louder(b, b.noise(), 2)),
            new Shift(
                    "white noise to AR(0.5), equal variance",
                    300,
                    Kind.SPECTRUM,
                    b -> joined(b, b.noise(), Battery.scaled(b.ar(0.5), Math.sqrt(0.75)))),
            new Shift("variance × 2, AR(0.5)", 200, Kind.VARIANCE, b -> louder(b, b.noise(), Math.sqrt(2))),
            new Shift("variance ÷ 4, AR(0.5)", 50, Kind.VARIANCE, b -> louder(b, b.noise(), 0.5)),
            new Shift("variance ÷ 100, AR(0.5)", 15, Kind.VARIANCE, b -> louder(b, b.noise(), 0.1)),
            new Shift("variance × 9, t5 AR(0.5)", 30, Kind.VARIANCE, b -> louder(b, b.student(5), 3)),
            new Shift(
                    "variance × 4 under a season of 48",
                    50,
                    Kind.VARIANCE,
                    b -> sum(louder(b, b.noise(), 2), b.season(48, 20))),
            new Shift(
                    "a new cycle of 20 rows, as strong as the noise",
                    200,
                    Kind.SPECTRUM,
                    b -> sum(b.noise(), b.series(t -> t < ROW ? 0 : Math.sqrt(2) * Math.sin(Math.PI * t / 10)))),
            new Shift("step of 1 deviation", 50, Kind.LEVEL, b -> sum(b.noise(), step(b, ROW, 1))),
            new Shift("step of 3, AR(0.5)", 20, Kind.LEVEL, b -> sum(b.ar(0.5), step(b, ROW, 3))),
            new Shift(
                    "step of 3 on a line and a season",
                    10,
                    Kind.LEVEL,
                    b -> sum(b.noise(), b.line(50), b.season(12, 5), step(b, ROW, 3))),
            new Shift("step of 7, AR(0.9)", 30, Kind.LEVEL, b -> sum(b.ar(0.9), step(b, ROW, 7))),
            new Shift(
                    "variance × 25 under GARCH",
                    20,
                    Kind.VARIANCE,
                    b -> product(product(b.noise(), b.garchVolatility()), b.series(t -> t < ROW ? 1 : 5))),
            new Shift(
                    "variance × 4, 400 rows after a burst",
                    30,
                    Kind.VARIANCE,
                    b -> product(b.noise(), b.series(t -> t >= ROW ? 2 : t >= 300 && t < 315 ? 6 : 1))),
            new Shift(
                    "a third step of 2, each after 250 rows",
                    30,
                    Kind.LEVEL,
                    b -> sum(b.noise(), step(b, ROW - 500, 2), step(b, ROW - 250, -2), step(b, ROW, 2))),
            new Shift("step of 20 in a random walk", 5, Kind.LEVEL, b -> sum(b.randomWalk(), step(b, ROW, 20))),
            new Shift(
                    "drift of 1 deviation in 200 rows",
                    300,
                    Kind.LEVEL,
                    b -> sum(b.noise(), b.series(t -> Math.max(0, t - ROW) / 200.0))),
            new Shift("counts from 2 to 4", 50, Kind.LEVEL, b -> b.counts(t -> t < ROW ? 2 : 4)),
            new Shift("rare events from 3% to 30%", 100, Kind.LEVEL, b -> joined(b, b.events(0.03), b.events(0.3))),
            new Shift("stuck sensor", 10, Kind.STUCK, b -> stuck(b, b.ar(0.9))),
            new Shift("stuck sensor, counts of 5", 25, Kind.STUCK, b -> stuck(b, b.counts(t -> 5))),
            new Shift(
                    "step of 4, 60 rows after another",
                    20,
                    Kind.LEVEL,
                    b -> sum(b.noise(), step(b, ROW - 60, 4), step(b, ROW, 4))),
            new Shift(
                    "variance × 16, 60 rows after a step",
                    20,
                    Kind.VARIANCE,
                    b -> sum(louder(b, b.noise(), 4), step(b, ROW - 60, 6))));

    /** An AR(0.5) whose shocks grow by a factor. */
    private static double[] louder(Battery battery, double[] shocks, double factor) {
        return recursion(product(shocks, battery.series(t -> t < ROW ? 1 : factor)), 0.5);
    }

    private static double[] joined(Battery battery, double[] before, double[] after) {
        return battery.series(t -> t < ROW ? before[t] : after[t]);
    }

    private static double[] step(Battery battery, int row, double size) {
        return battery.series(t -> t < row ? 0 : size);
    }

    private static double[] stuck(Battery battery, double[] values) {
        return battery.series(t -> values[Math.min(t, ROW)]);
    }
}
