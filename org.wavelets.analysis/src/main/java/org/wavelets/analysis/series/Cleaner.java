package org.wavelets.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;

/** Prepares series, trims their ends and closes their gaps, so that an analysis sees only finite values. */
public final class Cleaner {
    /** Leaves room to sum the squares of a long series. */
    private static final double LARGEST_SAFE_SIZE = 1e145;

    private final Preparation preparation;
    private final Gaps gaps;
    private final boolean showsGaps;

    /** The last argument is what the analysis takes the setting "auto" to mean. */
    public Cleaner(Preparation preparation, Gaps setting, Gaps automatic) {
        this.preparation = preparation;
        gaps = setting == Gaps.AUTO ? automatic : setting;
        showsGaps = setting == Gaps.AUTO;
    }

    /** Cleans series that share their rows, and cuts them to where they overlap. Their arrays are overwritten. */
    public List<Series> clean(List<Series> raw, Warner warner) {
        Timeline timeline = raw.get(0).timeline();
        int from = 0;
        int to = raw.get(0).length();
        for (Series series : raw) {
            prepare(series, raw.size() > 1);
            from = Math.max(from, firstPresent(series.values()));
            to = Math.min(to, lastPresent(series.values()) + 1);
        }
        while (from < to && isGap(raw, from)) {
            from++;
        }
        while (from < to && isGap(raw, to - 1)) {
            to--;
        }
        if (from >= to) {
            throw new UnusableSeriesException("the two series have no row in common.");
        }
        int[] rows = slice(timeline.resultRows(), from, to);
        int[] resultRows = markGaps(raw, from, rows, warner);
        boolean skips = gaps == Gaps.SKIP && resultRows != rows;
        if (skips) {
            rows = Arrays.stream(resultRows).filter(row -> row >= 0).toArray();
        }
        Timeline cleaned = timeline.with(rows, skips ? rows : resultRows, showsGaps);
        List<Series> result = new ArrayList<>();
        for (Series series : raw) {
            double[] values = series.values();
            if (skips) {
                values = withoutGaps(values, from, resultRows, rows.length);
            } else {
                if (resultRows != rows) {
                    interpolate(values);
                }
                values = to - from == values.length ? values : Arrays.copyOfRange(values, from, to);
            }
            checkSize(values, warner);
            result.add(new Series(series.column(), preparation, values, cleaned));
        }
        return result;
    }

    private void prepare(Series series, boolean named) {
        double[] values = series.values();
        String subject = named ? Messages.quote(series.column().name()) : "it";
        if (firstPresent(values) == values.length) {
            throw new UnusableSeriesException("%s has no values.", subject);
        }
        for (int i = 0; preparation.takesLogarithms() && i < values.length; i++) {
            if (values[i] <= 0) {
                throw new UnusableSeriesException(
                        "%s has the value %s in %s, which has no logarithm. Choose the preparation \"difference\" or"
                                + " \"none\", or make values of zero or less missing.",
                        subject, Messages.number(values[i]), series.timeline().rowName(i));
            }
        }
        preparation.apply(values);
        if (firstPresent(values) == values.length) {
            throw new UnusableSeriesException(
                    "%s has no two values in a row, so no change can be formed. Use a longer series.", subject);
        }
    }

    private static void checkSize(double[] values, Warner warner) {
        double size = 0;
        for (double value : values) {
            size = Math.max(size, Math.abs(value));
        }
        if (size > LARGEST_SAFE_SIZE || size > 0 && size < 1 / LARGEST_SAFE_SIZE) {
            warner.warn(
                    "values of size %s are too extreme to square, so results may be missing or zero. Rescale them.",
                    Messages.number(size));
        }
    }

    /** Returns the rows themselves if there are no gaps, and else a copy with -1 in the gaps. */
    private int[] markGaps(List<Series> series, int from, int[] rows, Warner warner) {
        int[] marked = rows;
        int count = 0;
        int run = 0;
        int longest = 0;
        int first = -1;
        for (int i = 0; i < rows.length; i++) {
            run = isGap(series, from + i) ? run + 1 : 0;
            if (run > 0) {
                if (count++ == 0) {
                    marked = rows.clone();
                    first = from + i;
                }
                marked[i] = -1;
                longest = Math.max(longest, run);
            }
        }
        if (count > 0) {
            report(series, first, count, longest, warner);
        }
        return marked;
    }

    private void report(List<Series> series, int first, int count, int longest, Warner warner) {
        Series holder = series.stream()
                .filter(candidate -> Double.isNaN(candidate.values()[first]))
                .findFirst()
                .orElseThrow();
        String found = Messages.format(
                "%s inside the series (longest run %,d, first in %s%s)",
                Messages.count(count, "missing value"),
                longest,
                holder.timeline().rowName(first),
                preparation.takesDifferences() ? "; the change just after a gap is missing too" : "");
        if (gaps == Gaps.FAIL) {
            String group = holder.timeline().groupLabel();
            throw new DataException(
                    "gaps",
                    Messages.format(
                            "Column \"%s\"%s has %s. Fill them in, or set gaps to \"interpolate\" or \"skip\".",
                            holder.column().name(), group.isEmpty() ? "" : " for " + group, found));
        }
        warner.warn(
                "%s %s %s. The results in those rows are missing.",
                found,
                count == 1 ? "was" : "were",
                switch (gaps) {
                    case SKIP -> "skipped";
                    case AUTO -> "left out of the evidence";
                    default -> "interpolated";
                });
    }

    private static boolean isGap(List<Series> series, int point) {
        return Double.isNaN(series.get(0).values()[point])
                || Double.isNaN(series.get(series.size() - 1).values()[point]);
    }

    private static void interpolate(double[] values) {
        int before = firstPresent(values);
        for (int after = before + 1; after < values.length; after++) {
            if (!Double.isNaN(values[after])) {
                double slope = (values[after] - values[before]) / (after - before);
                for (int i = before + 1; i < after; i++) {
                    values[i] = values[before] + slope * (i - before);
                }
                before = after;
            }
        }
    }

    private static double[] withoutGaps(double[] values, int from, int[] resultRows, int length) {
        double[] kept = new double[length];
        int next = 0;
        for (int i = 0; i < resultRows.length; i++) {
            if (resultRows[i] >= 0) {
                kept[next++] = values[from + i];
            }
        }
        return kept;
    }

    private static int[] slice(int[] rows, int from, int to) {
        return to - from == rows.length ? rows : Arrays.copyOfRange(rows, from, to);
    }

    private static int firstPresent(double[] values) {
        int first = 0;
        while (first < values.length && Double.isNaN(values[first])) {
            first++;
        }
        return first;
    }

    private static int lastPresent(double[] values) {
        int last = values.length - 1;
        while (last >= 0 && Double.isNaN(values[last])) {
            last--;
        }
        return last;
    }
}
