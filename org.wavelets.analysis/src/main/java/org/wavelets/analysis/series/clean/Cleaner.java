package org.wavelets.analysis.series.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.series.rows.Points;
import org.wavelets.core.season.Season;

/** Prepares series, trims their ends and closes their gaps, so that an analysis sees only finite values. */
public final class Cleaner {
    /** Leaves room to sum the squares of a long series. */
    private static final double LARGEST_SAFE_SIZE = 1e145;

    private final Preparation preparation;
    private final Gaps gaps;
    private final boolean showsGaps;
    private final boolean causal;
    private final SeasonRemover seasons;

    /**
     * A cleaner for one analysis.
     *
     * @param automaticGaps what the analysis takes the setting "auto" to mean
     * @param seasonality what it wants done about seasons unasked
     * @param causal whether no value may depend on later rows
     */
    public Cleaner(InputSettings settings, Gaps automaticGaps, Seasonality seasonality, boolean causal) {
        preparation = settings.preparation();
        showsGaps = settings.gaps() == Gaps.AUTO;
        gaps = showsGaps ? automaticGaps : settings.gaps();
        this.causal = causal;
        seasons = new SeasonRemover(settings.season(), seasonality, causal);
    }

    /** Cleans series that share their points, and cuts them to where they overlap. Their arrays are overwritten. */
    public List<Series> clean(List<Series> raw, Points points, Warner warner) {
        List<List<Season>> removed = new ArrayList<>();
        int from = 0;
        int to = raw.get(0).length();
        for (Series series : raw) {
            removed.add(prepare(series, points, raw.size() > 1, warner));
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
        return close(raw, from, to, removed, warner);
    }

    private List<Series> close(List<Series> raw, int from, int to, List<List<Season>> removed, Warner warner) {
        Timeline timeline = raw.get(0).timeline();
        int[] rows = slice(timeline.resultRows(), from, to);
        int[] resultRows = markGaps(raw, from, rows, warner);
        boolean skips = gaps == Gaps.SKIP && resultRows != rows;
        if (skips) {
            rows = Arrays.stream(resultRows).filter(row -> row >= 0).toArray();
        }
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
            List<Season> own = removed.get(result.size()).stream()
                    .map(season -> {
                        int before = Math.max(0, Math.min(to - 1, season.from()) - from);
                        long kept = skips
                                ? Arrays.stream(resultRows, 0, before)
                                        .filter(row -> row >= 0)
                                        .count()
                                : before;
                        return new Season(season.period(), season.share(), season.changing(), (int) kept);
                    })
                    .toList();
            Timeline cleaned =
                    timeline.with(rows, skips ? rows : resultRows, showsGaps && !skips && resultRows != rows, own);
            result.add(new Series(series.column(), preparation, values, cleaned));
        }
        return result;
    }

    /** Returns the seasons that it removed. */
    private List<Season> prepare(Series series, Points points, boolean named, Warner warner) {
        double[] values = series.values();
        String subject = named ? Messages.quote(series.column().name()) : "it";
        String where = named ? " in " + subject : "";
        if (firstPresent(values) == values.length) {
            throw new UnusableSeriesException("%s has no values.", subject);
        }
        if (preparation.takesLogarithms()) {
            requirePositive(series, subject, warner);
        }
        preparation.apply(values);
        if (firstPresent(values) == values.length) {
            throw new UnusableSeriesException(
                    "%s has no two values in a row, so no change can be formed. Use a longer series.", subject);
        }
        List<Season> removed = seasons.isIdle()
                ? List.of()
                : seasons.adjust(
                        series, firstPresent(values), lastPresent(values) + 1, points.calendarSlots(), where, warner);
        if (firstPresent(values) == values.length) {
            throw new UnusableSeriesException(
                    "%s is too short to learn its season from. It needs more than two and a half cycles.", subject);
        }
        NightCheck.check(values, preparation.takesDifferences(), points, where, warner);
        return removed;
    }

    /** In a causal analysis a late value must not undo the results before it, so it becomes a gap. */
    private void requirePositive(Series series, String subject, Warner warner) {
        double[] values = series.values();
        int first = IntStream.range(0, values.length)
                .filter(point -> values[point] <= 0)
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return;
        }
        String found = Messages.format(
                "%s has the value %s in %s, which has no logarithm",
                subject, Messages.number(values[first]), series.timeline().rowName(first));
        Arrays.setAll(values, point -> values[point] <= 0 ? Double.NaN : values[point]);
        if (!causal || firstPresent(values) == values.length) {
            throw new UnusableSeriesException(
                    "%s. Choose the preparation \"difference\" or \"none\", or make values of zero or less missing.",
                    found);
        }
        warner.warn("%s. All such values were taken as missing.", found);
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
