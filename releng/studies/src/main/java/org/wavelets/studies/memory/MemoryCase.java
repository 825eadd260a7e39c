package org.wavelets.studies.memory;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.scaled;
import static org.wavelets.studies.Battery.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.studies.Battery;

/** A kind of series with a known d. */
record MemoryCase(String name, double d, Function<Battery, double[]> generator) {
    private static final double[] NONE = {};

    List<double[]> paths(long seed, int length, int count) {
        return IntStream.range(0, count)
                .mapToObj(path -> generator.apply(Battery.of(seed + name.hashCode(), path, length)))
                .toList();
    }

    static List<MemoryCase> pure() {
        return List.of(-0.4, 0.0, 0.1, 0.2, 0.3, 0.4, 0.45, 0.7, 1.0, 1.4).stream()
                .map(d -> new MemoryCase("d = " + d, d, b -> memory(b, d)))
                .toList();
    }

    /** The battery as nulls, a range of AR and MA terms, and the same troubles laid over memory. */
    static List<MemoryCase> battery() {
        List<MemoryCase> cases = new ArrayList<>();
        for (double a : new double[] {-0.8, -0.4, -0.1, 0.1, 0.2, 0.45, 0.6, 0.8, 0.9}) {
            cases.add(new MemoryCase("AR(1), " + a, 0, b -> b.ar(a)));
        }
        for (double c : new double[] {-0.8, -0.6, -0.4, -0.2, 0.2, 0.4, 0.8}) {
            cases.add(new MemoryCase("MA(1), " + c, 0, b -> b.ma(c)));
        }
        Battery.KINDS.stream()
                .filter(kind -> !kind.name().matches("(AR|MA)\\(1\\).*"))
                .forEach(kind ->
                        cases.add(new MemoryCase(kind.name(), kind.name().equals("random walk") ? 1 : 0, kind::draw)));
        cases.addAll(List.of(
                new MemoryCase("one step of 1", 0, b -> sum(b.noise(), b.steps(1, 1))),
                new MemoryCase("plain memory", 0.3, b -> memory(b, 0.3)),
                new MemoryCase(
                        "memory, AR(1) with 0.4",
                        0.2,
                        b -> draw(b, FractionalProcess.arfima(b.length(), 0.2, new double[] {0.4}, NONE, 1, 0))),
                new MemoryCase(
                        "fractional Gaussian noise",
                        0.35,
                        b -> draw(b, FractionalProcess.gaussianNoise(b.length(), 0.85, 1, 0))),
                new MemoryCase("memory, 1% outliers", 0.35, b -> b.withOutliers(memory(b, 0.35), 0.01, 10)),
                new MemoryCase("memory, season of 12", 0.2, b -> sum(memory(b, 0.2), b.season(12, 3))),
                new MemoryCase(
                        "memory, seasons of 7 and 52.18",
                        0.3,
                        b -> sum(memory(b, 0.3), b.season(7, 5), b.season(52.18, 3))),
                new MemoryCase("memory, line", 0.3, b -> sum(memory(b, 0.3), b.line(10))),
                new MemoryCase("memory, a step of 4", 0.3, b -> sum(memory(b, 0.3), b.steps(1, 4))),
                new MemoryCase("memory, GARCH", 0.3, b -> product(memory(b, 0.3), b.garchVolatility())),
                new MemoryCase("memory, 24% gaps", 0.3, b -> b.withGaps(memory(b, 0.3), 0.24)),
                new MemoryCase("memory, outage", 0.3, b -> b.withOutage(memory(b, 0.3), 0.1))));
        return cases;
    }

    /** Series that resemble long memory closely, or hide it. */
    static List<MemoryCase> hard() {
        return List.of(
                new MemoryCase("AR(1), 0.97", 0, b -> b.ar(0.97)),
                new MemoryCase("ARMA(1,1), 0.8 and -0.4", 0, b -> arma(b, 0.8, -0.4)),
                new MemoryCase("ARMA(1,1), 0.95 and -0.8", 0, b -> arma(b, 0.95, -0.8)),
                new MemoryCase("AR(3), 0.3, 0.2 and 0.2", 0, b -> b.ar(0.3, 0.2, 0.2)),
                new MemoryCase("AR(4), 0.3, 0, 0 and 0.3", 0, b -> b.ar(0.3, 0, 0, 0.3)),
                new MemoryCase("moving sum of 7", 0, b -> arma(b, 0, 1, 1, 1, 1, 1, 1)),
                new MemoryCase("values held for 5 rows", 0, b -> {
                    double[] noise = b.noise();
                    return b.series(t -> noise[t / 5]);
                }),
                new MemoryCase("counts with an AR(1) mean", 0, b -> {
                    double[] level = b.ar(0.7);
                    return b.counts(t -> Math.exp(1 + 0.4 * level[t]));
                }),
                new MemoryCase(
                        "AR(1), 0.5, seasons of 24 and 168", 0, b -> sum(b.ar(0.5), b.season(24, 4), b.season(168, 2))),
                new MemoryCase(
                        "season of 12 whose size drifts",
                        0,
                        b -> sum(b.noise(), product(b.season(12, 1), scaled(b.randomWalk(), 0.1)))),
                new MemoryCase(
                        "growth by a factor of 55",
                        0,
                        b -> sum(b.noise(), b.series(t -> Math.exp(4.0 * t / b.length())))),
                new MemoryCase("line, outage", 0, b -> b.withOutage(sum(b.noise(), b.line(20)), 0.1)),
                new MemoryCase("AR(1), 0.9, in noise of variance 4", 0, b -> sum(b.ar(0.9), scaled(b.noise(), 2))),
                new MemoryCase("AR(2), cycle of 40", 0, b -> b.cycle(40, 0.95)),
                new MemoryCase("echo of 0.67 after 7 rows", 0, b -> b.ar(0, 0, 0, 0, 0, 0, 0.67)),
                new MemoryCase("AR(1), 0.5, two steps of 2", 0, b -> sum(b.ar(0.5), b.steps(2, 2))),
                new MemoryCase("seven steps of 2", 0, b -> sum(b.noise(), b.steps(7, 2))),
                new MemoryCase(
                        "S-shaped trend",
                        0,
                        b -> sum(b.noise(), b.series(t -> 5 * Math.tanh(10.0 * t / b.length() - 5)))),
                new MemoryCase(
                        "season that triples",
                        0,
                        b -> sum(b.noise(), product(b.season(12, 3), b.series(t -> 1 + 2.0 * t / b.length())))),
                new MemoryCase("memory in equal noise, unstated", 0.4, b -> sum(memory(b, 0.4), b.noise())),
                new MemoryCase(
                        "memory in tenfold noise, unstated",
                        0.4,
                        b -> sum(memory(b, 0.4), scaled(b.noise(), Math.sqrt(10)))),
                new MemoryCase(
                        "random walk in tenfold noise", 1, b -> sum(b.randomWalk(), scaled(b.noise(), Math.sqrt(10)))));
    }

    /** Log volatilities under the noise of a daily range, whose variance in theory is 0.26. */
    static List<MemoryCase> volatility() {
        return List.of(
                new MemoryCase("constant", 0, b -> ranges(b, new double[b.length()], 0.26)),
                new MemoryCase(
                        "GARCH",
                        0,
                        b -> ranges(
                                b,
                                Arrays.stream(b.garchVolatility())
                                        .map(deviation -> 2 * Math.log(deviation))
                                        .toArray(),
                                0.26)),
                new MemoryCase("AR(1), 0.95", 0, b -> ranges(b, scaled(b.ar(0.95), 0.25), 0.26)),
                new MemoryCase("AR(1), 0.95, noise of 0.5", 0, b -> ranges(b, scaled(b.ar(0.95), 0.25), 0.5)),
                new MemoryCase("memory", 0.4, b -> ranges(b, scaled(memory(b, 0.4), 0.5), 0.26)),
                new MemoryCase("memory, noise of 0.5", 0.4, b -> ranges(b, scaled(memory(b, 0.4), 0.5), 0.5)),
                new MemoryCase("strong memory, noise of 0.42", 0.6, b -> ranges(b, scaled(memory(b, 0.6), 0.3), 0.42)));
    }

    private static double[] ranges(Battery battery, double[] logVariances, double noise) {
        return sum(logVariances, scaled(battery.noise(), Math.sqrt(noise)));
    }

    private static double[] arma(Battery battery, double ar, double... ma) {
        return draw(battery, FractionalProcess.arfima(battery.length(), 0, new double[] {ar}, ma, 1, 0));
    }

    private static double[] memory(Battery battery, double d) {
        return draw(battery, FractionalProcess.of(battery.length(), d, 1, 0));
    }

    private static double[] draw(Battery battery, FractionalProcess process) {
        return process.sample(battery.random().nextLong(), 0).values();
    }
}
