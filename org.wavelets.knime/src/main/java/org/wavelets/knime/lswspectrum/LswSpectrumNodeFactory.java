package org.wavelets.knime.lswspectrum;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The LSW Spectrum node. */
public final class LswSpectrumNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Shows how a series' variance is spread over time and period, and finds the times at which it shifts. Use
            it for changing volatility, for vibration that comes and goes, and for alerts. It estimates the spectrum of
            a locally stationary wavelet (LSW) process, with no window or bandwidth to choose.</p>\
            """ + Texts.BANDS + """
            <h3>Reading the result</h3>
            <ul>
            <li>The spectrum is the variance that a level contributes at a row, and the levels add up to the local
            variance. White noise has half its variance at level 1, a quarter at level 2, and so on.</li>
            <li>The series should move about a steady level. Prepare prices as log returns, and trending series as
            differences; a warning says when that is needed.</li>
            <li>Coarse levels rest on few cycles, and are uncertain.</li>
            <li>A change needs some rows after it before it can be found, and a gradual drift shows as changes along
            the way. For fewer alerts, filter the changes on their <i>Score</i>.</li>
            </ul>\
            """ + Texts.LOOK_AHEAD;

    public LswSpectrumNodeFactory() {
        super(new AnalysisNode(
                        "LSW Spectrum",
                        "Estimates how variance is spread over time and period, and finds when it shifts.",
                        DESCRIPTION)
                .table("Series", """
                    The input table with <i>spectrum 1</i>, <i>2</i>, ... and <i>local variance</i> appended for
                    each series, and any intervals and local autocorrelations.\
                    """)
                .table("Levels", Texts.LEVEL_COLUMNS + "and the mean, least and greatest spectrum over time.")
                .table("Changes", """
                    One row for each shift in a level's power: its <i>Time</i>, the <i>Power before</i> and <i>Power
                    after</i>, and its <i>Score</i> in standard errors. It is empty if nothing shifts.\
                    """)
                .plot("The first series, its local variance with the changes, and a heat map of its spectrum.")
                .build(
                        LswSpectrumParameters.class,
                        "wavelet",
                        "time series",
                        "evolutionary spectrum",
                        "change point",
                        "volatility"));
    }
}
