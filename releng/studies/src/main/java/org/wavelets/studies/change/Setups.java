package org.wavelets.studies.change;

import static org.wavelets.core.change.ChangeKind.LEVEL;
import static org.wavelets.core.change.ChangeKind.SLOPE;
import static org.wavelets.core.change.ChangeKind.SPECTRUM;
import static org.wavelets.core.change.ChangeKind.VARIANCE;
import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.change.ChangeKind;
import org.wavelets.studies.Battery;
import org.wavelets.studies.change.Setup.Truth;

/** Series with changes. The noise has a standard deviation of 1 unless a name says otherwise. */
final class Setups {
    private static final int LONG = 1024;
    private static final int BURN_IN = 200;

    /** From a row on, x(t) = lag1 x(t − 1) + lag2 x(t − 2) + deviation (e(t) + average e(t − 1)). */
    private record Piece(int start, double lag1, double lag2, double average, double deviation) {}

    private Setups() {}

    static List<Setup> single() {
        return List.of(
                arma("AR(1) from 0.5 to −0.5", ar(0, 0.5), ar(512, -0.5)),
                arma("AR(2) cycle from 16 rows to 8", cycle(0, 16), cycle(512, 8)),
                Setup.of(
                        "sine from 12 rows to 20",
                        LONG,
                        b -> sum(b.noise(), b.series(t -> 2 * Math.sin(2 * Math.PI * t / (t < 600 ? 12 : 20)))),
                        at(600, SPECTRUM)),
                Setup.of(
                        "30 rows of 9 times the variance",
                        LONG,
                        b -> product(b.noise(), b.series(t -> t >= 500 && t < 530 ? 3 : 1)),
                        at(500, VARIANCE),
                        at(530, VARIANCE)),
                Setup.of("step of 1.2", LONG, b -> sum(b.noise(), step(b, 400, 1.2)), at(400, LEVEL)),
                Setup.of("bend of 0.01 a row", LONG, b -> sum(b.noise(), bend(b, 512, 0.01)), at(512, SLOPE)),
                Setup.of(
                        "bend of 0.03 a row, in a line",
                        LONG,
                        b -> sum(b.noise(), b.line(10), bend(b, 700, -0.03)),
                        at(700, SLOPE)),
                Setup.of(
                        "4 times the variance, under a strong cycle",
                        LONG,
                        b -> sum(b.season(48, 10), louder(b, 700, 2)),
                        at(700, VARIANCE)));
    }

    static List<Setup> business() {
        return List.of(
                Setup.of("step of 2", 50, b -> sum(b.noise(), step(b, 28, 2)), at(28, LEVEL)),
                Setup.of("step of 1.5", 120, b -> sum(b.noise(), step(b, 45, 1.5)), at(45, LEVEL)),
                Setup.of("step of 4 in a line and a season", 60, b -> sum(monthly(b), step(b, 33, 4)), at(33, LEVEL)),
                Setup.of("step of 3 in a line and a season", 120, b -> sum(monthly(b), step(b, 70, -3)), at(70, LEVEL)),
                Setup.of("step of 4, 8 rows from the end", 120, b -> sum(monthly(b), step(b, 112, 4)), at(112, LEVEL)),
                Setup.of(
                        "bend of 0.3 in a line and a season",
                        120,
                        b -> sum(monthly(b), bend(b, 70, -0.3)),
                        at(70, SLOPE)),
                Setup.of(
                        "step of 4 in a parabola",
                        200,
                        b -> sum(b.noise(), Unchanging.curve(b, u -> 30 * u * u), step(b, 90, 4)),
                        at(90, LEVEL)),
                Setup.of(
                        "fall by a fifth, all in proportion",
                        144,
                        b -> product(Unchanging.proportional(b), Unchanging.factors(step(b, 90, 1), -0.22)),
                        at(90, LEVEL)),
                Setup.of(
                        "growth from 3% to 1%, 5% noise",
                        150,
                        b -> Unchanging.factors(sum(b.noise(), b.line(90), bend(b, 80, -0.4)), 0.05),
                        at(80, SLOPE)),
                Setup.of(
                        "step of 3 with outliers and gaps",
                        200,
                        b -> b.withGaps(b.withOutliers(sum(monthly(b), step(b, 120, 3)), 0.02, 10), 0.05),
                        at(120, LEVEL)),
                Setup.of("step of 3 in AR(1) of 0.5", 200, b -> sum(b.ar(0.5), step(b, 120, 3)), at(120, LEVEL)),
                Setup.of("step of 2 in t3", 200, b -> sum(b.student(3), step(b, 120, 2)), at(120, LEVEL)),
                Setup.of("step of 8 in a random walk", 200, b -> sum(b.randomWalk(), step(b, 120, 8)), at(120, LEVEL)),
                Setup.of(
                        "step of 3 under two seasons",
                        400,
                        b -> sum(b.noise(), b.season(7, 3), b.season(30, 3), step(b, 250, 3)),
                        at(250, LEVEL)));
    }

    static List<Setup> awkward() {
        return List.of(
                Setup.of(
                        "shop that loses a fifth",
                        60,
                        b -> product(Unchanging.shop(b), Unchanging.factors(step(b, 38, 1), -0.22)),
                        at(38, LEVEL)),
                Setup.of(
                        "rise of 10 over five rows",
                        120,
                        b -> sum(b.noise(), bend(b, 59, 2), bend(b, 64, -2)),
                        at(61, LEVEL)),
                Setup.of(
                        "rise of 15, then a plateau",
                        100,
                        b -> sum(b.noise(), b.line(30), bend(b, 51, -0.3)),
                        at(51, SLOPE)),
                Setup.of(
                        "crash with a curved recovery",
                        120,
                        b -> sum(monthly(b), b.series(t -> t < 70 ? 0 : -30 * Math.exp((70 - t) / 10.0))),
                        at(70, LEVEL)),
                Setup.of("counts that grow from none", 100, b -> b.counts(t -> Math.max(0, t - 40)), at(41, SLOPE)),
                Setup.of("counts from 3 to 7", 150, b -> b.counts(t -> t < 80 ? 3 : 7), at(80, LEVEL)),
                Setup.of(
                        "events from 3% to 25%",
                        500,
                        b -> b.series(t -> b.random().nextDouble() < (t < 300 ? 0.03 : 0.25) ? 1 : 0),
                        at(300, LEVEL)),
                Setup.of(
                        "9 times the variance in a line and a season",
                        120,
                        b -> sum(Unchanging.curve(b, u -> 30 + 20 * u), b.season(12, 3), louder(b, 70, 3)),
                        at(70, VARIANCE)),
                Setup.of(
                        "season doubles",
                        180,
                        b -> sum(b.noise(), product(b.season(12, 3), b.series(t -> t < 100 ? 1 : 2))),
                        at(100, SPECTRUM)));
    }

    static List<Setup> several() {
        return List.of(
                Setup.of(
                        "15 rows raised by 3",
                        300,
                        b -> sum(b.noise(), step(b, 140, 3), step(b, 155, -3)),
                        at(140, LEVEL),
                        at(155, LEVEL)),
                Setup.of(
                        "three stairs of 2",
                        200,
                        b -> sum(b.noise(), step(b, 50, 2), step(b, 100, 2), step(b, 150, 2)),
                        at(50, LEVEL),
                        at(100, LEVEL),
                        at(150, LEVEL)),
                Setup.of(
                        "rise, fall and rise",
                        240,
                        b -> sum(b.noise(), b.line(48), bend(b, 80, -0.4), bend(b, 160, 0.4)),
                        at(80, SLOPE),
                        at(160, SLOPE)),
                Setup.of(
                        "step, bend and variance, with a season",
                        360,
                        b -> sum(b.season(12, 3), step(b, 80, 4), bend(b, 180, 0.15), louder(b, 280, 3)),
                        at(80, LEVEL),
                        at(180, SLOPE),
                        at(280, VARIANCE)),
                Setup.of(
                        "spectrum, step and variance",
                        500,
                        b -> sum(
                                product(draw(b, ar(0, 0.6), ar(130, -0.5)), b.series(t -> t < 380 ? 1 : 2.5)),
                                step(b, 260, 3)),
                        at(130, SPECTRUM),
                        at(260, LEVEL),
                        at(380, VARIANCE)),
                alternating(2000, 100),
                alternating(20_000, 1000));
    }

    /** Models A to G of Korkas and Fryzlewicz (2017, doi:10.5705/ss.202015.0262). */
    static List<Setup> korkasFryzlewicz() {
        return List.of(
                arma("A", ar(0, 0.9), new Piece(512, 1.68, -0.81, 0, 1), new Piece(768, 1.32, -0.81, 0, 1)),
                arma("B", ar(0, 0.4), ar(400, -0.6), ar(612, 0.5)),
                arma("C", ar(0, 0.75), ar(50, -0.5)),
                arma("D", ar(0, 0.4), ar(400, -0.6), ar(470, 0.5)),
                arma("E", new Piece(0, 1.399, -0.4, 0, 0.8), walk(400, 1.2), new Piece(750, 0.699, 0.3, 0, 1)),
                arma(
                        "F",
                        new Piece(0, 0.7, 0, 0.6, 1),
                        new Piece(125, 0.3, 0, 0.3, 1),
                        ar(532, 0.9),
                        new Piece(704, 0.1, 0, -0.5, 1)),
                arma("G", walk(0, 1), walk(200, 1.5), walk(400, 1), walk(600, 1.5), walk(800, 1)));
    }

    private static Setup alternating(int length, int rows) {
        Truth[] truths = IntStream.range(1, length / rows)
                .mapToObj(i -> at(i * rows, LEVEL))
                .toArray(Truth[]::new);
        return Setup.of(
                truths.length + " steps of 2", length, b -> sum(b.noise(), b.series(t -> t / rows % 2 * 2)), truths);
    }

    private static Setup arma(String name, Piece... pieces) {
        List<Truth> truths = new ArrayList<>();
        for (int i = 1; i < pieces.length; i++) {
            truths.add(at(pieces[i].start(), pieces[i].lag1() == pieces[i - 1].lag1() ? VARIANCE : SPECTRUM));
        }
        return new Setup(name, LONG, b -> draw(b, pieces), truths);
    }

    private static double[] draw(Battery battery, Piece... pieces) {
        double[] values = new double[battery.length()];
        double last = 0;
        double earlier = 0;
        double shock = 0;
        for (int t = -BURN_IN, i = 0; t < values.length; t++) {
            i += i + 1 < pieces.length && t == pieces[i + 1].start() ? 1 : 0;
            Piece piece = pieces[i];
            double next = piece.lag1() * last + piece.lag2() * earlier + piece.average() * shock;
            shock = piece.deviation() * battery.random().nextGaussian();
            earlier = last;
            last = next + shock;
            values[Math.max(0, t)] = last;
        }
        return values;
    }

    private static Piece ar(int start, double coefficient) {
        return new Piece(start, coefficient, 0, 0, 1);
    }

    private static Piece cycle(int start, double period) {
        return new Piece(start, 1.8 * Math.cos(2 * Math.PI / period), -0.81, 0, 1);
    }

    private static Piece walk(int start, double deviation) {
        return new Piece(start, 0.999, 0, 0, deviation);
    }

    private static Truth at(int row, ChangeKind kind) {
        return new Truth(row, kind);
    }

    private static double[] monthly(Battery battery) {
        return sum(battery.noise(), battery.line(0.15 * battery.length()), battery.season(12, 3));
    }

    private static double[] step(Battery battery, int row, double size) {
        return battery.series(t -> t < row ? 0 : size);
    }

    private static double[] bend(Battery battery, int row, double slope) {
        return battery.series(t -> slope * Math.max(0, t - row + 1));
    }

    private static double[] louder(Battery battery, int row, double factor) {
        return product(battery.noise(), battery.series(t -> t < row ? 1 : factor));
    }
}
