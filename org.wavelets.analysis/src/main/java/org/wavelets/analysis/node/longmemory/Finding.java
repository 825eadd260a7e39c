package org.wavelets.analysis.node.longmemory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.memory.RobustEstimate;

/** A robust estimate in words: what was found, and what was allowed for. */
record Finding(RobustEstimate estimate, Timeline timeline) {
    static final double STATIONARY_BELOW = 0.5;

    /** From here on, d is nearer to a random walk's 1 than to the border of stationarity. */
    static final double PRICE_LIKE_FROM = 0.75;

    /** An interval that reaches higher leaves room for memory that would matter. */
    private static final double SLIGHT_MEMORY = 0.25;

    private static final int MOST_NAMED = 3;

    /** A value with its interval, as in "0.01, −0.09 to 0.11". */
    static String withInterval(double value, double lower, double upper) {
        return decimal(value) + ", " + decimal(lower) + " to " + decimal(upper);
    }

    private static String decimal(double value) {
        return Messages.format("%.2f", Math.round(100 * value) / 100.0);
    }

    String summary() {
        List<String> sentences = new ArrayList<>(List.of(verdict()));
        if (estimate.d() >= PRICE_LIKE_FROM) {
            sentences.add("The Hurst exponent of its changes, which is the one quoted for a price, is "
                    + decimal(estimate.d() - 0.5) + ".");
        }
        if (isShortRun()) {
            sentences.add("The persistence is short-run, like " + shortRunModel() + ".");
        }
        List<String> allowances = allowances();
        if (!allowances.isEmpty()) {
            sentences.add("Allowed for: " + String.join("; ", allowances) + ".");
        }
        return String.join(" ", sentences);
    }

    private String verdict() {
        String d = "(d = " + withInterval(estimate.d(), estimate.lower(), estimate.upper()) + ")";
        if (estimate.isLikeRandomWalk()) {
            return "Like a random walk " + d + ", with no sign of long memory in its changes."
                    + (estimate.lower() < STATIONARY_BELOW
                            ? " A slow return to a mean or a trend is not ruled out."
                            : "");
        }
        if (estimate.hasLongMemory()) {
            return "Long memory " + d
                    + (estimate.lower() >= STATIONARY_BELOW ? ", so strong that the series is non-stationary." : ".");
        }
        if (estimate.lower() > 0 || estimate.d() >= SLIGHT_MEMORY) {
            return "No clear long memory " + d
                    + (estimate.shiftsMayExplain() ? ": shifts in level or a trend" : ": short-run dynamics alone")
                    + " could explain it.";
        }
        if (estimate.upper() < 0) {
            return "No long memory, but anti-persistence " + d + ": moves tend to be undone.";
        }
        return estimate.upper() <= SLIGHT_MEMORY
                ? "No long memory " + d + "."
                : "No clear long memory " + d + ": the data neither show it nor rule it out.";
    }

    private boolean isShortRun() {
        double[] ar = estimate.arCoefficients();
        double[] ma = estimate.maCoefficients();
        double first = (ar.length > 0 ? ar[0] : 0) + (ma.length > 0 ? ma[0] : 0);
        return first > 0 && estimate.lower() <= 0 && estimate.d() < SLIGHT_MEMORY;
    }

    private String shortRunModel() {
        double[] ar = estimate.arCoefficients();
        double[] ma = estimate.maCoefficients();
        if (ar.length > 2) {
            return "an AR(" + ar.length + ")";
        }
        if (ma.length == 0) {
            return "an AR(" + ar.length + ") with "
                    + Arrays.stream(ar).mapToObj(Finding::decimal).collect(Collectors.joining(" and "));
        }
        return ar.length == 0
                ? "an MA(1) with " + decimal(ma[0])
                : "an ARMA(1,1) with " + decimal(ar[0]) + " and " + decimal(ma[0]);
    }

    private List<String> allowances() {
        List<String> parts = new ArrayList<>();
        if (!isShortRun() && estimate.arCoefficients().length + estimate.maCoefficients().length > 0) {
            parts.add("short-run dynamics like " + shortRunModel());
        }
        if (estimate.noiseVariance() > 0) {
            parts.add(Messages.format(
                    "noise of %svariance %.3g",
                    estimate.isNoiseEstimated() ? "estimated " : "", estimate.noiseVariance()));
        }
        List<String> cycles = Arrays.stream(estimate.cycles())
                .limit(MOST_NAMED)
                .mapToObj(timeline.units()::period)
                .toList();
        if (!cycles.isEmpty()) {
            parts.add((cycles.size() == 1 ? "a cycle of " : "cycles of ") + String.join(" and ", cycles));
        }
        if (estimate.echoLag() > 0) {
            parts.add("an echo after " + timeline.units().span(estimate.echoLag()));
        }
        if (estimate.movingSumLength() > 0) {
            parts.add("a moving sum or mean over " + timeline.units().span(estimate.movingSumLength()));
        }
        if (estimate.steps().length > 0) {
            parts.add(steps(estimate.steps()));
        }
        if (estimate.hasTrend()) {
            parts.add("a trend");
        }
        if (estimate.outliers() > 0) {
            parts.add(Messages.count(estimate.outliers(), "outlier"));
        }
        return parts;
    }

    private String steps(int[] points) {
        if (points.length > MOST_NAMED) {
            return points.length + " shifts in level";
        }
        return (points.length == 1 ? "a shift in level at " : "shifts in level at ")
                + Arrays.stream(points).mapToObj(timeline::moment).collect(Collectors.joining(" and "));
    }
}
