package org.wavelets.studies.season;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wavelets.core.season.SeasonalAdjustment;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** The search for seasons on the battery. Arguments: the paths in a cell, the seed, and a page to write. */
public final class Seasons {
    /** The longest series cost the most, and get this many times fewer paths. */
    private static final int FEWER_LONG_PATHS = 5;

    private static final double[] CALENDAR = {7, 12, 24};

    private static final List<Battery.Kind> MORE_NULLS = List.of(
            new Battery.Kind("echo of 0.67 after 7 rows", b -> b.ar(0, 0, 0, 0, 0, 0, 0.67)),
            new Battery.Kind(
                    "AR(2) of modulus 0.95 in noise",
                    b -> Battery.sum(b.cycle(12, 0.95), Battery.scaled(b.noise(), 4))),
            new Battery.Kind("summed random walk", b -> Battery.recursion(b.randomWalk(), 1)),
            new Battery.Kind("random walk in noise", b -> Battery.sum(b.noise(), Battery.scaled(b.randomWalk(), 0.2))));

    private static final List<Case> CASES = List.of(
            new Case("12, half the noise", b -> b.season(12, 0.5), Battery::noise, 12),
            new Case("12, as large as the noise", b -> b.season(12, 1), Battery::noise, 12),
            new Case("12, 3 times the noise", b -> b.season(12, 3), Battery::noise, 12),
            new Case("7, 20 times the noise", b -> b.season(7, 20), Battery::noise, 7),
            new Case("48", b -> b.season(48, 3), Battery::noise, 48),
            new Case("52.18", b -> b.season(52.18, 10), Battery::noise, 52.18),
            new Case("7 and 24", b -> Battery.sum(b.season(7, 2), b.season(24, 5)), Battery::noise, 7, 24),
            new Case(
                    "24, weaker at weekends",
                    b -> Battery.product(b.season(24, 5), b.series(t -> t % 168 < 120 ? 1 : 0.4)),
                    b -> b.ar(0.6),
                    24,
                    168),
            new Case("a spike every 12", b -> b.series(t -> t % 12 == 5 ? 8 : 0), Battery::noise, 12),
            new Case("4, in a random walk", b -> b.series(t -> t % 4 == 3 ? 3 : 0), Battery::randomWalk, 4),
            new Case(
                    "12, tripling in size",
                    b -> Battery.product(b.season(12, 3), b.series(t -> 1 + 2.0 * t / b.length())),
                    Battery::noise,
                    12),
            new Case("12, turning into another shape", Seasons::turning, Battery::noise, 12),
            new Case("12, in AR(0.9)", b -> b.season(12, 3), b -> b.ar(0.9), 12),
            new Case("12, on a steep line", b -> b.season(12, 3), b -> Battery.sum(b.noise(), b.line(1000)), 12),
            new Case("12, with three steps", b -> b.season(12, 3), b -> Battery.sum(b.noise(), b.steps(3, 5)), 12),
            new Case("12, with outliers of 50", b -> b.season(12, 3), b -> b.withOutliers(b.noise(), 0.01, 50), 12),
            new Case(
                    "12, with 20% gaps", b -> b.season(12, 3), b -> b.withOutage(b.withGaps(b.noise(), 0.1), 0.1), 12));

    private final StudyPage page = new StudyPage();
    private final int paths;
    private final long seed;

    private record Case(
            String name, Function<Battery, double[]> pattern, Function<Battery, double[]> rest, double... periods) {}

    private Seasons(int paths, long seed) {
        this.paths = paths;
        this.seed = seed;
    }

    public static void main(String[] arguments) throws IOException {
        Seasons study = new Seasons(Integer.parseInt(arguments[0]), Long.parseLong(arguments[1]));
        study.page.paragraph("# Study: seasons");
        study.page.paragraph("`releng/study season.Seasons " + String.join(" ", arguments)
                + "` writes this page. A cell has " + study.paths
                + " paths, and a fifth as many at 10,000 rows. [The method](../methods/seasons.md) has its own page.");
        study.falseSeasons();
        study.trueSeasons();
        if (arguments.length > 2) {
            study.page.save(Path.of(arguments[2]));
        }
    }

    private void falseSeasons() {
        page.paragraph("## Series without a season");
        page.paragraph(
                "The share of paths in which one is found. In brackets: when a calendar suggests 7, 12 and 24 rows.");
        page.header("series", "60 rows", "200", "1,000", "10,000");
        List<Battery.Kind> nulls = new ArrayList<>(Battery.KINDS);
        nulls.removeIf(kind -> kind.name().startsWith("season"));
        nulls.addAll(MORE_NULLS);
        for (Battery.Kind kind : nulls) {
            List<String> cells = new ArrayList<>(List.of(kind.name()));
            for (int length : Battery.LENGTHS) {
                double blind = 0;
                double prompted = 0;
                for (int path = 0; path < paths(length); path++) {
                    double[] values = kind.draw(Battery.of(seed, path, length));
                    blind += SeasonalAdjustment.find(values).seasons().isEmpty() ? 0 : 1;
                    prompted +=
                            SeasonalAdjustment.find(values, CALENDAR).seasons().isEmpty() ? 0 : 1;
                }
                cells.add(StudyPage.percent(blind / paths(length)) + " (" + StudyPage.percent(prompted / paths(length))
                        + ")");
            }
            page.row(cells.toArray());
        }
    }

    private void trueSeasons() {
        page.paragraph("## Series with seasons");
        page.paragraph("""
                The share of paths in which exactly the true periods are found, to 1%, without a calendar. Then
                the root mean square error of the removed pattern over all paths, in deviations of the noise. In
                brackets: that of the classical rule, which is told the periods and subtracts each phase's mean
                deviation from a moving average. A dash stands where the series holds fewer than four cycles.
                A week that is found without its day counts as wrong here, though it holds the day's pattern.""");
        page.header("season", "60 rows", "200", "1,000", "10,000");
        for (Case tried : CASES) {
            List<String> cells = new ArrayList<>(List.of(tried.name()));
            for (int length : Battery.LENGTHS) {
                cells.add(4 * tried.periods()[tried.periods().length - 1] > length ? "–" : cell(tried, length));
            }
            page.row(cells.toArray());
        }
    }

    private String cell(Case tried, int length) {
        double right = 0;
        double ours = 0;
        double classical = 0;
        for (int path = 0; path < paths(length); path++) {
            Battery battery = Battery.of(seed, path, length);
            double[] rest = tried.rest().apply(battery);
            double[] values = Battery.sum(rest, tried.pattern().apply(battery));
            SeasonalAdjustment found = SeasonalAdjustment.find(values);
            boolean same = found.seasons().size() == tried.periods().length;
            for (int i = 0; same && i < tried.periods().length; i++) {
                same = Math.abs(found.seasons().get(i).period() / tried.periods()[i] - 1) < 0.01;
            }
            right += same ? 1 : 0;
            ours += errorVariance(found.adjusted(), rest);
            for (double period : tried.periods()) {
                values = withoutPhaseMeans(values, (int) Math.round(period));
            }
            classical += errorVariance(values, rest);
        }
        return StudyPage.percent(right / paths(length)) + ", " + StudyPage.number(Math.sqrt(ours / paths(length)), 2)
                + " (" + StudyPage.number(Math.sqrt(classical / paths(length)), 2) + ")";
    }

    private int paths(int length) {
        return length > 1000 ? paths / FEWER_LONG_PATHS : paths;
    }

    private static double[] turning(Battery battery) {
        double[] first = battery.season(12, 3);
        double[] other = battery.season(12, 2);
        return battery.series(t -> first[t] + other[t] * Math.cos(Math.PI * t / battery.length()));
    }

    private static double[] withoutPhaseMeans(double[] values, int period) {
        double[] sums = new double[period];
        int[] counts = new int[period];
        int reach = period / 2;
        for (int t = reach; t < values.length - reach; t++) {
            double sum = period % 2 == 0 ? -(values[t - reach] + values[t + reach]) / 2 : 0;
            for (int near = t - reach; near <= t + reach; near++) {
                sum += values[near];
            }
            if (!Double.isNaN(sum)) {
                sums[t % period] += values[t] - sum / period;
                counts[t % period]++;
            }
        }
        double[] adjusted = new double[values.length];
        Arrays.setAll(adjusted, t -> values[t] - sums[t % period] / Math.max(1, counts[t % period]));
        return adjusted;
    }

    /** A pattern's mean is a matter of convention, so the error is taken about its own. */
    private static double errorVariance(double[] adjusted, double[] rest) {
        double[] errors = Arrays.stream(Battery.sum(adjusted, Battery.scaled(rest, -1)))
                .filter(Double::isFinite)
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        return Arrays.stream(errors)
                .map(error -> (error - mean) * (error - mean))
                .average()
                .orElseThrow();
    }
}
