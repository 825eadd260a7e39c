package org.wavelets.analysis.node.simulate;

import java.util.List;
import java.util.function.IntFunction;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.OutputColumn;

/** One kind of process, as the simulator's table and plot show it. */
interface Scenario {
    String VALUE = "Value";
    String SIGNAL = "True signal";
    Axis TIME = new Axis("Time", Axis.Scale.LINEAR);

    /** The data's columns and then the truth's. */
    List<OutputColumn> columns();

    /** The schema indices of the input columns to read. */
    default List<Integer> inputColumns() {
        return List.of();
    }

    /** The most heap that preparing the process and drawing a path take. */
    long workingBytes(int length);

    /**
     * Gives what draws the path with a zero-based number, as an array for each column. A column that is the same in
     * every row may have one entry.
     */
    IntFunction<double[][]> prepare(int length, long seed, InputTable input, Host host, Warner warner);

    Figure figure(double[] times, double[][] path);
}
