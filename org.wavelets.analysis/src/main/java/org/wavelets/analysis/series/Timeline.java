package org.wavelets.analysis.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.analysis.time.Times;
import org.wavelets.core.season.Season;

/** Where the points of a series stand in the input table and in time. */
public final class Timeline {
    private final Placement placement;

    /** A point whose row is absent from the table holds the complement of the next row that is there. */
    private final int[] rows;

    private final int[] resultRows;

    /** The rows of the whole group, before a series was trimmed to its values. */
    private final int[] groupRows;

    private final boolean hasGaps;
    private final List<Season> seasons;

    /** Points at the given rows, with the complement of the next row for each absent one. */
    public Timeline(Placement placement, int[] rows) {
        this(placement, rows, rows, rows, false, List.of());
    }

    private Timeline(
            Placement placement, int[] groupRows, int[] rows, int[] resultRows, boolean hasGaps, List<Season> seasons) {
        this.placement = placement;
        this.groupRows = groupRows;
        this.rows = rows;
        this.resultRows = resultRows;
        this.hasGaps = hasGaps;
        this.seasons = seasons;
    }

    /** The zero-based input row of a point, or the next one if the table has no row for it. */
    public int row(int point) {
        return rows[point] < 0 ? ~rows[point] : rows[point];
    }

    /** The input row that gets each point's results; negative for a point that fills a gap. Not to be changed. */
    public int[] resultRows() {
        return resultRows;
    }

    /** Whether a point was filled in and is no evidence. With the setting "interpolate" or "skip" none is. */
    public boolean isGap(int point) {
        return hasGaps && resultRows[point] < 0;
    }

    /** Whether any point {@link #isGap}. */
    public boolean hasGaps() {
        return hasGaps;
    }

    /** A copy of values along this timeline with NaN in the gaps, or the array itself if there are none. */
    public double[] blanked(double[] values) {
        if (!hasGaps) {
            return values;
        }
        double[] blanked = new double[values.length];
        Arrays.setAll(blanked, point -> isGap(point) ? Double.NaN : values[point]);
        return blanked;
    }

    /** A point's time for a sentence: "2020-03-01", "1960-Q1", or else "row 12", as the results number it. */
    public String moment(int point) {
        return placement
                .times()
                .map(times -> times.kind().format(times.values()[row(point)]).replace('T', ' '))
                .orElseGet(() -> Messages.format("row %d", row(point) + 1L));
    }

    /** A point's row for a message: "row 12" or "line 13". */
    public String rowName(int point) {
        String name = placement.host().rowName(row(point));
        return rows[point] < 0 ? "the hole before " + name : name;
    }

    /** The table's times by {@link #row}, if it has any that ascend in this group. */
    public Optional<Times> times() {
        return placement.times();
    }

    /** Tells the points that lie in so many last rows of the group, with or without a value. */
    public IntPredicate amongLast(int count) {
        BitSet last = new BitSet();
        for (int i = groupRows.length - 1, found = 0; i >= 0 && found < count; i--) {
            if (groupRows[i] >= 0) {
                last.set(groupRows[i]);
                found++;
            }
        }
        return point -> last.get(row(point));
    }

    /** The group in words; empty if there are no groups. */
    public String groupLabel() {
        return placement.groupLabel();
    }

    /** The horizontal axis for {@link #positions}. */
    public Axis axis() {
        return placement
                .times()
                .map(times -> new Axis(
                        placement.timeName(), times.kind() == TimeKind.NUMBER ? Axis.Scale.LINEAR : Axis.Scale.TIME))
                .orElse(new Axis("Observation", Axis.Scale.LINEAR));
    }

    /** The points' ascending positions in a plot: their times, or else 1, 2, 3 and so on. */
    public double[] positions() {
        double[] positions = new double[rows.length];
        if (placement.times().isEmpty()) {
            Arrays.setAll(positions, point -> point + 1);
            return positions;
        }
        double[] times = placement.times().get().values();
        int before = 0;
        for (int point = 0; point < rows.length; point++) {
            positions[point] = point == 0 ? times[row(0)] : Math.max(positions[before], times[row(point)]);
            // Absent rows, and the hour that the clocks repeat, are spread out between their neighbours.
            if (rows[point] >= 0 && positions[point] > positions[before]) {
                for (int between = before + 1; between < point; between++) {
                    positions[between] = positions[before]
                            + (positions[point] - positions[before]) * (between - before) / (point - before);
                }
                before = point;
            }
        }
        return positions;
    }

    /** Says periods and delays in the units of the series' time. */
    public TimeUnits units() {
        return placement.sampling().units();
    }

    /** What one row is, in the plural: "days", "quarters" or else "rows". {@link #units} says more. */
    public String unit() {
        return units().perRow() == 1 ? units().name() : TimeUnits.ROWS.name();
    }

    /** The axis for periods. What is drawn on it is in rows, and its labels are in the units of time. */
    public Axis periodAxis() {
        return units().periodAxis();
    }

    /** The rows in a day, a week and a year, as far as the times tell. */
    public double[] likelyPeriods() {
        return placement.sampling().likelyPeriods().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** The seasons that were removed from the series. */
    public List<Season> seasons() {
        return seasons;
    }

    /**
     * The same group with other points.
     *
     * @param gapsShow whether some results have no row, and those points are no evidence
     */
    public Timeline with(int[] newRows, int[] newResultRows, boolean gapsShow, List<Season> removed) {
        return new Timeline(placement, groupRows, newRows, newResultRows, gapsShow, List.copyOf(removed));
    }
}
