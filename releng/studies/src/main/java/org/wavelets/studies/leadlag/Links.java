package org.wavelets.studies.leadlag;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.recursion;
import static org.wavelets.studies.Battery.scaled;
import static org.wavelets.studies.Battery.sum;
import static org.wavelets.studies.leadlag.Draw.noisy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.wavelets.studies.Battery;
import org.wavelets.studies.leadlag.Draw.Model;

/** Pairs in which the series repeats the reference after a delay. */
final class Links {
    /** The reference is of one kind, and the noise is another draw of that kind. */
    static final List<Model> BATTERY = Battery.KINDS.stream()
            .map(kind -> of(kind.name(), kind::draw, (d, echo) -> sum(echo, kind.draw(d.battery()))))
            .toList();

    /** The signal is AR(1) with 0.7 and the noise is white, of the same variance, unless the name says otherwise. */
    static final List<Model> MIXED = List.of(
            white("AR(0.7) under white noise", b -> b.ar(0.7)),
            white("AR(0.9) under white noise", b -> b.ar(0.9)),
            white("AR(−0.8) under white noise", b -> b.ar(-0.8)),
            white("AR(2) cycle under white noise", b -> b.cycle(12, 0.9)),
            white("sharper cycle under white noise", b -> b.cycle(12, 0.95)),
            of(
                    "white under AR(0.9) noise",
                    Battery::noise,
                    (d, e) -> noisy(e, d.battery().ar(0.9))),
            of(
                    "AR(0.8) under AR(−0.6) noise",
                    b -> b.ar(0.8),
                    (d, e) -> noisy(e, d.battery().ar(-0.6))),
            of(
                    "cointegrated, noise as one step",
                    Battery::randomWalk,
                    (d, e) -> sum(e, d.battery().noise())),
            of(
                    "the series sums the signal",
                    b -> b.ar(0.3),
                    (d, e) -> recursion(noisy(e, d.battery().noise()), 1)),
            of(
                    "the series has inertia 0.8",
                    b -> b.ar(0.5),
                    (d, e) -> recursion(noisy(e, d.battery().noise()), 0.8)),
            of("no noise", b -> b.ar(0.7), (d, e) -> e),
            new Model("band-limited, no noise", d -> {
                double[] x = d.bandLimited(10);
                return new double[][] {d.echo(x), x};
            }),
            each("shared season, 5 times the signal", d -> shared(d.battery().season(12, 7))),
            each(
                    "season of 12 in both, other phases",
                    d -> v -> sum(v, d.battery().season(12, 7))),
            each("shared season of 48, 20 times", d -> shared(d.battery().season(48, 28))),
            each("shared season of 52.18", d -> shared(d.battery().season(52.18, 7))),
            each("shared spike every 12 rows", d -> shared(d.battery().series(t -> t % 12 == 0 ? 10 : 0))),
            each(
                    "different seasons",
                    d -> v -> sum(v, d.battery().season(d.battery().random().nextInt(5, 30), 5))),
            each("drifting seasons", d -> v -> sum(v, scaled(d.driftingSeason(), 0.5))),
            each("shared season, two cycles in all", d -> shared(d.battery().season(d.rows() / 2.0, 7))),
            each("shared bent trend", d -> shared(Nulls.bend(d.battery()))),
            each("shared curved trend", d -> shared(Nulls.curve(d.battery()))),
            each("a random walk in each", d -> v -> sum(v, scaled(d.battery().randomWalk(), 0.5))),
            each("three steps in each", d -> v -> sum(v, d.battery().steps(3, 5))),
            each("1% outliers in each", d -> v -> d.battery().withOutliers(v, 0.01, 14)),
            each("1% outliers of a million", d -> v -> d.battery().withOutliers(v, 0.01, 1e6)),
            each("shared GARCH", d -> times(d.battery().garchVolatility())),
            each("shared crisis", d -> times(d.battery().crisisVolatility(6))),
            each("5% gaps in each", d -> v -> d.battery().withGaps(v, 0.05)),
            each(
                    "20% gaps, shared",
                    d -> shared(d.battery().withGaps(d.battery().line(0), 0.2))),
            each("an outage in each", d -> v -> d.battery().withOutage(v, 0.1)),
            each("quiet for 6 rows in 24", d -> times(d.battery().series(t -> t % 24 < 18 ? 1 : 0.1))),
            each("rounded to ticks", d -> v -> d.battery().series(t -> Math.round(v[t] / 3))),
            each("season, trend, outliers and gaps", Links::everything));

    /** Pairs that hold less information about the delay than half a row needs. */
    static final List<Model> HARD = List.of(
            twice("AR(0.7), white noise in both", d -> d.battery().ar(0.7)),
            twice("AR(0.9), white noise in both", d -> d.battery().ar(0.9)),
            twice("AR(2) cycle, white noise in both", d -> d.battery().cycle(12, 0.95)),
            twice("smooth over 5 rows, noise in both", d -> d.smooth(5)),
            twice("smooth over 12 rows, noise in both", d -> d.smooth(12)),
            new Model("smooth over 8 rows, clean reference", d -> {
                double[] x = d.smooth(8);
                return new double[][] {noisy(d.echo(x), d.battery().noise()), x};
            }),
            new Model("band-limited, clean reference", d -> {
                double[] x = d.bandLimited(10);
                return new double[][] {noisy(d.echo(x), d.battery().noise()), x};
            }),
            white("cointegrated, noise as the whole walk", Battery::randomWalk),
            of(
                    "cointegrated, noise as 3 steps",
                    Battery::randomWalk,
                    (d, e) -> sum(e, scaled(d.battery().noise(), 3))),
            of(
                    "spread evenly over 5 rows",
                    b -> b.ar(0.5),
                    (d, e) -> noisy(boxcar(d, e), d.battery().noise())),
            of(
                    "inertia 0.7, then noise",
                    Battery::noise,
                    (d, e) -> noisy(recursion(e, 0.7), d.battery().noise())),
            of(
                    "a setting that changes 20 times",
                    b -> b.steps(20, 3),
                    (d, e) -> sum(e, d.battery().noise())),
            of(
                    "weekly values, held for 7 rows",
                    b -> b.series(held(b)),
                    (d, e) -> sum(e, d.echo(d.battery().series(held(d.battery()))))),
            of("counts driven by the reference", b -> b.ar(0.7), (d, e) -> d.battery()
                    .counts(t -> Math.exp(e[t] / 2))),
            of(
                    "noise 16 times the signal",
                    Battery::noise,
                    (d, e) -> sum(e, scaled(d.battery().noise(), 4))));

    /** Pairs that no one delay describes. */
    static final List<Model> SEVERAL = List.of(
            feedback("feedback after 1 and 1 rows", 1, 1),
            feedback("feedback after 2 and 5 rows", 2, 5),
            byPeriod("delay 8 at long periods, −3 at short", 8, -3, 1),
            byPeriod("delay 10 at long periods, 2 at short", 10, 2, 1),
            byPeriod("delay 0, opposite at long periods only", 0, 0, -1),
            new Model("echoes after 2 and 9 rows", d -> {
                double[] x = d.battery().ar(0.5);
                double[] echoes = sum(d.withDelay(2).echo(x), d.withDelay(9).echo(x));
                return new double[][] {noisy(echoes, d.battery().noise()), x};
            }));

    /** What is done to both series of a path. */
    interface Treatment {
        double[] apply(double[] values);
    }

    private Links() {}

    static Treatment shared(double[] part) {
        return values -> sum(values, part);
    }

    static Treatment times(double[] deviations) {
        return values -> product(values, deviations);
    }

    static Treatment everything(Draw draw) {
        Battery b = draw.battery();
        double[] season = b.season(12, 5);
        double[] deviations = b.garchVolatility();
        return v -> b.withGaps(b.withOutliers(sum(product(v, deviations), season, b.line(30)), 0.01, 14), 0.05);
    }

    private static Model of(
            String name, Function<Battery, double[]> reference, BiFunction<Draw, double[], double[]> series) {
        return new Model(name, draw -> {
            double[] x = reference.apply(draw.battery());
            return new double[][] {series.apply(draw, draw.echo(x)), x};
        });
    }

    private static Model white(String name, Function<Battery, double[]> reference) {
        return of(name, reference, (draw, echo) -> noisy(echo, draw.battery().noise()));
    }

    private static Model each(String name, Function<Draw, Treatment> treatments) {
        return new Model(name, draw -> {
            double[] x = draw.battery().ar(0.7);
            Treatment treatment = treatments.apply(draw);
            return new double[][] {
                treatment.apply(noisy(draw.echo(x), draw.battery().noise())), treatment.apply(x)
            };
        });
    }

    private static Model twice(String name, Function<Draw, double[]> signal) {
        return new Model(name, draw -> {
            double[] x = signal.apply(draw);
            return new double[][] {
                noisy(draw.echo(x), draw.battery().noise()),
                noisy(x, draw.battery().noise())
            };
        });
    }

    private static IntToDoubleFunction held(Battery battery) {
        double[] weeks = battery.ar(0.7);
        return t -> weeks[t / 7];
    }

    /** The centred mean of five rows. */
    private static double[] boxcar(Draw draw, double[] x) {
        return draw.battery()
                .series(t -> t < 2 || t >= x.length - 2 ? 0 : (x[t - 2] + x[t - 1] + x[t] + x[t + 1] + x[t + 2]) / 5);
    }

    private static Model feedback(String name, int forth, int back) {
        return new Model(name, draw -> {
            double[] y = draw.battery().noise();
            double[] x = draw.battery().noise();
            for (int t = Math.max(forth, back); t < y.length; t++) {
                y[t] += 0.2 * y[t - 1] + 0.5 * x[t - forth];
                x[t] += 0.2 * x[t - 1] + 0.4 * draw.sign() * y[t - back];
            }
            return new double[][] {y, x};
        });
    }

    private static Model byPeriod(String name, int slowDelay, int fastDelay, int slowSign) {
        return new Model(name, draw -> {
            double[] slow = scaled(draw.smooth(5), 1.5);
            double[] fast = draw.battery().noise();
            double[] echoes = sum(
                    scaled(draw.withDelay(slowDelay).echo(slow), slowSign),
                    draw.withDelay(fastDelay).echo(fast));
            return new double[][] {sum(echoes, draw.battery().noise()), sum(slow, fast)};
        });
    }
}
