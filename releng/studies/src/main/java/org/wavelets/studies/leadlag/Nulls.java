package org.wavelets.studies.leadlag;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.recursion;
import static org.wavelets.studies.Battery.scaled;
import static org.wavelets.studies.Battery.sum;
import static org.wavelets.studies.leadlag.Links.shared;
import static org.wavelets.studies.leadlag.Links.times;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavelets.studies.Battery;
import org.wavelets.studies.leadlag.Draw.Model;
import org.wavelets.studies.leadlag.Links.Treatment;

/** Pairs whose movements are unrelated, whatever else they share. */
final class Nulls {
    private static final List<Model> SHARING = List.of(
            both("smooth over 8 rows", d -> d.smooth(8)),
            both("band-limited, no noise", d -> d.bandLimited(10)),
            both("pure seasons, no noise", d -> d.battery().season(70.1, 1)),
            both("twice-summed noise", d -> recursion(d.battery().randomWalk(), 1)),
            both("sharp AR(2) cycle", d -> d.battery().cycle(12, 0.99)),
            both("drifting seasons", Draw::driftingSeason),
            both("events in 1% of rows", d -> d.battery().events(0.01)),
            both("settings that change 8 times", d -> d.battery().steps(8, 1)),
            both("growing prices", Nulls::prices),
            each("shared season, 0.25 times the noise", d -> shared(d.battery().season(12, 0.25))),
            each("shared season, 0.5 times", d -> shared(d.battery().season(12, 0.5))),
            each("shared season, 5 times", d -> shared(d.battery().season(12, 5))),
            each("shared season of 24, 2 times", d -> shared(d.battery().season(24, 2))),
            each("shared season of 48, 20 times", d -> shared(d.battery().season(48, 20))),
            each("shared season of 52.18", d -> shared(d.battery().season(52.18, 5))),
            each("shared spike every 12 rows", d -> shared(d.battery().series(t -> t % 12 == 0 ? 3 : 0))),
            each("shared spike every 24 rows", d -> shared(d.battery().series(t -> t % 24 == 0 ? 8 : 0))),
            each(
                    "shared season that grows",
                    d -> shared(product(d.battery().season(12, 1), d.battery().line(10)))),
            each("shared season, two cycles in all", d -> shared(d.battery().season(d.rows() / 2.0, 4))),
            each("shared season, three cycles in all", d -> shared(d.battery().season(d.rows() / 3.0, 4))),
            each("shared bent trend", d -> shared(bend(d.battery()))),
            each("shared curved trend", d -> shared(curve(d.battery()))),
            each("shared step", d -> shared(d.battery().steps(1, 5))),
            each(
                    "shared outlier",
                    d -> shared(d.battery().series(t -> t == d.battery().length() / 2 ? 15 : 0))),
            each("shared GARCH", d -> times(d.battery().garchVolatility())),
            each("shared crisis", d -> times(d.battery().crisisVolatility(6))),
            each("shared size of each row, as in t3", d -> times(d.battery().student(3))),
            each("volatility with a shared season", d -> times(d.battery().series(t -> t % 7 < 5 ? 1 : 0.2))),
            each("silent half of each day", d -> times(d.battery().series(t -> t % 24 < 12 ? 1 : 0))),
            each("weekly values, held for 7 rows", d -> v -> held(d, v, 7)),
            each("monthly values, held for 30.4 rows", d -> v -> held(d, v, 30.4)),
            each("every third value, interpolated", d -> v -> d.battery().series(t -> between(v, t))),
            each(
                    "20% gaps, shared",
                    d -> shared(d.battery().withGaps(d.battery().line(0), 0.2))),
            each("shared empty weekends", d -> shared(d.battery().series(t -> t % 7 < 5 ? 0 : Double.NaN))),
            each("season, trend, GARCH, outliers and gaps", Links::everything));

    /** Two draws of each kind of the battery, then AR(1) noise with 0.3 and something shared. */
    static final List<Model> ALL = Stream.concat(
                    Battery.KINDS.stream().map(kind -> both(kind.name(), draw -> kind.draw(draw.battery()))),
                    SHARING.stream())
            .toList();

    private Nulls() {}

    /** A logistic rise of 30. */
    static double[] curve(Battery battery) {
        return battery.series(t -> 30 / (1 + Math.exp(5 - 10.0 * t / battery.length())));
    }

    /** A slope that turns from −0.3 to 0.3 a row. */
    static double[] bend(Battery battery) {
        return battery.series(t -> 0.3 * Math.abs(t - 0.55 * battery.length()));
    }

    private static double[] held(Draw draw, double[] values, double rows) {
        return draw.battery().series(t -> values[(int) (t / rows)]);
    }

    private static double between(double[] values, int row) {
        return values[row / 3] + (values[row / 3 + 1] - values[row / 3]) * (row % 3) / 3;
    }

    private static double[] prices(Draw draw) {
        Battery battery = draw.battery();
        double[] logs = sum(scaled(battery.randomWalk(), 0.5 / Math.sqrt(battery.length())), battery.line(3));
        return battery.series(t -> Math.exp(logs[t]));
    }

    private static Model both(String name, Function<Draw, double[]> series) {
        return new Model(name, draw -> new double[][] {series.apply(draw), series.apply(draw)});
    }

    private static Model each(String name, Function<Draw, Treatment> treatments) {
        return new Model(name, draw -> {
            Treatment treatment = treatments.apply(draw);
            return new double[][] {
                treatment.apply(draw.battery().ar(0.3)),
                treatment.apply(draw.battery().ar(0.3))
            };
        });
    }
}
