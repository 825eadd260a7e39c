package org.wavelets.knime.leadlag;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;

/** The Lead and Lag node. */
public final class LeadLagNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Finds whether each series is linked to a reference, whether it moves with or opposite to it, and after what
        delay. Give it the series as they are: trends, random walks, seasons, outliers and gaps neither make a link nor
        hide one.</p>
        <p>It can also compare every column with every other, or keep to a band such as the business cycle.</p>
        <h3>Reading the result</h3>
        <ul>
        <li><i>Summary</i> gives the answer in a sentence.</li>
        <li><i>Delay</i> is in rows and fractions of a row, and is <b>positive when the series lags the reference</b>.
        A pair that is not <i>Linked</i> has no sign and no delay.</li>
        <li><i>Pattern</i> says when no one delay describes the pair, as under feedback. <i>Hilbert Coherence</i> then
        gives the delay at each period.</li>
        <li>Moving first is not causing: both series may follow a third.</li>
        </ul>\
        """;

    public LeadLagNodeFactory() {
        super(new AnalysisNode(
                        "Lead and Lag",
                        "Finds which of two series leads, by how much, and with which sign.",
                        DESCRIPTION)
                .table(
                        "Links",
                        "A row for each pair: <i>Linked</i>, <i>P-value</i>, <i>Sign</i>, <i>Delay</i>"
                                + " with its interval, <i>Strength</i> and <i>Summary</i>.")
                .table(
                        "Lags",
                        "The evidence: the correlation of the whitened series at each <i>Lag</i>, and the"
                                + " <i>Threshold</i> that chance stays below.")
                .plot("The two series, aligned by the answer, and the evidence at each lag.")
                .build(
                        LeadLagParameters.class,
                        "time series",
                        "delay",
                        "cross-correlation",
                        "leading indicator",
                        "lead",
                        "lag"));
    }
}
