package org.wavelets.analysis.series.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.SeasonChoice;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;

/** Removes the seasons that the user or the analysis wants gone, and warns of a strong one that stays. */
final class SeasonRemover {
    /** A season with this share of the variance around the trend rules the levels that it falls in. */
    private static final double STRONG_SHARE = 0.25;

    /** Chance shows weak seasons in short series: in so many rows, a strong one has half of the variance. */
    private static final double CHANCE_ROWS = 100;

    /** The series on its calendar, and the fit's three arrays. */
    private static final int WORKING_ARRAYS = 4;

    private final List<Double> periods;
    private final boolean finds;
    private final boolean stated;
    private final boolean warns;
    private final boolean causal;

    SeasonRemover(SeasonChoice choice, Seasonality byDefault, boolean causal) {
        periods = choice.periods();
        stated = choice.stated();
        finds = choice.automatic() && byDefault != Seasonality.LEARN || !stated && byDefault == Seasonality.REMOVE;
        warns = !finds && byDefault != Seasonality.KEEP && byDefault != Seasonality.LEARN;
        this.causal = causal;
    }

    boolean isIdle() {
        return periods.isEmpty() && !finds && !warns;
    }

    /**
     * Adjusts the values between two points in place, and returns what was removed.
     *
     * @param slots each point's place on the calendar; empty if that is the point itself
     * @param where names the column in messages, such as {@code  in "x"}; empty if the warner does
     */
    List<Season> adjust(Series series, int from, int to, int[] slots, String where, Warner warner) {
        Timeline timeline = series.timeline();
        double[] likely = timeline.likelyPeriods();
        List<Season> removed = new ArrayList<>();
        double[] given = usablePeriods(to - from, where, warner);
        if (given.length > 0) {
            // A period such as 21 trading days counts rows, not the calendar.
            boolean onCalendar = Arrays.stream(given)
                    .allMatch(period -> Arrays.stream(likely).anyMatch(known -> Math.abs(known / period - 1) < 1e-3));
            removed.addAll(new Stretch(series.values(), from, to, onCalendar || causal ? slots : new int[0])
                    .adjust(values -> causal
                            ? SeasonalAdjustment.causalOf(values, given)
                            : SeasonalAdjustment.of(values, given)));
        }
        Stretch stretch = new Stretch(series.values(), from, to, slots);
        if (finds) {
            removed.addAll(stretch.adjust(values -> causal
                    ? SeasonalAdjustment.causalFind(values, rows -> likely)
                    : SeasonalAdjustment.find(values, likely)));
        }
        report(removed, timeline, where, warner);
        if (warns) {
            List<Season> strong = SeasonalAdjustment.find(stretch.onCalendar(), likely).seasons().stream()
                    .filter(season -> season.share() >= Math.max(STRONG_SHARE, CHANCE_ROWS / (CHANCE_ROWS + to - from)))
                    .toList();
            if (!strong.isEmpty()) {
                warner.warn(
                        "%s%s was not removed, and may distort the results. To remove it, set the season to auto"
                                + " (--season auto).",
                        describe(strong, timeline.units()), where);
            }
        }
        return removed;
    }

    private double[] usablePeriods(int length, String where, Warner warner) {
        for (double period : periods) {
            if (!causal && 2 * period > length) {
                warner.warn(
                        "the season of %s rows was not removed, since the %s%s hold fewer than two cycles of it.",
                        Messages.number(period), Messages.count(length, "value"), where);
            }
        }
        return periods.stream()
                .mapToDouble(Double::doubleValue)
                .filter(period -> causal || 2 * period <= length)
                .toArray();
    }

    private void report(List<Season> removed, Timeline timeline, String where, Warner warner) {
        if (removed.isEmpty()) {
            if (finds && stated) {
                warner.note("no season was found%s, so none was removed.", where);
            }
        } else if (!causal) {
            warner.note("%s%s was removed.", describe(removed, timeline.units()), where);
        } else if (periods.isEmpty()) {
            int first = removed.stream().mapToInt(Season::from).min().orElseThrow();
            warner.note(
                    "%s%s was removed from %s on, when the rows before had shown it.",
                    describe(removed, timeline.units()), where, timeline.moment(first));
        } else {
            warner.note(
                    "%s%s was removed, as forecast from earlier cycles. The first two and a half teach it, and have"
                            + " no results.",
                    describe(removed, timeline.units()), where);
        }
    }

    private static String describe(List<Season> seasons, TimeUnits units) {
        return seasons.stream()
                .map(season -> Messages.format(
                        "%s (%s%.0f%% of the variance around the trend%s)",
                        units.period(season.period()),
                        units.perRow() == 1 && units.period(season.period()).endsWith(units.name())
                                ? ""
                                : TimeUnits.ROWS.span(season.period()) + "; ",
                        100 * season.share(),
                        season.changing() ? ", slowly changing" : ""))
                .collect(Collectors.joining(" and ", "a season of ", ""));
    }

    /** Part of a series, laid out on its calendar so that a holiday or a change of the clocks shifts no phase. */
    private record Stretch(double[] values, int from, int to, int[] slots) {
        double[] onCalendar() {
            Limits.requireMemory(
                    (long) WORKING_ARRAYS * Double.BYTES * (to - from),
                    "Looking for seasons in " + Messages.count(to - from, "value"));
            if (slots.length == 0) {
                return to - from == values.length ? values : Arrays.copyOfRange(values, from, to);
            }
            double[] laid =
                    new double[IntStream.range(from, to).map(this::slot).max().orElseThrow() + 1];
            Arrays.fill(laid, Double.NaN);
            // Backwards, so that the first pass through a repeated hour is the one that stays.
            for (int point = to - 1; point >= from; point--) {
                laid[slot(point)] = values[point];
            }
            return laid;
        }

        /** Returns the seasons, each with the point that it was removed from. */
        List<Season> adjust(Function<double[], SeasonalAdjustment> method) {
            double[] laid = onCalendar();
            SeasonalAdjustment adjustment = method.apply(laid);
            double[] adjusted = adjustment.adjusted();
            for (int point = from; point < to && adjusted != laid; point++) {
                values[point] = adjusted[slot(point)] + (values[point] - laid[slot(point)]);
            }
            return adjustment.seasons().stream()
                    .map(season -> new Season(
                            season.period(),
                            season.share(),
                            season.changing(),
                            IntStream.range(from, to)
                                    .filter(point -> slot(point) >= season.from())
                                    .findFirst()
                                    .orElse(to - 1)))
                    .toList();
        }

        private int slot(int point) {
            return slots.length == 0 ? point - from : Math.max(0, slots[point] - slots[from]);
        }
    }
}
