package org.wavelets.analysis.series;

import java.util.Arrays;
import java.util.Optional;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.time.TimeKind;

/** Where the points of a series stand in the input table and in time. */
public final class Timeline {
    private final GroupedRows grouped;
    private final int groupRow;
    private final int[] rows;
    private final int[] resultRows;

    Timeline(GroupedRows grouped, int groupRow, int[] rows, int[] resultRows) {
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

    /** What periods and delays are counted in, in the plural: "days", "quarters" or else "rows". */
    public String unit() {
        return usableTime().map(time -> time.spacing(rows).unit(time.name())).orElse("rows");
    }

    /** The axis for periods. */
    public Axis periodAxis() {
        return new Axis("Period (" + unit() + ")", Axis.Scale.PERIOD);
    }

    /** The same group with other points. */
    Timeline with(int[] newRows, int[] newResultRows) {
        return new Timeline(grouped, groupRow, newRows, newResultRows);
    }

    private Optional<TimeColumn> usableTime() {
        return grouped.time().filter(time -> time.chosen() || time.ascends(rows));
    }
}
