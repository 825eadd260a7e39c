package org.wavelets.studies.change;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.recursion;
import static org.wavelets.studies.Battery.scaled;
import static org.wavelets.studies.Battery.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;

/** Series without a change: those of the battery, smooth trends, and combinations. */
final class Unchanging {
    private static final Set<String> CHANGING = Set.of("three steps", "GARCH", "crisis");

    private static final List<Kind> MORE = List.of(
            new Kind("parabola", b -> sum(b.noise(), curve(b, u -> 30 * u * u))),
            new Kind("gentle arch", b -> sum(b.noise(), curve(b, u -> 12 * u * (1 - u)))),
            new Kind("S-curve", b -> sum(b.noise(), curve(b, u -> 20 / (1 + Math.exp(5 - 10 * u))))),
            new Kind("slow wave", b -> sum(b.noise(), curve(b, u -> 4 * Math.sin(9 * u)))),
            new Kind("saturation", b -> sum(b.noise(), curve(b, u -> 20 - 20 * Math.exp(-4 * u)))),
            new Kind("exponential, even noise", b -> sum(b.noise(), curve(b, u -> 5 * Math.exp(3 * u)))),
            new Kind("exponential, tiny even noise", b -> sum(b.noise(), curve(b, u -> 10 * Math.exp(5 * u)))),
            new Kind("line, coarsely rounded", b -> Arrays.stream(sum(b.line(8), scaled(b.noise(), 0.15)))
                    .map(Math::rint)
                    .toArray()),
            new Kind(
                    "rate that nears 100%",
                    b -> Arrays.stream(sum(b.line(4.5), scaled(b.noise(), 0.25)))
                            .map(odds -> 100 / (1 + Math.exp(-odds)))
                            .toArray()),
            new Kind("S-curve, rounded, no noise", Unchanging::roundedCurve),
            new Kind("share of 500 trials, nearing 1", Unchanging::share),
            new Kind("exponential, 5% noise", b -> product(curve(b, u -> Math.exp(3 * u)), factors(b.noise(), 0.05))),
            new Kind("line, season and noise in proportion", Unchanging::proportional),
            new Kind(
                    "growing season, even noise",
                    b -> sum(b.noise(), product(curve(b, u -> 50 + 100 * u), factors(b.season(12, 1), 0.1)))),
            new Kind("line, season, AR(1) of 0.5", b -> sum(b.line(15), b.season(12, 3), b.ar(0.5))),
            new Kind(
                    "line, season, outliers, gaps",
                    b -> b.withGaps(b.withOutliers(sum(b.line(15), b.season(7, 3), b.noise()), 0.02, 10), 0.05)),
            new Kind("line with an outage", b -> b.withOutage(sum(b.line(30), b.noise()), 0.1)),
            new Kind("random walk with drift", b -> sum(b.randomWalk(), b.line(0.3 * b.length()))),
            new Kind("random walk plus noise", b -> sum(scaled(b.randomWalk(), 0.3), b.noise())),
            new Kind("random walk of t4 steps", b -> recursion(b.student(4), 1)),
            new Kind("price", b -> factors(b.randomWalk(), 0.02)),
            new Kind("AR(1) of 0.7, t4", b -> recursion(b.student(4), 0.7)),
            new Kind("weekly echo", b -> b.ar(0, 0, 0, 0, 0, 0, 0.67)),
            new Kind("log-normal", b -> factors(b.noise(), 1)),
            new Kind("counts, rising from 2 to 40", b -> b.counts(t -> 2 + 38.0 * t / b.length())),
            new Kind("counts, weekly", b -> b.counts(t -> t % 7 < 5 ? 20 : 2)),
            new Kind("logarithm", b -> sum(b.noise(), b.series(t -> 20 * Math.log(t + 2)))),
            new Kind(
                    "growing costs, below zero",
                    b -> product(curve(b, u -> -Math.exp(3 * u)), factors(b.noise(), 0.05))),
            new Kind("shop with a December peak", Unchanging::shop),
            new Kind(
                    "growth with 3% zeros",
                    b -> product(curve(b, u -> Math.exp(2 * u)), product(b.events(0.97), factors(b.noise(), 0.05)))),
            new Kind("counts that die out", b -> b.counts(t -> 200 * Math.exp(-7.5 * t / b.length()))),
            new Kind("random walk with outliers", b -> b.withOutliers(b.randomWalk(), 0.02, 10)),
            new Kind("intermittent demand", b -> product(b.events(0.2), factors(b.noise(), 0.5))));

    private Unchanging() {}

    static List<Kind> battery() {
        return Battery.KINDS.stream()
                .filter(kind -> !CHANGING.contains(kind.name()))
                .toList();
    }

    static List<Kind> others() {
        return MORE;
    }

    static List<Kind> kinds() {
        return Stream.concat(battery().stream(), MORE.stream()).toList();
    }

    /** A function of the share of the length that has passed. */
    static double[] curve(Battery battery, DoubleUnaryOperator shape) {
        return battery.series(t -> shape.applyAsDouble((double) t / battery.length()));
    }

    static double[] factors(double[] values, double size) {
        return Arrays.stream(values).map(value -> Math.exp(size * value)).toArray();
    }

    private static double[] roundedCurve(Battery b) {
        double start = b.random().nextDouble();
        double rise = 6 + 10 * b.random().nextDouble();
        return curve(b, u -> Math.rint(start + rise / (1 + Math.exp(3 - 6 * u))));
    }

    private static double[] share(Battery b) {
        int trials = 500;
        return curve(b, u -> {
            double chance = 1 - 0.4 * Math.exp(-3.5 * u);
            return (double) b.random()
                            .doubles(trials)
                            .filter(draw -> draw < chance)
                            .count()
                    / trials;
        });
    }

    /** Monthly sales that grow by 80%, with 3% noise. */
    static double[] shop(Battery b) {
        double[] months = {0.8, 0.78, 0.92, 0.95, 1, 1, 0.98, 1.02, 0.95, 1, 1.2, 1.7};
        return product(b.series(t -> 100 * Math.exp(0.6 * t / b.length()) * months[t % 12]), factors(b.noise(), 0.03));
    }

    static double[] proportional(Battery b) {
        return product(curve(b, u -> 100 + 300 * u), factors(sum(b.noise(), b.season(12, 4)), 0.04));
    }
}
