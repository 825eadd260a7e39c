package org.wavelets.analysis.node.leadlag;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.series.Timeline;

/**
 * Blanks the days of the month on which a daily series always jumps, such as pay day or the month's last row. Months
 * differ in length, so no season of a fixed period holds these, and two series that share them would seem linked.
 */
final class MonthlySpikes {
    private static final double DAY = 86_400;
    private static final int FEWEST_MONTHS = 3;

    /** Of 37 places in the month, noise passes so many standard errors in under 1% of series. */
    private static final double STANDARD_ERRORS = 4;

    /** The spike must point one way in this share of the months, which a lone outlier does not. */
    private static final double AGREEING = 0.8;

    /** A few days at the month's turn and in its middle; more would be a smooth season, which is removed as one. */
    private static final int MOST_DAYS = 5;

    /** So many rows on each side of a month's turn are places of their own, which pass over weekends. */
    private static final int TURN_ROWS = 3;

    private static final int LONGEST_MONTH = 31;

    private MonthlySpikes() {}

    /** The values themselves if nothing is blanked, and else a copy. */
    static double[] blanked(double[] values, Timeline timeline) {
        if (timeline.axis().scale() != Axis.Scale.TIME
                || !timeline.units().name().endsWith("days")
                || timeline.units().perRow() != 1) {
            return values;
        }
        List<int[]> places = places(timeline.positions());
        // Rows a week apart see through a strong weekly season, which the neighbouring rows do not.
        int week = timeline.units().name().equals("days") ? 7 : 5;
        double[] kept = values;
        for (int found = 0; found < MOST_DAYS; found++) {
            int[] strongest = null;
            double best = STANDARD_ERRORS;
            for (int reach : new int[] {1, week}) {
                double[] spikes = spikes(kept, reach);
                for (int[] rows : places) {
                    double score = score(spikes, rows);
                    if (score > best) {
                        best = score;
                        strongest = rows;
                    }
                }
            }
            if (strongest == null) {
                break;
            }
            kept = kept.clone();
            for (int row : strongest) {
                kept[row] = Double.NaN;
            }
        }
        return kept;
    }

    /** The rows at each place in the month. */
    private static List<int[]> places(double[] seconds) {
        int[] days = Arrays.stream(seconds)
                .mapToInt(time ->
                        LocalDate.ofEpochDay((long) Math.floor(time / DAY)).getDayOfMonth())
                .toArray();
        int[] turns = IntStream.range(1, days.length)
                .filter(row -> days[row] < days[row - 1])
                .toArray();
        return Stream.concat(
                        IntStream.range(-TURN_ROWS, TURN_ROWS).mapToObj(offset -> Arrays.stream(turns)
                                .map(turn -> turn + offset)
                                .filter(row -> row >= 0 && row < days.length)),
                        IntStream.rangeClosed(1, LONGEST_MONTH)
                                .mapToObj(day -> IntStream.range(0, days.length).filter(row -> days[row] == day)))
                .map(IntStream::toArray)
                .toList();
    }

    /** Each value less the mean of the two that lie so far away, in units of the root mean square of all these. */
    private static double[] spikes(double[] values, int reach) {
        double[] spikes = new double[values.length];
        Arrays.setAll(
                spikes,
                row -> row < reach || row + reach >= values.length
                        ? Double.NaN
                        : values[row] - (values[row - reach] + values[row + reach]) / 2);
        double size = Math.sqrt(Arrays.stream(spikes)
                .filter(spike -> !Double.isNaN(spike))
                .map(spike -> spike * spike)
                .average()
                .orElse(0));
        Arrays.setAll(spikes, row -> spikes[row] / size);
        return spikes;
    }

    private static double score(double[] spikes, int[] rows) {
        double[] seen = Arrays.stream(rows)
                .mapToDouble(row -> spikes[row])
                .filter(spike -> !Double.isNaN(spike))
                .toArray();
        double sum = Arrays.stream(seen).sum();
        long agreeing = Arrays.stream(seen).filter(spike -> spike * sum > 0).count();
        return seen.length < FEWEST_MONTHS || agreeing < AGREEING * seen.length
                ? 0
                : Math.abs(sum) / Math.sqrt(seen.length);
    }
}
