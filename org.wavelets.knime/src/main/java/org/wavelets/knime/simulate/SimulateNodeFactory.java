package org.wavelets.knime.simulate;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;

/** The Time Series Simulator node. */
public final class SimulateNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Makes series whose truth is known, and writes that truth beside the data. Use it to learn to read the
        other nodes, to see how much data a question needs, or to test a workflow.</p>
        <ul>
        <li>A <b>changing spectrum</b>, for the <i>LSW Spectrum</i> and the <i>Wavelet Periodogram</i>. Without an
        input, the power moves from level 1 to level 4, a quarter of the series at each. With an input, such as the
        first output of the <i>LSW Spectrum</i>, the series follows that table's spectrum.</li>
        <li><b>Long memory</b> with optional noise, for the <i>Long-Memory Estimator</i>.</li>
        <li>A <b>delayed pair</b>, for <i>Hilbert Coherence</i> and <i>Wavelet Correlation</i>.</li>
        </ul>
        <p>With several paths, choose <i>Path</i> as the group column in the next node.</p>\
        """;

    public SimulateNodeFactory() {
        super(new AnalysisNode(
                        "Time Series Simulator",
                        "Simulates series with a known spectrum, memory or delay.",
                        DESCRIPTION)
                .optionalInput(
                        "Spectrum",
                        "Optional: the spectrum to simulate, with one row for each point in time and one column for"
                                + " each level.")
                .table(
                        "Series",
                        "One row for each <i>Path</i> and <i>Time</i>, with the simulated values and the truth.")
                .plot("The first path.")
                .build(SimulateParameters.class, "wavelet", "random", "generator", "Monte Carlo", "synthetic data"));
    }
}
