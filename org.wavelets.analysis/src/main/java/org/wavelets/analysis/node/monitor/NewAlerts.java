package org.wavelets.analysis.node.monitor;

import java.util.function.IntPredicate;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.DateOrder;
import org.wavelets.analysis.time.TimeFormatException;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.TimeText;
import org.wavelets.analysis.time.Times;
import org.wavelets.analysis.time.TimesBuilder;

/**
 * Which alerts are new.
 *
 * @param since those raised after this time, as typed; empty for all
 * @param last those raised in so many last rows of their group; 0 for all
 */
public record NewAlerts(String since, int last) {
    static final String SINCE = "since";

    public static final NewAlerts ALL = new NewAlerts("", 0);

    public NewAlerts {
        since = since.strip();
        if (!since.isEmpty()) {
            read(since);
        }
    }

    /** Whether an alert that is raised at a point, which is no gap, is new. */
    IntPredicate on(Timeline timeline) {
        IntPredicate recent = last == 0 ? point -> true : timeline.amongLast(last);
        if (since.isEmpty()) {
            return recent;
        }
        Times times = timeline.times().orElse(null);
        if (times == null) {
            double row = number("the series has no time column. Choose one, or give a row's number");
            return recent.and(point -> timeline.row(point) + 1 > row);
        }
        double time = times.kind() == TimeKind.NUMBER ? number("the time column holds numbers. Give one") : date();
        return recent.and(point -> times.values()[timeline.row(point)] > time);
    }

    private double number(String otherwise) {
        if (TimeText.looksLikeTime(since)) {
            throw mismatch("a date", otherwise);
        }
        return Double.parseDouble(since);
    }

    private double date() {
        Times time = read(since);
        if (time.kind() == TimeKind.NUMBER) {
            throw mismatch("a number", "the time column holds dates. Write it as 2024-01-31 or 2024-01-31 14:30");
        }
        return time.values()[0];
    }

    private SettingException mismatch(String is, String but) {
        return new SettingException(
                SINCE, Messages.format("The time of the last run, %s, is %s, but %s.", Messages.quote(since), is, but));
    }

    private static Times read(String text) {
        try {
            TimesBuilder builder = new TimesBuilder(DateOrder.AUTO);
            builder.addText(text);
            Times time = builder.build();
            if (Double.isFinite(time.values()[0])
                    && (TimeText.looksLikeTime(text) || Double.isFinite(Double.parseDouble(text)))) {
                return time;
            }
        } catch (TimeFormatException | NumberFormatException e) {
            // The message below says what would do.
        }
        throw new SettingException(
                SINCE,
                Messages.quote(text) + " is no unambiguous time. Write it as 2024-01-31, 2024-01-31 14:30, 2024-Q1 or"
                        + " a number.");
    }
}
