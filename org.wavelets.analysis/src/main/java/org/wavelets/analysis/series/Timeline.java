package org.wavelets.analysis.series;

import java.util.Arrays;
import java.util.Optional;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.TimeUnits;

/** Where the points of a series stand in the input table and in time. */
public final class Timeline {
    private final GroupedRows grouped;
    private final int groupRow;
    private final int[] rows;
    private final int[] resultRows;
    private final boolean showsGaps;
    private TimeUnits units;

    Timeline(GroupedRows grouped, int groupRow, int[] rows, int[] resultRows, boolean showsGaps) {
        this.showsGaps = showsGaps;
        this.grouped = grouped;
        this.groupRow = groupRow;
        this.rows = rows;
        this.resultRows = resultRows;
    }

    /** The zero-based input row of a point. */
    public int row(int point) {
        return rows[point];
    }

    /** The input row that gets each point's results, or -1 for a point that fills a gap. Not to be changed. */
    public int[] resultRows() {
        return resultRows;
    }

    /** Whether a point was filled in and is no evidence. With the setting "interpolate" or "skip" none is. */
    public boolean isGap(int point) {
        return showsGaps && resultRows[point] < 0;
    }

    /** Whether any point {@link #isGap}. */
    public boolean hasGaps() {
        return showsGaps && resultRows != rows;
    }

    /** A copy of values along this timeline with NaN in the gaps, or the array itself if there are none. */
    public double[] blanked(double[] values) {
        if (!hasGaps()) {
            return values;
        }
        double[] blanked = new double[values.length];
        Arrays.setAll(blanked, point -> isGap(point) ? Double.NaN : values[point]);
        return blanked;
    }

    /** A point's time for a sentence: "2020-03-01", "1960-Q1", or else "row 12". */
    public String moment(int point) {
        return usableTime()
                .map(time -> time.kind().format(time.at(rows[point])).replace('T', ' '))
                .orElseGet(() -> rowName(point));
    }

    /** A point's row for a message: "row 12" or "line 13". */
    public String rowName(int point) {
        return grouped.host().rowName(rows[point]);
    }

    /** The group in words; empty if there are no groups. */
    public String groupLabel() {
        return grouped.label(groupRow);
    }

    /** The horizontal axis for {@link #positions}. */
    public Axis axis() {
        return usableTime()
                .map(time ->
                        new Axis(time.name(), time.kind() == TimeKind.NUMBER ? Axis.Scale.LINEAR : Axis.Scale.TIME))
                .orElse(new Axis("Observation", Axis.Scale.LINEAR));
    }

    /** The points' ascending positions in a plot: their times, or else 1, 2, 3 and so on. */
    public double[] positions() {
        Optional<TimeColumn> time = usableTime();
        double[] positions = new double[rows.length];
        Arrays.setAll(positions, point -> time.isPresent() ? time.get().at(rows[point]) : point + 1);
        return positions;
    }

    /** Says periods and delays in the units of the series' time. */
    public TimeUnits units() {
        if (units == null) {
            units = usableTime()
                    .map(time -> time.spacing(rows).units(time.name()))
                    .orElse(TimeUnits.ROWS);
        }
        return units;
    }

    /** What one row is, in the plural: "days", "quarters" or else "rows". {@link #units} says more. */
    public String unit() {
        return units().perRow() == 1 ? units().name() : TimeUnits.ROWS.name();
    }

    /** The axis for periods. What is drawn on it is in rows, and its labels are in the units of time. */
    public Axis periodAxis() {
        return units().periodAxis();
    }

    /** The same group with other points. */
    Timeline with(int[] newRows, int[] newResultRows, boolean gapsShow) {
        return new Timeline(grouped, groupRow, newRows, newResultRows, gapsShow);
    }

    private Optional<TimeColumn> usableTime() {
        return grouped.time().filter(time -> time.chosen() || time.ascends(rows));
    }
}
