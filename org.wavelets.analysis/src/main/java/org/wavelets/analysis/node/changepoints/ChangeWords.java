package org.wavelets.analysis.node.changepoints;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.change.AffectedPeriods;
import org.wavelets.core.change.Change;
import org.wavelets.core.change.ChangeKind;
import org.wavelets.core.change.Segmentation;

/** Says a series' changes in sentences. */
final class ChangeWords {
    /** A subtitle has room for so many sentences. */
    private static final int SPELLED_OUT = 2;

    /** A season whose power stays within this factor has changed its shape more than its size. */
    private static final double SAME_SIZE = 1.3;

    /** A variance below this share of the other side's needs no digits of its own. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Series series;
    private final Timeline timeline;
    private final Segmentation found;

    ChangeWords(Series series, Segmentation found) {
        this.series = series;
        this.found = found;
        timeline = series.timeline();
    }

    /** A kind's permanent name, in the option and in the table. */
    static String name(ChangeKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    String sentence(Change change) {
        List<String> others =
                change.kinds().stream().skip(1).map(ChangeWords::name).toList();
        return Messages.format(
                "At %s %s%s.",
                timeline.moment(change.index()),
                clause(change),
                others.isEmpty() ? "" : "; its " + String.join(" and ", others) + " changed too");
    }

    /** All the changes, in the room of a subtitle. */
    String overview() {
        List<Change> changes = found.changes();
        if (changes.isEmpty()) {
            return "No change stands out from the trend and the noise.";
        }
        if (changes.size() <= SPELLED_OUT) {
            return changes.stream().map(this::sentence).collect(Collectors.joining(" "));
        }
        Change clearest = changes.stream()
                .max((a, b) -> Double.compare(a.score(), b.score()))
                .orElseThrow();
        return Messages.count(changes.size(), "change") + ". The clearest: a"
                + sentence(clearest).substring(1);
    }

    private String clause(Change change) {
        double before = change.before();
        double after = change.after();
        String label = series.label();
        return switch (change.kind()) {
            case LEVEL -> "the level of " + label + moved(before, after);
            case SLOPE -> "the slope of " + label + moved(before, after) + " " + perRow();
            case VARIANCE ->
                "the variance of " + (found.wanders() ? "the moves of " : "the noise in ") + label
                        + moved(before, after, Math.max(Math.min(before, after), NEGLIGIBLE * Math.max(before, after)));
            case SPECTRUM -> change.periods().map(this::rhythm).orElse("the spectrum of " + label + " changed");
        };
    }

    private String perRow() {
        String unit = timeline.unit();
        return "per " + (unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : "row");
    }

    private String rhythm(AffectedPeriods periods) {
        TimeUnits units = timeline.units();
        double ratio = periods.ratio();
        if (periods.shortest() < periods.longest()) {
            return Messages.format(
                    "the spectrum of %s changed: its power at %s %s",
                    series.label(), units.periods(periods.shortest(), periods.longest()), scaled(ratio));
        }
        boolean reshaped = ratio < SAME_SIZE && ratio > 1 / SAME_SIZE;
        return Messages.format(
                "the season of %s in %s changed%s",
                units.period(periods.shortest()),
                series.label(),
                reshaped ? " its pattern" : ": the swings " + scaled(Math.sqrt(ratio)));
    }

    private static String scaled(double ratio) {
        if (!(ratio > 1e-6 && ratio < 1e6)) {
            return ratio > 1 ? "set in" : "died out";
        }
        return ratio > 1
                ? "rose " + rounded(ratio, ratio) + "-fold"
                : "fell to " + rounded(100 * ratio, 100 * ratio) + "%";
    }

    private static String moved(double before, double after) {
        return moved(before, after, Double.MAX_VALUE);
    }

    /** Shows two digits of the difference, or of a smaller size that matters. */
    private static String moved(double before, double after, double size) {
        double step = Math.min(size, Math.abs(after - before));
        if (!Double.isFinite(step) || step == 0) {
            return " changed";
        }
        return (after > before ? " rose" : " fell") + " from " + rounded(before, step) + " to " + rounded(after, step);
    }

    /** Shows two digits of a difference, which is what tells the two sides of a change apart. */
    private static String rounded(double value, double difference) {
        int decimals = 1 - (int) Math.floor(Math.log10(difference));
        BigDecimal shown = BigDecimal.valueOf(value)
                .setScale(decimals < 0 && decimals > -3 ? 0 : decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return decimals > 9 || decimals < -12 ? shown.toString() : shown.toPlainString();
    }
}
