package org.wavelets.knime.periodogram;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Wavelet Periodogram node. */
public final class PeriodogramNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Shows when a series moves, and at which periods. Use it to find bursts, jumps and spells of calm. It is
            the raw picture: the <i>LSW Spectrum</i> node smooths it and removes the leakage between levels.</p>\
            """ + Texts.BANDS + """
            <h3>Reading the result</h3>
            <ul>
            <li>A value is the power at that row and level, in the squared units of the series. White noise averages
            its variance at every level; persistent movement gives means that rise with the level.</li>
            <li>Single values are very noisy. Read patches, not points.</li>
            <li>An event shows at its own row at every level, spread over about one period to either side.</li>
            <li>A trend or a random walk swamps the coarse levels. Prepare prices as log returns, and trending series
            as differences.</li>
            </ul>\
            """ + Texts.LOOK_AHEAD_UNLESS_CAUSAL;

    public PeriodogramNodeFactory() {
        super(new AnalysisNode("Wavelet Periodogram", "Shows when a series moves, and at which periods.", DESCRIPTION)
                .table("Series", "The input table with <i>periodogram 1</i>, <i>2</i>, ... appended for each series.")
                .table("Levels", Texts.LEVEL_COLUMNS + "and the <i>Mean periodogram</i>.")
                .plot("The first series above a heat map of its power by time and period.")
                .build(PeriodogramParameters.class, "time series", "MODWT", "time-frequency", "power"));
    }
}
