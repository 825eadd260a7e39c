package org.wavelets.engine.examples;

import java.util.List;
import java.util.Map;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.StockNodes;

/** The example of Change Points. {@link ChangeExampleTest} checks what its notes claim. */
final class ChangeExample {
    static final String SENSORS = "Known changes";
    static final String GDP = "Growth and calm";
    static final String CO2 = "No change";

    private ChangeExample() {}

    static void draw(Canvas canvas) throws Exception {
        canvas.heading("""
                <h3>What changed, and when?</h3>
                <p>Change Points takes a series as it is, with its trend, seasons and gaps, and gives one row for each
                change of level, slope, variance or rhythm.</p>
                <p>Choose <em>Execute all</em>, then read <em>Summary</em> at a node's first port. Its plot is at its
                last port.</p>""");

        Node sensors = search(canvas, 1, "simulated-sensors.csv", "time", "reading", SENSORS);
        sensors.set(Map.of("group", List.of("sensor"), "plot-group", "pump"));
        canvas.note(1, """
                <p><strong>Try it where the truth is known.</strong> Six simulated sensors have a daily cycle. The
                boiler grows noisy on March 21, the pump's level falls on March 27, and the valve sticks on March 28.
                The other three get no row. The third port numbers each row's segment, for grouping.</p>""");

        search(canvas, 2, "us-macro.csv", "quarter", "gdp", GDP);
        canvas.note(2, """
                <p><strong>A growing series.</strong> No recession is a lasting step in US real GDP. What changed is the
                size of its moves, which fell in the 1980s. The data are from FRED, Federal Reserve Bank of St.
                Louis.</p>""");

        search(canvas, 3, "co2.csv", "date", "co2", CO2);
        canvas.note(3, """
                <p><strong>A curve is no change.</strong> CO2 at Mauna Loa rises ever faster, with a yearly season and
                some gaps, and the first table is empty. <em>co2 level</em> at the third port is its trend. The data are
                Keeling and Whorf's.</p>""");
    }

    private static Node search(Canvas canvas, int row, String file, String time, String column, String label)
            throws Exception {
        Node reader = StockNodes.csvReader(canvas.workflow(), Project.file("examples/data/" + file));
        canvas.place(reader, row, 0, file);
        Node search = canvas.workflow().add(NodeKind.CHANGE_POINTS.factory(), reader);
        return canvas.place(search.set(Map.of("time", time, "column", List.of(column))), row, 1, label);
    }
}
