package org.wavelets.analysis.time.grid;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.time.CalendarUnit;
import org.wavelets.analysis.time.TimeUnits;

/**
 * How often a series was sampled.
 *
 * @param units says its periods and delays
 * @param likelyPeriods the rows in a day, a week and a year, where a season of that length could show
 */
public record Sampling(TimeUnits units, List<Double> likelyPeriods) {
    public static final Sampling UNKNOWN = new Sampling(TimeUnits.ROWS, List.of());

    private static final Pattern AMOUNT = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)?\\s*(\\p{L}*)");

    /** Months differ in length by up to 8%. */
    private static final double MONTH_TOLERANCE = 0.09;

    public Sampling {
        likelyPeriods = List.copyOf(likelyPeriods);
    }

    /** Reads the time between rows, such as "15 min" or "quarter", as seconds. A bare number is seconds too. */
    public static double parseInterval(String setting, String text) {
        Matcher amount = AMOUNT.matcher(Names.fold(text));
        double unit = Double.NaN;
        if (amount.matches()) {
            unit = amount.group(2).isEmpty()
                    ? 1
                    : CalendarUnit.ofWord(amount.group(2))
                            .map(CalendarUnit::seconds)
                            .orElse(Double.NaN);
        }
        return positive(
                setting, text, amount, unit, "a length of time, such as 0.004, \"15 min\", \"1 day\" or \"3 months\"");
    }

    /** Reads the rows in a second, such as "250" or "44.1 kHz". */
    public static double parseRate(String setting, String text) {
        Matcher amount = AMOUNT.matcher(Names.fold(text));
        int prefix = amount.matches() ? List.of("", "hz", "khz", "mhz").indexOf(amount.group(2)) : -1;
        double unit = prefix < 0 ? Double.NaN : Math.pow(1000, Math.max(0, prefix - 1));
        return positive(setting, text, amount, unit, "a number of rows per second, such as 250 or \"44.1 kHz\"");
    }

    /** Rows at a rate in Hz, whose periods are said as frequencies. */
    public static Sampling ofRate(double hertz) {
        return new Sampling(
                new TimeUnits("seconds", 1 / hertz, TimeUnits.Style.FREQUENCY),
                ofStep(1 / hertz).likelyPeriods());
    }

    /** Rows so many seconds apart, day and night. */
    public static Sampling ofStep(double seconds) {
        for (CalendarUnit unit :
                List.of(CalendarUnit.YEAR, CalendarUnit.QUARTER, CalendarUnit.MONTH, CalendarUnit.WEEK)) {
            double count = Math.rint(seconds / unit.seconds());
            // Four weeks are no month, nor are thirteen a quarter.
            boolean weeks = unit != CalendarUnit.WEEK
                    && seconds % CalendarUnit.WEEK.seconds() == 0
                    && seconds < CalendarUnit.MONTH.seconds();
            double tolerance = unit == CalendarUnit.WEEK
                    ? MONTH_TOLERANCE / 2
                    : MONTH_TOLERANCE * CalendarUnit.MONTH.seconds() / unit.seconds();
            if (count >= 1 && !weeks && Math.abs(seconds / unit.seconds() - count) < tolerance) {
                return new Sampling(
                        new TimeUnits(unit.plural(), count, TimeUnits.Style.COUNTED),
                        periods(CalendarUnit.YEAR.seconds() / (count * unit.seconds())));
            }
        }
        return new Sampling(
                TimeUnits.ofClock(seconds, false),
                periods(
                        CalendarUnit.DAY.seconds() / seconds,
                        CalendarUnit.WEEK.seconds() / seconds,
                        CalendarUnit.YEAR.seconds() / seconds));
    }

    /** The periods that are long enough to be a season. */
    static List<Double> periods(double... rows) {
        return DoubleStream.of(rows)
                .filter(period -> period >= 2)
                .map(period -> Math.abs(period - Math.rint(period)) < 1e-6 ? Math.rint(period) : period)
                .distinct()
                .boxed()
                .toList();
    }

    private static double positive(String setting, String text, Matcher amount, double unit, String expected) {
        double value =
                Double.isNaN(unit) || amount.group(1) == null ? unit : unit * Double.parseDouble(amount.group(1));
        if (!(value > 1e-12 && value < 1e15)) {
            throw new SettingException(setting, Messages.quote(text) + " is not " + expected + ".");
        }
        return value;
    }
}
