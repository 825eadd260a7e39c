package org.wavelets.analysis.run;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.filter.Wavelet;

/** The rules about the number of levels, and the columns that every table of levels starts with. */
public final class Levels {
    /** The setting's value for as many levels as suit each series. */
    public static final int AUTOMATIC = 0;

    public static final int MAX = CommonOptions.MAX_LEVEL;

    public static final String LEVEL = "Level";
    public static final String MIN_PERIOD = "Min period";
    public static final String MAX_PERIOD = "Max period";
    public static final String COEFFICIENTS = "Coefficients";

    /** Chance alone leaves less than this outside the levels of a short series of noise. */
    private static final double NOTABLE_SHARE = 0.4;

    /** A series of this many times 2^j rows supports another level after j, with all but the longest wavelets. */
    private static final double ROOM_FOR_MORE_LEVELS = 16;

    private Levels() {}

    /** The count that appended columns are made for: it must not depend on the data. */
    public static int orDefault(int levels, int defaultLevels) {
        return levels == AUTOMATIC ? defaultLevels : levels;
    }

    /**
     * The levels that can be computed, with a warning if they are fewer than asked for.
     *
     * @param asked the count asked for, or automatic for all that are supported
     * @param supported the most that the series' length supports; with none, the series is unusable
     */
    public static int usable(int asked, int supported, int length, Output output) {
        return usable(asked, AUTOMATIC, supported, length, output);
    }

    /**
     * The same where automatic stands for a fixed count, as in {@link #orDefault}. Levels that only the default asked
     * for in vain draw a note, not a warning.
     */
    public static int usable(int setting, int defaultLevels, int supported, int length, Output output) {
        int asked = orDefault(setting, defaultLevels);
        if (supported < 1) {
            throw new UnusableSeriesException(
                    "%s %s too few for even one level. Use a longer series or a shorter wavelet.",
                    Messages.count(length, "value"), length == 1 ? "is" : "are");
        }
        if (asked > supported && setting == AUTOMATIC) {
            output.note(
                    "%s support only %s, so the results from level %d on are missing.",
                    Messages.count(length, "value"), Messages.count(supported, "level"), supported + 1);
        } else if (asked > supported) {
            output.warn(
                    "%s support only %s, so the results from level %d on are missing. Set the number of levels to %d"
                            + " to leave them out.",
                    Messages.count(length, "value"), Messages.count(supported, "level"), supported + 1, supported);
        }
        return asked == AUTOMATIC ? supported : Math.min(asked, supported);
    }

    /** Notes that much of a series' variance lies beyond the last level, if it does. */
    public static void noteBeyond(Series series, int levels, Output output) {
        noteBeyond(series, shareOfMeans(series, levels), levels, output);
    }

    /**
     * The same for an analysis that knows the share which its levels leave over. Outliers near the ends, where those
     * have no coefficients, leave a share over too, so the series' slow means must bear it out.
     */
    public static void noteBeyond(Series series, double share, int levels, Output output) {
        if (share > NOTABLE_SHARE && shareOfMeans(series, levels) > NOTABLE_SHARE) {
            output.note(
                    "%.0f%% of its variance lies beyond the last level, in a trend or in cycles slower than %s.%s",
                    100 * share,
                    series.timeline().units().period(Math.scalb(2.0, levels)),
                    series.length() >= Math.scalb(ROOM_FOR_MORE_LEVELS, levels)
                            ? " More levels would show such cycles."
                            : "");
        }
    }

    /** The share of the variance that lies in the means of 2^levels rows. */
    private static double shareOfMeans(Series series, int levels) {
        double[] values = series.values();
        double sum = 0;
        double squares = 0;
        double blockSquares = 0;
        int count = 0;
        for (long start = 0; start < values.length; start += 1L << levels) {
            double blockSum = 0;
            int before = count;
            for (int point = (int) start; point < Math.min(values.length, start + (1L << levels)); point++) {
                if (!series.timeline().isGap(point)) {
                    blockSum += values[point] - values[0];
                    squares += (values[point] - values[0]) * (values[point] - values[0]);
                    count++;
                }
            }
            sum += blockSum;
            blockSquares += blockSum / Math.max(1, count - before) * blockSum;
        }
        double ofMean = sum / count * sum;
        return (blockSquares - ofMean) / (squares - ofMean);
    }

    /** States how far the first and the last level of a causal transform trail the series. */
    public static void noteLags(Wavelet wavelet, int levels, TimeUnits units, Output output) {
        output.note(
                "the results use no later row, and so lag by %s at level 1%s.",
                units.span(wavelet.delay(1)),
                levels == 1
                        ? ""
                        : Messages.format(" and by %s at level %d", units.span(wavelet.delay(levels)), levels));
    }

    /** The columns Level, Min period, Max period and Coefficients, for an analysis to add its own to. */
    public static Columns columns() {
        return new Columns()
                .add(
                        OutputColumn.integer(LEVEL),
                        OutputColumn.integer(MIN_PERIOD),
                        OutputColumn.integer(MAX_PERIOD),
                        OutputColumn.integer(COEFFICIENTS));
    }

    /** Adds a level's row to the levels table, with those columns filled. */
    public static Output.Row addRow(Output output, int level, int coefficients) {
        return output.addRow(TableLayout.LEVELS)
                .set(LEVEL, level)
                .set(MIN_PERIOD, Math.scalb(1.0, level))
                .set(MAX_PERIOD, Math.scalb(2.0, level))
                .set(COEFFICIENTS, coefficients);
    }

    /** Adds the rows of levels that were asked for but not computed, with missing results. */
    public static void addEmptyRows(Output output, int computed, int asked) {
        for (int level = computed + 1; level <= asked; level++) {
            addRow(output, level, 0);
        }
    }

    /** Where a level stands on an axis of periods: the geometric middle of its band. */
    public static double centralPeriod(int level) {
        return Math.scalb(Math.sqrt(2), level);
    }
}
