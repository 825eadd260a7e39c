package org.wavelets.analysis.series.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.grid.ClockChanges;

/**
 * A group's rows in time order.
 *
 * @param rows those that have a time; rows of one time keep the table's order
 * @param repeats the places of the rows that repeat the time before them. The hour that clocks show twice is no repeat.
 */
record TimeOrder(int[] rows, BitSet repeats) {
    static TimeOrder of(TimeColumn time, int[] rows) {
        BitSet repeats = new BitSet();
        if (time.ascends(rows)) {
            return new TimeOrder(rows, repeats);
        }
        int[] ordered = sorted(
                time,
                Arrays.stream(rows).filter(row -> !Double.isNaN(time.at(row))).toArray());
        for (int place = 1; place < ordered.length; place++) {
            Checkpoint.at(place);
            if (time.at(ordered[place]) == time.at(ordered[place - 1])) {
                int end = repeats.get(place - 1) || place > 1 && repeats.get(place - 2)
                        ? -1
                        : untangleHour(time, ordered, place);
                if (end < 0) {
                    repeats.set(place);
                } else {
                    place = end - 1;
                }
            }
        }
        return new TimeOrder(ordered, repeats);
    }

    private static int[] sorted(TimeColumn time, int[] rows) {
        // Adding zero makes -0.0 and 0.0 one time.
        double[] sorted = new double[rows.length];
        Arrays.setAll(sorted, i -> time.at(rows[i]) + 0.0);
        Arrays.sort(sorted);
        int[] ordered = new int[rows.length];
        int[] taken = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Checkpoint.at(i);
            int first = firstPlace(sorted, time.at(rows[i]));
            ordered[first + taken[first]++] = rows[i];
        }
        return ordered;
    }

    private static int firstPlace(double[] sorted, double time) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** If a repeat lies in an hour that clocks showed twice, orders that hour's rows and returns their end; else -1. */
    private static int untangleHour(TimeColumn time, int[] ordered, int repeat) {
        double hour = Math.floor(time.at(ordered[repeat]) / ClockChanges.HOUR) * ClockChanges.HOUR;
        int from = repeat;
        while (from > 0 && time.at(ordered[from - 1]) >= hour) {
            from--;
        }
        // A meter that labels each reading by its end repeats the times after the hour, up to and with the next.
        double last =
                time.at(ordered[repeat]) == hour ? Math.nextDown(hour + ClockChanges.HOUR) : hour + ClockChanges.HOUR;
        int to = repeat;
        while (to < ordered.length && time.at(ordered[to]) <= last) {
            to++;
        }
        boolean hourly = from > 0 && hour - time.at(ordered[from - 1]) <= ClockChanges.HOUR;
        if (time.kind() != TimeKind.DATE_TIME || !hourly || !ClockChanges.isRepeated(hour)) {
            return -1;
        }
        int[] passes = inTwoPasses(time, Arrays.copyOfRange(ordered, from, to), ordered[from - 1] > ordered[from]);
        if (passes.length == 0) {
            return -1;
        }
        System.arraycopy(passes, 0, ordered, from, passes.length);
        return to;
    }

    /** The table's order if it goes back just once, or else each time's first row before any second; none if thrice. */
    private static int[] inTwoPasses(TimeColumn time, int[] byTime, boolean newestFirst) {
        int sign = newestFirst ? -1 : 1;
        int[] asGiven = Arrays.stream(byTime)
                .map(row -> sign * row)
                .sorted()
                .map(row -> sign * row)
                .toArray();
        if (IntStream.range(1, asGiven.length)
                        .filter(i -> time.at(asGiven[i]) <= time.at(asGiven[i - 1]))
                        .count()
                == 1) {
            return asGiven;
        }
        if (IntStream.range(2, byTime.length).anyMatch(i -> time.at(byTime[i]) == time.at(byTime[i - 2]))) {
            return new int[0];
        }
        IntPredicate second = i -> i > 0 && time.at(byTime[i]) == time.at(byTime[i - 1]);
        return IntStream.concat(
                        IntStream.range(0, byTime.length).filter(second.negate()),
                        IntStream.range(0, byTime.length).filter(second))
                .map(i -> byTime[i])
                .toArray();
    }

    /** The first row of each time. */
    int[] distinctRows() {
        return repeats.isEmpty()
                ? rows
                : IntStream.range(0, rows.length)
                        .filter(place -> !repeats.get(place))
                        .map(place -> rows[place])
                        .toArray();
    }
}
