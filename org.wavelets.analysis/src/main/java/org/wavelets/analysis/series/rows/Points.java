package org.wavelets.analysis.series.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wavelets.analysis.series.Repeats;
import org.wavelets.analysis.time.grid.Grid;
import org.wavelets.analysis.time.grid.Sampling;

/** The points of one group: one for each time, and one for each row that its grid lacks. */
public final class Points {
    private static final int[] NONE = {};

    private final int[] ordered;
    private final Repeats repeats;
    private final Sampling sampling;
    private final boolean timed;

    /** Where each point's rows start among the ordered ones; null if every point has one row. */
    private int[] starts;

    private int[] rows;
    private int[] reopenings = NONE;
    private int[] slipPoints = NONE;
    private int[] slipSizes = NONE;

    /** A point for each row, in the given order. */
    Points(int[] rows, Sampling sampling, boolean timed) {
        this(rows, Repeats.FAIL, sampling, timed);
    }

    /**
     * With {@code waits}, a time's point stands on the next time's first row, since only that shows it to be complete.
     */
    Points(TimeOrder order, Grid grid, Repeats repeats, boolean waits) {
        this(order.rows(), repeats, grid.sampling(), true);
        Grid.Holes holes = grid.holes();
        if (waits || holes.total() > 0 || !order.repeats().isEmpty()) {
            lay(order.repeats(), holes, waits);
        }
        reopenings = holes.pointsOf(grid.reopenings().stream().toArray());
        slipPoints = holes.pointsOf(grid.slips().ends());
        slipSizes = grid.slips().sizes();
    }

    private Points(int[] rows, Repeats repeats, Sampling sampling, boolean timed) {
        this.ordered = rows;
        this.rows = rows;
        this.repeats = repeats;
        this.sampling = sampling;
        this.timed = timed;
    }

    public int count() {
        return rows.length;
    }

    /** The points that open a day's session, in a series of several rows a day. */
    public IntStream reopenings() {
        return Arrays.stream(reopenings).filter(point -> point < count());
    }

    /** Each point's place on a calendar that also counts holidays and follows the clocks; empty if it is the point. */
    public int[] calendarSlots() {
        int[] slots = new int[slipPoints.length == 0 ? 0 : count()];
        int slip = 0;
        int shift = 0;
        for (int point = 0; point < slots.length; point++) {
            while (slip < slipPoints.length && slipPoints[slip] == point) {
                shift += slipSizes[slip++];
            }
            slots[point] = point + shift;
        }
        return slots;
    }

    /** The rows that have a time, in time order. */
    int[] orderedRows() {
        return ordered;
    }

    /** As a timeline holds them. */
    int[] rows() {
        return rows;
    }

    Sampling sampling() {
        return sampling;
    }

    /** Whether the times place the points. */
    boolean isTimed() {
        return timed;
    }

    /** A row that has the point's time, or -1 if it is absent. */
    int timeRow(int point) {
        if (starts == null) {
            return ordered[point];
        }
        return starts[point] < starts[point + 1] ? ordered[starts[point]] : -1;
    }

    /** The points' values from those of the {@link #orderedRows}. A mean or a sum passes over missing values. */
    double[] merge(double[] values) {
        if (starts == null) {
            return values;
        }
        double[] merged = new double[rows.length];
        for (int point = 0; point < merged.length; point++) {
            int from = repeats == Repeats.LAST ? Math.max(starts[point], starts[point + 1] - 1) : starts[point];
            int to = repeats == Repeats.FIRST ? Math.min(from + 1, starts[point + 1]) : starts[point + 1];
            double sum = 0;
            int count = 0;
            for (int place = from; place < to; place++) {
                if (!Double.isNaN(values[place])) {
                    sum += values[place];
                    count++;
                }
            }
            merged[point] =
                    count == 0 || Double.isInfinite(sum) ? Double.NaN : repeats == Repeats.SUM ? sum : sum / count;
        }
        return merged;
    }

    private void lay(BitSet repeated, Grid.Holes holes, boolean waits) {
        int count = ordered.length - repeated.cardinality() + holes.total();
        starts = new int[count + 1];
        rows = new int[count];
        int point = 0;
        int hole = 0;
        int complete = 0;
        for (int place = 0, time = 0; place < ordered.length; time++) {
            int end = repeated.nextClearBit(place + 1);
            int absent = hole < holes.ends().length && holes.ends()[hole] == time ? holes.sizes()[hole++] : 0;
            Arrays.fill(starts, point, point + absent + 1, place);
            Arrays.fill(rows, point, point + absent, ~ordered[place]);
            point += absent;
            complete = point;
            int own = repeats == Repeats.LAST ? end - 1 : place;
            rows[point++] = ordered[waits ? Math.min(end, ordered.length - 1) : own];
            place = end;
        }
        starts[count] = ordered.length;
        rows = waits ? Arrays.copyOf(rows, complete) : rows;
    }
}
