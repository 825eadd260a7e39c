package org.wavelets.analysis.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.TimeUnits;

/** The usual step between a series' times, and the steps that depart from it. */
final class Spacing {
    private static final double DAY = 86_400;
    private static final List<String> UNITS =
            List.of("seconds", "minutes", "hours", "days", "weeks", "months", "quarters", "years");
    private static final double[] UNIT_SECONDS = {1, 60, 3600, DAY, 7 * DAY, 30.44 * DAY, 91.3 * DAY, 365.25 * DAY};
    private static final int SAMPLED_STEPS = 1001;
    /** Wide enough for months, month ends that move off weekends, and weeks with a holiday. */
    private static final double CALENDAR_TOLERANCE = 0.17;
    /** Wide enough for rounded fractions of a year. */
    private static final double TOLERANCE = 0.15;
    /** A week of holidays with the weekends on both sides. */
    private static final int LONGEST_CLOSURE_DAYS = 10;
    /** Where weekends are recorded, only a holiday or two in a row can be absent. */
    private static final int LONGEST_HOLIDAY_DAYS = 3;

    private final double[] times;
    private final int[] rows;
    private final TimeKind kind;
    private final double step;

    /** The rows are in time order. */
    Spacing(double[] times, TimeKind kind, int[] rows) {
        this.times = times;
        this.kind = kind;
        this.rows = rows;
        int steps = Math.max(0, rows.length - 1);
        double[] sample = new double[Math.min(steps, SAMPLED_STEPS)];
        // Runs of neighbouring steps, since a fixed stride could land on every weekend.
        int runs = sample.length == steps ? 1 : 7;
        int runLength = sample.length / runs;
        Arrays.setAll(sample, i -> stepAfter(i / runLength * (steps / runs) + i % runLength));
        Arrays.sort(sample);
        this.step = sample.length == 0 ? Double.NaN : sample[(sample.length - 1) / 2];
    }

    /** What one step is, by its length or by the name of a column of numbers. */
    TimeUnits units(String columnName) {
        String counted = Names.fold(columnName) + "s";
        for (int i = 0; i < UNITS.size(); i++) {
            boolean fits = kind == TimeKind.NUMBER ? step == 1 && UNITS.get(i).equals(counted) : lasts(UNIT_SECONDS[i]);
            if (fits) {
                return i < 3
                        ? TimeUnits.ofClock(UNIT_SECONDS[i], false)
                        : new TimeUnits(UNITS.get(i), 1, TimeUnits.Style.COUNTED);
            }
        }
        return kind == TimeKind.NUMBER || !(step > 0) ? TimeUnits.ROWS : TimeUnits.ofClock(step, false);
    }

    /** Warns of steps that are unlike the usual one, apart from weekends and holidays in daily data. */
    void check(Warner warner) {
        double tolerance = kind == TimeKind.NUMBER ? TOLERANCE : CALENDAR_TOLERANCE;
        double longest = step * (1 + tolerance);
        if (kind != TimeKind.NUMBER && lasts(DAY)) {
            longest = DAY * ((recordsWeekends() ? LONGEST_HOLIDAY_DAYS : LONGEST_CLOSURE_DAYS) + tolerance);
        }
        int count = 0;
        int first = -1;
        for (int i = 0; i + 1 < rows.length; i++) {
            if (stepAfter(i) > longest || stepAfter(i) < step * (1 - tolerance)) {
                first = count++ == 0 ? i : first;
            }
        }
        if (count > 0) {
            warner.warn(
                    "the times are unevenly spaced (%s unlike the usual one, first from %s to %s). The rows are"
                            + " treated as evenly spaced; for absent periods, add rows with missing values.",
                    Messages.count(count, "step"),
                    kind.format(times[rows[first]]),
                    kind.format(times[rows[first + 1]]));
        }
    }

    private boolean lasts(double seconds) {
        return Math.abs(step / seconds - 1) < 0.09;
    }

    private boolean recordsWeekends() {
        int sampled = Math.min(rows.length, SAMPLED_STEPS);
        int[] counts = new int[DayOfWeek.values().length];
        for (int i = 0; i < sampled; i++) {
            long day = (long) Math.floor(times[rows[i]] / DAY);
            counts[LocalDate.ofEpochDay(day).getDayOfWeek().ordinal()]++;
        }
        return Arrays.stream(counts).allMatch(count -> count > sampled / 14);
    }

    private double stepAfter(int point) {
        return times[rows[point + 1]] - times[rows[point]];
    }
}
