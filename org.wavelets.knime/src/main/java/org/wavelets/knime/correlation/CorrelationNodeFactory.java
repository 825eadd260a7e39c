package org.wavelets.knime.correlation;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Wavelet Correlation node. */
public final class CorrelationNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Splits the covariance and correlation of each series with a reference by period, and finds the lag at
        which they agree most. Use it to see whether two series move together in the short run, the long run or
        both. Unlike <i>Hilbert Coherence</i> it gives the correlation at every lag, but delays only in whole
        rows.</p>\
        """ + Texts.BANDS + """
        <h3>Reading the result</h3>
        <ul>
        <li><i>Correlation</i> is without any shift. A delayed copy of the reference can have a low or negative one
        at fine levels.</li>
        <li><i>Delay</i> is the lag of the peak or trough that describes the link, in rows, and is <b>positive when the
        series lags the reference</b>. Some lag always wins, so read it only where <i>Delay reliable</i> is true.</li>
        <li><i>Sign</i> is -1 for a trough: the series moves opposite to the reference.</li>
        </ul>\
        """ + Texts.LOOK_AHEAD_UNLESS_CAUSAL;

    public CorrelationNodeFactory() {
        super(new AnalysisNode(
                        "Wavelet Correlation",
                        "Splits the correlation with a reference by period, and finds the best lag.",
                        DESCRIPTION)
                .table(
                        "Levels",
                        Texts.LEVEL_COLUMNS
                                + "the covariance and correlation with their intervals, and the <i>Delay</i>.")
                .table("Lags", "The covariance and correlation at each level and <i>Lag</i>.")
                .table(
                        "Running",
                        "The input table. With running results switched on, each level's correlation, delay,"
                                + " covariance and variances are appended for each series.")
                .plot("Correlation and delay by period, and a heat map of any running correlation.")
                .build(
                        CorrelationParameters.class,
                        "time series",
                        "MODWT",
                        "cross-correlation",
                        "covariance",
                        "lead",
                        "lag"));
    }
}
