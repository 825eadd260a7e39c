package org.wavelets.analysis.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;

/**
 * Says periods and delays, which analyses count in rows, in the units of the series' time.
 *
 * @param name the unit in the plural: "quarters", "business days", "seconds", or "rows" if time is unknown
 * @param perRow how many of them one row lasts
 * @param style how sentences say them
 */
public record TimeUnits(String name, double perRow, Style style) {
    public static final TimeUnits ROWS = new TimeUnits("rows", 1, Style.COUNTED);

    private static final List<String> CLOCK =
            List.of("microseconds", "milliseconds", "seconds", "minutes", "hours", "days");
    private static final double[] CLOCK_SECONDS = {1e-6, 1e-3, 1, 60, 3600, Days.SECONDS};

    /** From here on a count of seconds, minutes or hours is easier to grasp in the next larger unit. */
    private static final double UNWIELDY = 120;

    /** How sentences say a length of time. */
    public enum Style {
        /** Always in the one unit. */
        COUNTED,
        /** In seconds, minutes, hours or days, whichever reads best. */
        CLOCK,
        /** As a clock that stops at night, so never in days. */
        SESSION,
        /** As a clock, but periods are said as frequencies in Hz. */
        FREQUENCY
    }

    /** The units of rows that lie this many seconds apart. Below a second, periods are said in Hz. */
    public static TimeUnits ofClock(double seconds, boolean closes) {
        if (seconds < 1) {
            return new TimeUnits("seconds", seconds, Style.FREQUENCY);
        }
        int unit = clockUnitOf(seconds);
        while (unit > CLOCK.indexOf("seconds")
                && seconds < UNWIELDY * CLOCK_SECONDS[unit - 1]
                && !isWhole(seconds / CLOCK_SECONDS[unit])) {
            unit--;
        }
        Style style = unit == CLOCK.size() - 1 ? Style.COUNTED : closes ? Style.SESSION : Style.CLOCK;
        return new TimeUnits(CLOCK.get(unit), seconds / CLOCK_SECONDS[unit], style);
    }

    /** A number of rows in these units. */
    public double of(double rows) {
        return rows * perRow;
    }

    /** A delay or a window: "3 quarters", "1.5 hours", "1 row". */
    public String span(double rows) {
        TimeUnits said = suiting(Math.abs(rows));
        return said.named(rounded(said.of(rows), 1));
    }

    /** An interval of delays: "2.6 to 3.4 quarters". */
    public String span(double fromRows, double toRows) {
        TimeUnits said = suiting(Math.max(Math.abs(fromRows), Math.abs(toRows)));
        return rounded(said.of(fromRows), 1) + " to " + rounded(said.of(toRows), 1) + " " + said.name;
    }

    /** One period: "12 months", or "22 Hz". */
    public String period(double rows) {
        return isFrequency() ? rounded(1 / of(rows), 1) + " Hz" : span(rows);
    }

    /** A band of periods: "4 to 8 quarters", or "16 to 31 Hz". */
    public String band(double shortestRows, double longestRows) {
        if (isFrequency()) {
            return rounded(1 / of(longestRows), 0) + " to " + rounded(1 / of(shortestRows), 0) + " Hz";
        }
        TimeUnits said = suiting(shortestRows);
        return rounded(said.of(shortestRows), 0) + " to " + rounded(said.of(longestRows), 0) + " " + said.name;
    }

    /** The band with its noun: "periods of 4 to 8 quarters", or "frequencies of 16 to 31 Hz". */
    public String periods(double shortestRows, double longestRows) {
        return (isFrequency() ? "frequencies of " : "periods of ") + band(shortestRows, longestRows);
    }

    /** Whether periods are said in Hz. */
    public boolean isFrequency() {
        return style == Style.FREQUENCY;
    }

    /** The axis for periods. What is drawn on it stays in rows: only its labels are converted. */
    public Axis periodAxis() {
        if (isFrequency()) {
            return new Axis("Frequency (Hz)", Axis.Scale.PERIOD).reading(new Axis.Reading(perRow, true));
        }
        TimeUnits said = suiting(2);
        return new Axis("Period (" + said.name + ")", Axis.Scale.PERIOD).reading(new Axis.Reading(said.perRow, false));
    }

    /** A linear axis such as "Delay (months)". What is drawn on it must be converted with {@link #of}. */
    public Axis spanAxis(String quantity) {
        return new Axis(quantity + " (" + name + ")", Axis.Scale.LINEAR);
    }

    /** The clock's unit in which this many rows read best. */
    private TimeUnits suiting(double rows) {
        if (style == Style.COUNTED) {
            return this;
        }
        double step = perRow * CLOCK_SECONDS[CLOCK.indexOf(name)];
        int unit = isFrequency() ? clockUnitOf(step) : CLOCK.indexOf(name);
        int largest = CLOCK.size() - (style == Style.SESSION ? 2 : 1);
        while (unit < largest) {
            double larger = rows * step / CLOCK_SECONDS[unit + 1];
            boolean unwieldy = rows * step >= UNWIELDY * CLOCK_SECONDS[unit] && larger >= 1;
            if (!unwieldy && !(perRow != 1 && larger >= 1 && isWhole(larger))) {
                break;
            }
            unit++;
        }
        return new TimeUnits(CLOCK.get(unit), step / CLOCK_SECONDS[unit], Style.COUNTED);
    }

    private String named(String number) {
        return number + " " + ("1".equals(number) ? name.replaceFirst("s\\b", "") : name);
    }

    private static int clockUnitOf(double seconds) {
        int unit = CLOCK.size() - 1;
        while (unit > 0 && seconds < CLOCK_SECONDS[unit]) {
            unit--;
        }
        return unit;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-9;
    }

    /** Two significant digits below 10, then the given decimals, and none from 100. */
    private static String rounded(double value, int decimals) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Messages.number(value);
        }
        if (size < 1000 && value == Math.rint(value)) {
            return Integer.toString((int) value);
        }
        if (size >= (decimals == 0 ? 10 : 100)) {
            return Messages.format("%,.0f", value);
        }
        return Messages.number(new BigDecimal(value, new MathContext(size < 10 ? 2 : 3)).doubleValue());
    }
}
