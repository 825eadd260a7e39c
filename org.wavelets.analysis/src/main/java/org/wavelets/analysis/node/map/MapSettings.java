package org.wavelets.analysis.node.map;

import java.util.Arrays;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Significance;

/**
 * The settings of both pictures by time and period.
 *
 * @param minPeriod the first period, in rows
 * @param maxPeriod the limit of the periods, or 0 for a third of the length
 * @param voices the periods in an octave
 * @param detrending what is taken from a series first
 * @param confidence the chance that noise has no patch
 * @param pointwise whether the plot has the classic contours
 * @param cells whether the table of cells is filled
 */
public record MapSettings(
        double minPeriod,
        double maxPeriod,
        int voices,
        Detrending detrending,
        double confidence,
        boolean pointwise,
        boolean cells) {
    /** The padded series is at most three times as long, so longer periods would find nothing in it. */
    private static final int MOST_LENGTHS = 4;

    /** A cell's row while it waits, and again in its table. */
    private static final int BYTES_PER_CELL = 360;

    /** The periods of a series. It is refused if it is too short or constant. */
    public Periods periods(Series series, Warner warner) {
        long count = Arrays.stream(series.observed()).filter(Double::isFinite).count();
        if (count < Significance.FEWEST_VALUES) {
            throw new UnusableSeriesException(
                    "it has %s, and at least %d are needed.",
                    Messages.count(count, "value"), Significance.FEWEST_VALUES);
        }
        requireVariation(series);
        double longest = longest(series.length());
        if (longest < minPeriod) {
            throw new UnusableSeriesException(
                    "its %s hold too few cycles of the shortest period, %s rows. Lower that.",
                    Messages.count(count, "value"), Messages.number(minPeriod));
        }
        if (longest < maxPeriod) {
            warner.note("the periods end at %d times the length.", MOST_LENGTHS);
        }
        return new Periods(minPeriod, longest, voices);
    }

    /** Refuses a constant series. */
    public static void requireVariation(Series series) {
        if (series.isConstant()) {
            throw new UnusableSeriesException(
                    "%s is constant, so it has no cycles.",
                    Messages.quote(series.column().name()));
        }
    }

    /** The heap that the table of cells needs for one series, if it is wanted. */
    public long cellBytes(int length, Job.Wanted wanted) {
        double octaves = Math.max(0, Math.log(longest(length) / minPeriod) / Math.log(2));
        boolean filled = cells && wanted.tables().contains(MapTables.CELLS);
        return filled ? (long) (BYTES_PER_CELL * (1 + octaves * voices) * length) : 0;
    }

    /** Whether a p-value is significant. */
    public boolean rejects(double pValue) {
        return pValue <= 1 - confidence;
    }

    private double longest(int length) {
        return maxPeriod > 0 ? Math.min(maxPeriod, (double) MOST_LENGTHS * length) : (length - 2) / 3.0;
    }
}
