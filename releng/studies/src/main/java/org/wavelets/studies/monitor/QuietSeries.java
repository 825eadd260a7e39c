package org.wavelets.studies.monitor;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.recursion;
import static org.wavelets.studies.Battery.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;

/** Series in which nothing changes: the battery without its changes, and harder combinations. */
final class QuietSeries {
    private static final Set<String> CHANGING = Set.of("three steps", "crisis");

    private static final List<Kind> FURTHER = List.of(
            new Kind("season of 48, 20 times the noise", b -> sum(b.noise(), b.season(48, 20))),
            new Kind("seasons of 24 and 168", b -> sum(b.ar(0.5), b.season(24, 5), b.season(168, 3))),
            new Kind("seasons of 7 and 48", b -> sum(b.ar(0.5), b.season(7, 10), b.season(48, 20))),
            new Kind("season of 52.18", b -> sum(b.noise(), b.season(52.18, 5))),
            new Kind("vibration of 11.36 rows", b -> sum(b.noise(), b.series(t -> 20 * Math.sin(t * 0.553)))),
            new Kind(
                    "season of 24 that grows",
                    b -> sum(b.noise(), product(b.season(24, 5), b.series(t -> 1 + t / 2000.0)))),
            new Kind("on and off every 12 rows", b -> sum(b.noise(), b.series(t -> t % 24 < 12 ? 10 : 0))),
            new Kind("season, line and t5", b -> sum(b.student(5), b.season(12, 5), b.series(t -> 0.1 * t))),
            new Kind("season on a random walk", b -> sum(b.randomWalk(), b.season(24, 5))),
            new Kind("season with 5% gaps", b -> b.withGaps(sum(b.noise(), b.season(24, 10)), 0.05)),
            new Kind("counts with a season of 24", b -> b.counts(t -> 5 + 4.5 * Math.sin(Math.PI * t / 12))),
            new Kind("noise 3 times as large by day", b -> product(b.noise(), b.series(t -> t % 24 < 12 ? 3 : 1))),
            new Kind("counts that are 0 at night", b -> b.counts(t -> t % 24 < 8 ? 0 : 20)),
            new Kind(
                    "AR(1), 0.9, every third row", b -> product(b.ar(0.9), b.series(t -> t % 3 == 0 ? 1 : Double.NaN))),
            new Kind("faint line", b -> sum(b.noise(), b.line(1))),
            new Kind("random walk in noise", b -> sum(b.noise(), Battery.scaled(b.randomWalk(), 0.2))),
            new Kind("AR(1), 0.9, in noise", b -> sum(b.noise(), Battery.scaled(b.ar(0.9), 0.6))),
            new Kind("trend that bends", b -> sum(b.noise(), product(b.line(5), b.line(5)))),
            new Kind("random walk of t3", b -> recursion(b.student(3), 1)),
            new Kind("AR(1), 0.9, 1% outliers", b -> b.withOutliers(b.ar(0.9), 0.01, 20)),
            new Kind("AR(1), 0.9, 24% gaps", b -> b.withGaps(b.ar(0.9), 0.24)),
            new Kind("AR(1), 0.9, rounded", b -> rounded(Battery.scaled(b.ar(0.9), 0.4))),
            new Kind("log-normal", b -> b.series(t -> Math.exp(b.random().nextGaussian()))),
            new Kind(
                    "rain: 70% zeros",
                    b -> product(b.events(0.3), b.series(t -> b.random().nextExponential()))),
            new Kind("rare events, 0.5%", b -> b.events(0.005)));

    static final List<Kind> ALL = Stream.concat(
                    Battery.KINDS.stream().filter(kind -> !CHANGING.contains(kind.name())), FURTHER.stream())
            .toList();

    private QuietSeries() {}

    private static double[] rounded(double[] values) {
        return Arrays.stream(values).map(Math::rint).toArray();
    }
}
