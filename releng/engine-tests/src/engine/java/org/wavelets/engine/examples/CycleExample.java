package org.wavelets.engine.examples;

import java.util.List;
import java.util.Map;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.StockNodes;

/** The example of the Scalogram and the Coherence Map. {@link CycleExampleTest} checks what its notes claim. */
final class CycleExample {
    static final String SUNSPOTS = "The solar cycle";
    static final String NILE = "Bright, but no cycle";
    static final String GDP = "GDP and consumption";

    private CycleExample() {}

    static void draw(Canvas canvas) throws Exception {
        canvas.heading("""
                <h3>Cycles and coherence</h3>
                <p>Which cycles does a series have, and when? When do two series move together, and which leads? Each
                picture is tested as a whole: believe the outlined patches, and not the bright spots.</p>
                <p>Choose <em>Execute all</em>, then open a node's view, or read <em>Summary</em> at its second
                port.</p>""");

        add(canvas, NodeKind.SCALOGRAM, 1, "sunspots.csv", SUNSPOTS)
                .set(Map.of("time", "year", "column", List.of("sunspots")))
                .set(Map.of("band-min-period", 8.0, "band-max-period", 14.0));
        canvas.note(1, """
                <p><strong>A cycle that comes and goes.</strong> Sunspots have a cycle of about 11 years. At the third
                port, <em>sunspots band</em> is that cycle alone, and <em>sunspots band power</em> its variance: far
                lower around 1810 than around 1960. The data are from the US National Geophysical Data Center.</p>""");

        add(canvas, NodeKind.SCALOGRAM, 2, "nile.csv", NILE)
                .set(Map.of("time", "year", "column", List.of("minimum"), "pointwise", true));
        canvas.note(2, """
                <p><strong>What noise looks like.</strong> The Nile's minima wander, and the classic test, drawn here in
                thin lines, marks many spots. None is a patch. The data are Toussoun's, from the R package waveslim
                (BSD 3-clause).</p>""");

        add(canvas, NodeKind.COHERENCE_MAP, 3, "us-macro.csv", GDP)
                .set(Map.of("time", "quarter", "column", List.of("gdp"), "reference", "consumption"))
                .set("prepare", "log-return");
        canvas.note(3, """
                <p><strong>Two series.</strong> The growth of US GDP moves with that of consumption, which leads by
                about half a quarter: the arrows point right and a little down. The data are from FRED, Federal
                Reserve Bank of St. Louis.</p>""");
    }

    private static Node add(Canvas canvas, NodeKind kind, int row, String file, String label) throws Exception {
        Node reader = StockNodes.csvReader(canvas.workflow(), Project.file("examples/data/" + file));
        canvas.place(reader, row, 0, file);
        return canvas.place(canvas.workflow().add(kind.factory(), reader), row, 1, label);
    }
}
