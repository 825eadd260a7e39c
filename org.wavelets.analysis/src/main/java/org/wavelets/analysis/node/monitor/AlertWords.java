package org.wavelets.analysis.node.monitor;

import java.math.BigDecimal;
import java.math.MathContext;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.monitor.Alert;

/** An alert in words that need no table beside it. */
final class AlertWords {
    /** A size comes from a few rows, and more digits would be noise. */
    private static final MathContext ROUGHLY = new MathContext(2);

    private AlertWords() {}

    static String sentence(Alert alert, Series series) {
        Timeline timeline = series.timeline();
        return Messages.format(
                "%s: %s, probably since %s (alert at %s).%s",
                series.title(),
                change(alert, series),
                timeline.moment(alert.since()),
                timeline.moment(alert.row()),
                doubt(alert));
    }

    private static String doubt(Alert alert) {
        if (!alert.ambiguous()) {
            return "";
        }
        return alert.kind() == Alert.Kind.LEVEL
                ? " It may instead be a rise of the variance."
                : " It may instead be a shift of the level.";
    }

    private static String change(Alert alert, Series series) {
        String moved = alert.isRise() ? "rose" : "fell";
        return switch (alert.kind()) {
            case LEVEL -> Messages.format("the level %s by about %s", moved, rough(Math.abs(alert.size())));
            case VARIANCE ->
                Double.isInfinite(alert.size()) ? "it varies after standing still" : "the variance " + ratio(alert);
            case SPECTRUM ->
                Messages.format(
                        "the variance at %s %s",
                        series.timeline().units().periods(alert.minPeriod(), alert.maxPeriod()), ratio(alert));
            case STUCK -> "it is stuck at " + Messages.number(series.values()[alert.row()]);
        };
    }

    private static String ratio(Alert alert) {
        if (alert.isRise()) {
            return Messages.format("rose to about %s times its normal size", rough(alert.size()));
        }
        return alert.size() < 0.01
                ? "fell to under 1% of its normal size"
                : Messages.format("fell to about %s%% of its normal size", rough(100 * alert.size()));
    }

    private static String rough(double value) {
        return Messages.number(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(ROUGHLY).doubleValue()
                        : value);
    }
}
