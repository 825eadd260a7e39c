package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Windows;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.core.transform.Boundary;

/** Notes what went amiss at each level of one pair, and warns or notes once for each kind. */
public final class PairWarnings {
    /** Chance alone leaves far less of the power in the mean of a few cycles of coefficients. */
    private static final double TREND_SHARE = 0.3;

    private static final int TREND_CYCLES = 4;

    /** The coherence that wrapping alone makes, times the length, from which it nears the threshold of level 1. */
    private static final double WRAPPED_LINK = 2;

    private final PairSettings settings;
    private final Series series;
    private final Series reference;
    private final List<Integer> undefined = new ArrayList<>();
    private final List<Integer> negative = new ArrayList<>();
    private final List<Integer> trending = new ArrayList<>();
    private final List<Integer> gapped = new ArrayList<>();
    private final List<Integer> narrow = new ArrayList<>();
    private int lastLevel;
    private double levelsVariance;

    PairWarnings(PairSettings settings, Series series, Series reference) {
        this.settings = settings;
        this.series = series;
        this.reference = reference;
    }

    /** Names some levels: "level 2" or "levels 2, 3, 5". */
    public static String name(List<Integer> levels) {
        return levels.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", levels.size() == 1 ? "level " : "levels ", ""));
    }

    /** Notes one level's estimate of the strength of the link, and how it came about. */
    public void note(int level, int coefficients, double strength, Kernel kernel, double trendShare) {
        if (Double.isNaN(strength)) {
            undefined.add(level);
        }
        if (settings.kernel() == Kernel.RECTANGULAR && kernel == Kernel.BARTLETT) {
            negative.add(level);
        }
        if (trendShare > TREND_SHARE && coefficients >> level >= 2 * TREND_CYCLES) {
            trending.add(level);
        }
    }

    /** Notes the series' wavelet variance at the next level. */
    public void noteVariance(double variance) {
        if (!Double.isNaN(variance)) {
            lastLevel++;
            levelsVariance += variance;
        }
    }

    /** Notes one level's running strength of the link. */
    void noteRunning(int level, double[] strength) {
        int first = 0;
        while (settings.causal() && first < strength.length && Double.isNaN(strength[first])) {
            first++;
        }
        if (IntStream.range(first, strength.length)
                .anyMatch(t -> Double.isNaN(strength[t]) && !series.timeline().isGap(t))) {
            gapped.add(level);
        }
        if (settings.windowAt(level) < 2 << level) {
            narrow.add(level);
        }
    }

    void report(ObservedPair pair, Output output) {
        if (series.isConstant() || reference.isConstant()) {
            output.warn(
                    "%s is constant, so the results that compare the two are missing.",
                    series.isConstant() ? "the series" : "the reference");
            return;
        }
        warn(
                output,
                undefined,
                "at %s one of the two does not vary, follows a smooth trend and nothing else, or lies mostly in gaps,"
                        + " so the results that compare them are missing.");
        noteRest(pair, output);
        warn(
                output,
                trending,
                "a trend leaks into %s and can pass for a link. Use a longer wavelet, or set the preparation to"
                        + " difference or log-return.");
        warn(
                output,
                narrow,
                "the window is shorter than one cycle at %s, so the running results there look strong whatever the"
                        + " data. Use a longer window, or one that grows with the level.");
        if (settings.biased()
                && settings.boundary() == Boundary.PERIODIC
                && wrappedShare(series) * wrappedShare(reference) * series.length() > WRAPPED_LINK) {
            output.warn(
                    "both series end far from where they start, so the periodic boundary gives them a common jump that"
                            + " can pass for a link. Set the boundary to reflect.");
        }
        if (settings.running()) {
            Windows.warnIfTooLong(settings.window(), series.length(), output);
        }
    }

    /** Says what the user need not act on. */
    private void noteRest(ObservedPair pair, Output output) {
        if (!gapped.isEmpty()) {
            output.note(
                    "at %s one of the two does not vary within some windows%s, so the running results that compare them"
                            + " are missing there.",
                    name(gapped), series.hasGaps() ? ", or gaps take most of them" : "");
        }
        if (!negative.isEmpty()) {
            output.note(
                    "the rectangular kernel gave a negative variance at %s, so the intervals there use the Bartlett"
                            + " kernel.",
                    name(negative));
        }
        TimeUnits units = series.timeline().units();
        if (pair.sharedSeasons().length > 0) {
            output.note(
                    "both series have a season (%s), which raises the estimates whether or not they are related. The"
                            + " tests and the sign are taken without it; set the season to auto to remove it from all.",
                    Arrays.stream(pair.sharedSeasons()).mapToObj(units::period).collect(Collectors.joining(", ")));
        }
        switch (pair.link().pattern()) {
            case NONE -> output.note("over all periods the two show no link, so reliable delays are missing.");
            case UNCLEAR -> output.note("another sign or delay fits nearly as well, so few delays are reliable.");
            default -> {}
        }
        Levels.noteBeyond(series, 1 - levelsVariance / variance(series.observed()), lastLevel, output);
    }

    private static double variance(double[] observed) {
        double mean = Arrays.stream(observed).filter(Double::isFinite).average().orElseThrow();
        return Arrays.stream(observed)
                .filter(Double::isFinite)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
    }

    /** The share of the squared steps round the circle that lies in the one from the last value to the first. */
    private static double wrappedShare(Series of) {
        double[] values = of.values();
        double jump = values[0] - values[values.length - 1];
        double squares = jump * jump;
        for (int t = 1; t < values.length; t++) {
            squares += (values[t] - values[t - 1]) * (values[t] - values[t - 1]);
        }
        return jump * jump / squares;
    }

    private static void warn(Output output, List<Integer> levels, String format) {
        if (!levels.isEmpty()) {
            output.warn(format, name(levels));
        }
    }
}
