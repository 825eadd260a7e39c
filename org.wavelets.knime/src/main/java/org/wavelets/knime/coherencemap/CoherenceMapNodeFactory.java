package org.wavelets.knime.coherencemap;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;

/** The Coherence Map node. */
public final class CoherenceMapNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Finds when, and at which periods, each series moves with a reference. It gives the wavelet coherence as
        Grinsted, Moore and Jevrejeva define it, and tests the picture as a whole.</p>
        <p>For one answer over all time, <i>Lead and Lag</i> finds weaker links and longer delays.</p>
        <h3>Reading the result</h3>
        <ul>
        <li>An outlined <b>patch</b> is a link that unrelated series would hardly show anywhere in the picture. Its
        <i>Summary</i> says which series leads. Bright spots without an outline are what chance looks like.</li>
        <li><i>Delay</i> is <b>positive when the series lags the reference</b>. It and <i>Sign</i> are missing where a
        patch is too narrow to tell a lag from a lead.</li>
        <li>Two series with the same season are coherent at its period, linked or not. Remove it under <i>Season</i>.
        </li>
        </ul>\
        """;

    public CoherenceMapNodeFactory() {
        super(new AnalysisNode(
                        "Coherence Map", "Finds when, and at which periods, two series move together.", DESCRIPTION)
                .table(
                        "Periods",
                        "A row for each <i>Period</i>: the mean <i>Coherence</i>, the <i>Phase</i>, and whether the"
                                + " link is <i>Significant</i> over the whole series.")
                .table(
                        "Patches",
                        "A row for each significant region, with its times, periods, <i>Sign</i>, <i>Delay</i>,"
                                + " <i>P-value</i> and <i>Summary</i>.")
                .table(
                        "Cells",
                        "On request, a row for each time and period, with its <i>Coherence</i> and <i>Phase</i>.")
                .plot("The two series, their coherence with the patches and phase arrows, and its mean beside it.")
                .build(
                        CoherenceMapParameters.class,
                        "time series",
                        "wavelet coherence",
                        "cross wavelet",
                        "Morlet",
                        "phase",
                        "lead",
                        "lag"));
    }
}
