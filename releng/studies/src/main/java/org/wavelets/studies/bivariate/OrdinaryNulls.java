package org.wavelets.studies.bivariate;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.sum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** How often unrelated series of the battery are called linked. */
final class OrdinaryNulls {
    private static final double RISK = 0.05;

    private OrdinaryNulls() {}

    static void write(int paths) {
        Trials.paragraph("Percent of " + paths + " pairs of 400 rows, at levels 1 / 2 / 3 / 4.");
        Trials.header(
                "both series",
                "`Significant`",
                "any, adjusted",
                "`Peak p-value` < 0.05",
                "any, adjusted",
                "any reliable delay");
        nulls().forEach((name, pair) -> {
            double[] rates = Trials.mean(paths, path -> alarms(pair.apply(Battery.of(Trials.SEED, path, 400)), 4));
            Trials.row(
                    name,
                    Trials.joined("%.1f", 100, rates, 0, 4),
                    Trials.joined("%.1f", 100, rates, 8, 1),
                    Trials.joined("%.1f", 100, rates, 4, 4),
                    Trials.joined("%.1f", 100, rates, 9, 1),
                    Trials.joined("%.1f", 100, rates, 10, 1));
        });
        otherLengths(paths);
    }

    private static void otherLengths(int paths) {
        Trials.paragraph(
                "Other lengths, in percent of all levels' tests: the mean over the nulls above, and the worst.");
        Trials.header(
                "rows", "levels", "pairs of each null", "`Significant`", "worst", "`Peak p-value` < 0.05", "worst");
        for (int[] size : new int[][] {{60, 2, 2}, {200, 3, 4}, {1000, 6, 10}, {10_000, 9, 40}}) {
            int levels = size[1];
            int pairs = Math.max(1, paths / size[2]);
            List<Map<String, Double>> tests = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());
            nulls().forEach((name, pair) -> {
                double[] rates =
                        Trials.mean(pairs, path -> alarms(pair.apply(Battery.of(Trials.SEED, path, size[0])), levels));
                for (int test = 0; test < 2; test++) {
                    tests.get(test)
                            .put(
                                    name,
                                    Arrays.stream(rates, test * levels, (test + 1) * levels)
                                                    .sum()
                                            / levels);
                }
            });
            Trials.row(
                    size[0],
                    levels,
                    pairs,
                    mean(tests.get(0)),
                    worst(tests.get(0)),
                    mean(tests.get(1)),
                    worst(tests.get(1)));
        }
    }

    private static String mean(Map<String, Double> rates) {
        return StudyPage.number(
                100 * rates.values().stream().mapToDouble(rate -> rate).sum() / rates.size(), 1);
    }

    private static String worst(Map<String, Double> rates) {
        Map.Entry<String, Double> worst =
                rates.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        return StudyPage.number(100 * worst.getValue(), 1) + " (" + worst.getKey() + ")";
    }

    private static Map<String, Function<Battery, double[][]>> nulls() {
        Map<String, Function<Battery, double[][]>> nulls = new LinkedHashMap<>();
        Battery.KINDS.forEach(kind -> nulls.put(kind.name(), b -> new double[][] {kind.draw(b), kind.draw(b)}));
        nulls.put("shared GARCH", b -> both(b.garchVolatility(), shared -> product(b.noise(), shared)));
        nulls.put("shared crisis", b -> both(b.crisisVolatility(6), shared -> product(b.noise(), shared)));
        nulls.put(
                "1% outliers in the same rows",
                b -> both(
                        b.events(0.01),
                        shared -> sum(
                                b.noise(),
                                product(shared, b.series(t -> b.random().nextBoolean() ? 10 : -10)))));
        nulls.put(
                "one shared outlier of 50",
                b -> both(b.series(t -> t == b.length() / 2 ? 50 : 0), shared -> sum(b.noise(), shared)));
        nulls.put(
                "AR(1), 0.7, with the same 24% missing",
                b -> both(b.withGaps(new double[b.length()], 0.24), shared -> sum(b.ar(0.7), shared)));
        nulls.put(
                "random walks with the same outage",
                b -> both(b.withOutage(new double[b.length()], 0.2), shared -> sum(b.randomWalk(), shared)));
        return nulls;
    }

    private static double[][] both(double[] shared, UnaryOperator<double[]> draw) {
        return new double[][] {draw.apply(shared), draw.apply(shared)};
    }

    /** Each level's two tests, each test's least adjusted p-value, and whether any delay is reliable. */
    private static double[] alarms(double[][] values, int levels) {
        ObservedPair pair = ObservedPair.of(values[0], values[1], LeadLag.DEFAULT);
        double[] alarms = new double[2 * levels + 3];
        for (CoherenceLevel level : Trials.HILBERT.unbiased(pair, levels).levels()) {
            alarms[level.level() - 1] = Trials.indicator(level.pValue() < RISK);
            raise(alarms, 2 * levels, level.pValue() * levels < RISK);
            raise(alarms, 2 * levels + 2, level.sign() != 0);
        }
        for (CorrelationLevel level : Trials.REAL.unbiased(pair, levels, Trials.lags(values[0].length))) {
            CrossCorrelation.Peak peak = level.lags().peak();
            alarms[levels + level.level() - 1] = Trials.indicator(peak.pValue() < RISK);
            raise(alarms, 2 * levels + 1, peak.pValue() * levels < RISK);
            raise(alarms, 2 * levels + 2, peak.reliable());
        }
        return alarms;
    }

    private static void raise(double[] alarms, int index, boolean happened) {
        alarms[index] = Math.max(alarms[index], Trials.indicator(happened));
    }
}
