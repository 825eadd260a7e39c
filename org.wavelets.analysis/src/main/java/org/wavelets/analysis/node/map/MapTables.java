package org.wavelets.analysis.node.map;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.continuous.Patch;
import org.wavelets.core.continuous.Significance;
import org.wavelets.core.continuous.Slice;

/** The tables of periods, patches and cells, as far as both pictures have the same columns. */
public final class MapTables {
    public static final String PERIODS = "periods";
    public static final String PATCHES = "patches";
    public static final String CELLS = "cells";
    public static final String PHASE = "Phase";
    public static final String SUMMARY = "Summary";

    static final String PERIOD = "Period";
    static final String P_VALUE = "P-value";
    static final String SIGNIFICANT = "Significant";
    static final String PEAK = "Peak";

    private static final String START = "Start";
    private static final String END = "End";
    private static final String PEAK_TIME = "Peak time";
    private static final String PEAK_PERIOD = "Peak period";
    private static final String ROW = "Row";
    private static final String TIME = "Time";
    private static final String CLEAR = "Clear of ends";
    private static final String POINTWISE = "Pointwise significant";

    private MapTables() {}

    /** The table of periods, with a picture's own numbers after the period. */
    public static TableLayout periods(String... numbers) {
        Columns columns = new Columns()
                .numbers(PERIOD)
                .numbers(numbers)
                .add(OutputColumn.flag(SIGNIFICANT), OutputColumn.number(P_VALUE))
                .add(OutputColumn.flag(PEAK), OutputColumn.text(SUMMARY));
        return TableLayout.summary(PERIODS, columns.toList()).inTime(PERIOD);
    }

    /** The table of patches, with a picture's own columns before the p-value. Its own duration may be null. */
    public static TableLayout patches(List<OutputColumn> own, String duration) {
        Columns columns = new Columns()
                .add(OutputColumn.time(START), OutputColumn.time(END))
                .numbers(Levels.MIN_PERIOD, Levels.MAX_PERIOD)
                .add(OutputColumn.time(PEAK_TIME), OutputColumn.number(PEAK_PERIOD))
                .add(own.toArray(OutputColumn[]::new))
                .add(OutputColumn.number(P_VALUE), OutputColumn.text(SUMMARY));
        TableLayout layout = TableLayout.findings(PATCHES, columns.toList());
        return duration == null ? layout.inTime(PEAK_PERIOD) : layout.inTime(PEAK_PERIOD, duration);
    }

    /** The table of cells, with a picture's own numbers after the period. */
    public static TableLayout cells(String... numbers) {
        Columns columns = new Columns()
                .add(OutputColumn.integer(ROW), OutputColumn.time(TIME), OutputColumn.number(PERIOD))
                .numbers(numbers)
                .add(OutputColumn.flag(CLEAR), OutputColumn.flag(SIGNIFICANT), OutputColumn.flag(POINTWISE));
        return TableLayout.findings(CELLS, columns.toList()).inTime(PERIOD);
    }

    /** Adds a patch's row, with the common cells filled. */
    public static Output.Row addPatch(Output output, Patch patch) {
        return output.addRow(PATCHES)
                .setTime(START, patch.start())
                .setTime(END, patch.end())
                .set(Levels.MIN_PERIOD, patch.minPeriod())
                .set(Levels.MAX_PERIOD, patch.maxPeriod())
                .setTime(PEAK_TIME, patch.peakRow())
                .set(PEAK_PERIOD, patch.peakPeriod())
                .set(P_VALUE, patch.pValue());
    }

    /** A patch's time in words: "from 1880-Q1 to 1920-Q4". */
    public static String during(Patch patch, Timeline timeline) {
        return "from " + timeline.moment(patch.start()) + " to " + timeline.moment(patch.end());
    }

    /** Writes the table of cells for one series. A gap has no cells. */
    public record CellWriter(Output output, Timeline timeline, Significance significance) {
        /** Adds one period's cells, with their value under a name, and lets the caller fill its other columns. */
        public void add(Slice slice, String name, double pointwiseLevel, ObjIntConsumer<Output.Row> rest) {
            double[] values = slice.values();
            BitSet clear = significance.clearRows(slice.period());
            BitSet inPatch = significance.patchRows(slice.period());
            for (int point = 0; point < values.length; point++) {
                if (timeline.resultRows()[point] >= 0) {
                    Output.Row row = output.addRow(CELLS)
                            .set(ROW, point + 1)
                            .setTime(TIME, point)
                            .set(PERIOD, slice.period())
                            .set(name, values[point])
                            .set(PHASE, slice.phase(point))
                            .set(CLEAR, clear.get(point))
                            .set(SIGNIFICANT, inPatch.get(point))
                            .set(POINTWISE, values[point] > pointwiseLevel);
                    rest.accept(row, point);
                }
            }
        }
    }
}
