package org.wavelets.knime.longmemory;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Long-Memory Estimator node. */
public final class LongMemoryNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Measures how persistent a series is. It estimates the memory parameter d, with an interval, from the way
        in which the wavelet variance changes from level to level. For the memory of volatility, connect the
        <i>Log Volatility</i> node to it: the noise in that column is then allowed for by itself.</p>
        <h3>Reading the result</h3>
        <ul>
        <li>d = 0 is no memory, as in white noise. Below 0, moves tend to be reversed.</li>
        <li>Between 0 and 0.5, shocks fade slowly but the series keeps its level. The Hurst exponent is
        d + 0.5.</li>
        <li>From 0.5 the series is not stationary; a random walk has d = 1.</li>
        <li>Noise that is not allowed for pulls d towards 0. Trends, level shifts and short-term correlation can
        mimic memory, so check in the plot that the fit follows the points, and if not, leave out the finest
        levels.</li>
        </ul>\
        """ + Texts.BANDS + Texts.LOOK_AHEAD;

    public LongMemoryNodeFactory() {
        super(new AnalysisNode(
                        "Long-Memory Estimator",
                        "Estimates the memory parameter d and the Hurst exponent, also under noise.",
                        DESCRIPTION)
                .table("Estimates", """
                    One row for each group and series: <i>d</i> with its standard error and interval, the Hurst
                    exponent, the variances, the levels used and the goodness of fit.\
                    """)
                .table("Levels", Texts.LEVEL_COLUMNS + "and the observed and the fitted variance.")
                .table(
                        "Running",
                        "The input table. With the running estimate switched on, d in a moving window is appended for"
                                + " each series.")
                .plot("The first series' variance by period with its intervals, the fit, and the noise floor.")
                .build(
                        LongMemoryParameters.class,
                        "wavelet",
                        "time series",
                        "Hurst",
                        "fractional",
                        "persistence",
                        "ARFIMA"));
    }
}
