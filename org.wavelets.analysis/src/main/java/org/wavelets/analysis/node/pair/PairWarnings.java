package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Windows;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.transform.Boundary;

/** Notes what went amiss at each level of one pair, and warns once for each kind. */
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

    /** Notes one level's running strength of the link. */
    void noteRunning(int level, double[] strength) {
        if (Arrays.stream(strength).anyMatch(Double::isNaN)) {
            gapped.add(level);
        }
        if (settings.windowAt(level) < 2 << level) {
            narrow.add(level);
        }
    }

    void report(Output output) {
        if (series.isConstant() || reference.isConstant()) {
            output.warn(
                    "%s is constant, so the results that compare the two are missing.",
                    series.isConstant() ? "the series" : "the reference");
            return;
        }
        warn(
                output,
                undefined,
                "at %s one of the two does not vary, or follows a smooth trend and nothing else, so the results that"
                        + " compare them are missing.");
        warn(
                output,
                gapped,
                "at %s one of the two does not vary within some windows, so the running results that compare them are"
                        + " missing there.");
        warn(
                output,
                negative,
                "the rectangular kernel gave a negative variance at %s, so the intervals there use the Bartlett"
                        + " kernel.");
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
