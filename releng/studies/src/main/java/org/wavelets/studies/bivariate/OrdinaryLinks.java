package org.wavelets.studies.bivariate;

import static org.wavelets.studies.Battery.product;
import static org.wavelets.studies.Battery.sum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/**
 * A series that lags its reference by 1 to 15 rows, with either sign and as much noise as signal: how often some level
 * says that it leads, and how good the levels' answers are.
 */
final class OrdinaryLinks {
    private static final int LENGTH = 400;
    private static final int LEVELS = 4;
    private static final int LONGEST_DELAY = 15;

    /** What is counted for each pair. The last four are shares of levels 2 to 4. */
    private enum Count {
        COHERENCE_LEADS,
        CORRELATION_LEADS,
        PHASE_LEADS,
        HIGHEST_PEAK_LEADS,
        UNWRAPPED,
        UNWRAPPED_HOLDS,
        RELIABLE_PEAK,
        PEAK_HOLDS
    }

    /** Draws the series and then the reference. */
    @FunctionalInterface
    private interface Scenario {
        double[][] draw(Battery battery, UnaryOperator<double[]> link);
    }

    private OrdinaryLinks() {}

    static void write(int paths) {
        Trials.paragraph("Percent of " + paths + " pairs of " + LENGTH + " rows.");
        Trials.header(
                "signal and noise",
                "said to lead: Hilbert Coherence",
                "Wavelet Correlation",
                "the phase alone",
                "the highest peak alone",
                "levels with an `Unwrapped delay`",
                "that hold the truth",
                "levels with `Delay reliable`",
                "that hold the truth");
        scenarios().forEach((name, scenario) -> {
            double[] rates = Trials.mean(paths, path -> count(scenario, path));
            rates[Count.UNWRAPPED_HOLDS.ordinal()] /= rates[Count.UNWRAPPED.ordinal()];
            rates[Count.PEAK_HOLDS.ordinal()] /= rates[Count.RELIABLE_PEAK.ordinal()];
            Trials.row(Stream.concat(
                            Stream.of(name), Arrays.stream(rates).mapToObj(rate -> StudyPage.number(100 * rate, 1)))
                    .toArray());
        });
    }

    private static Map<String, Scenario> scenarios() {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        for (Battery.Kind kind : Battery.KINDS) {
            scenarios.put(kind.name(), (b, link) -> linked(kind.draw(b), kind.draw(b), link));
        }
        scenarios.put("shared GARCH", (b, link) -> scaled(b, b.garchVolatility(), link));
        scenarios.put("shared crisis", (b, link) -> scaled(b, b.crisisVolatility(6), link));
        scenarios.put(
                "AR(1), 0.7, with the same 24% missing",
                (b, link) -> {
                    double[][] pair = linked(b.ar(0.7), b.ar(0.7), link);
                    double[] gaps = b.withGaps(new double[b.length()], 0.24);
                    return new double[][] {sum(pair[0], gaps), sum(pair[1], gaps)};
                });
        return scenarios;
    }

    private static double[][] scaled(Battery battery, double[] volatility, UnaryOperator<double[]> link) {
        return linked(product(battery.noise(), volatility), product(battery.noise(), volatility), link);
    }

    private static double[][] linked(double[] signal, double[] noise, UnaryOperator<double[]> link) {
        return new double[][] {sum(link.apply(signal), noise), signal};
    }

    private static double[] count(Scenario scenario, int path) {
        int delay = 1 + path % LONGEST_DELAY;
        int sign = path % 2 == 0 ? 1 : -1;
        Battery battery = Battery.of(Trials.SEED, path, LENGTH + LONGEST_DELAY);
        double[][] drawn = scenario.draw(battery, x -> battery.series(t -> sign * x[Math.max(0, t - delay)]));
        ObservedPair pair = ObservedPair.of(
                Arrays.copyOfRange(drawn[0], LONGEST_DELAY, battery.length()),
                Arrays.copyOfRange(drawn[1], LONGEST_DELAY, battery.length()),
                LeadLag.DEFAULT);
        double[] counts = new double[Count.values().length];
        for (CoherenceLevel level :
                Trials.HILBERT.unbiased(pair, LEVELS).levels().subList(1, LEVELS)) {
            boolean leads = level.refinedDelay().upper() < 0 || level.delay().upper() < 0;
            any(counts, Count.COHERENCE_LEADS, level.unwrappedDelay().upper() < 0 || leads && level.phaseReliable());
            any(counts, Count.PHASE_LEADS, leads && level.pValue() < 0.05);
            share(counts, Count.UNWRAPPED, level.sign() != 0);
            share(counts, Count.UNWRAPPED_HOLDS, level.sign() == sign && Trials.holds(level.unwrappedDelay(), delay));
        }
        for (CorrelationLevel level : Trials.REAL.unbiased(pair, LEVELS, Trials.lags(LENGTH))) {
            CrossCorrelation.Peak peak = level.lags().peak();
            any(counts, Count.CORRELATION_LEADS, peak.delay().upper() < 0);
            any(counts, Count.HIGHEST_PEAK_LEADS, level.lags().delay().upper() < 0);
            boolean reliable = level.level() > 1 && peak.reliable();
            share(counts, Count.RELIABLE_PEAK, reliable);
            share(counts, Count.PEAK_HOLDS, reliable && peak.sign() == sign && Trials.holds(peak.delay(), delay));
        }
        return counts;
    }

    private static void any(double[] counts, Count count, boolean happened) {
        counts[count.ordinal()] = Math.max(counts[count.ordinal()], Trials.indicator(happened));
    }

    private static void share(double[] counts, Count count, boolean happened) {
        counts[count.ordinal()] += Trials.indicator(happened) / (LEVELS - 1);
    }
}
