package org.wavelets.knime.scalogram;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Scalogram node. */
public final class ScalogramNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Finds which cycles a series has, and when. It gives the power of the Morlet wavelet by time and period, as
        Torrence and Compo define it, and tests the picture as a whole against red noise. Trends, spikes, loud stretches
        and gaps make no cycle.</p>
        <h3>Reading the result</h3>
        <ul>
        <li>An outlined <b>patch</b> is a cycle that mere noise would hardly show anywhere in the picture. Bright spots
        without an outline are what noise looks like.</li>
        <li>In the pale corners the ends of the series lower the power, and nothing is tested.</li>
        <li>Periods are in rows, and again in the units of the time column.</li>
        <li>A cycle that is no pure sine also shows at a half and a third of its period.</li>
        </ul>\
        """ + Texts.LOOK_AHEAD;

    public ScalogramNodeFactory() {
        super(new AnalysisNode("Scalogram", "Finds which cycles a series has, and when.", DESCRIPTION)
                .table(
                        "Periods",
                        "A row for each <i>Period</i>: the mean <i>Power</i>, its <i>Background</i>, and whether it is"
                                + " a <i>Significant</i> cycle over the whole series.")
                .table(
                        "Patches",
                        "A row for each significant region, with its times, periods, <i>P-value</i> and"
                                + " <i>Summary</i>.")
                .table(
                        "Series",
                        "The input, with each row's dominant period, and the power and the reconstruction of the"
                                + " chosen band.")
                .table("Cells", "On request, a row for each time and period, with its <i>Power</i> and <i>Phase</i>.")
                .plot("The series, its power by time and period with the patches, and the mean power beside it.")
                .build(
                        ScalogramParameters.class,
                        "time series",
                        "continuous wavelet transform",
                        "CWT",
                        "Morlet",
                        "cycle",
                        "spectrogram"));
    }
}
