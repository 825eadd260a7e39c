package org.wavelets.knime.hilbertcoherence;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Hilbert Coherence node. */
public final class HilbertCoherenceNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Shows how closely each series follows a reference at each period, and by how much it leads or lags,
        overall and over time. Use it to compare the business cycles of several countries, or sensors that see one
        signal at different times. Trends need not be removed first.</p>\
        """ + Texts.BANDS + """
        <h3>Reading the result</h3>
        <ol>
        <li><b>Is there a link?</b> <i>Coherence</i> runs from 0 to 1. Unrelated series also reach high values when
        there are few cycles, so look at <i>Significant</i> for one level, and at <i>Adjusted p-value</i> for all.</li>
        <li><b>Which leads?</b> Read <i>Sign</i> and <i>Unwrapped delay</i>. The delay is in rows, and <b>positive when
        the series lags the reference</b>. If its interval holds 0, there is no clear lead. Both are missing where the
        data do not settle them.</li>
        <li><b>What about the other delays?</b> <i>Phase</i>, <i>Delay</i> and <i>Refined delay</i> wrap round at half a
        cycle, and mistake an opposite link for a delay. Read them only where <i>Phase reliable</i> is true.</li>
        <li><b>How strong is the response?</b> <i>Gain</i> is the size of the series' swing for a swing of 1 in the
        reference.</li>
        </ol>\
        """ + Texts.LOOK_AHEAD_UNLESS_CAUSAL;

    public HilbertCoherenceNodeFactory() {
        super(new AnalysisNode(
                        "Hilbert Coherence",
                        "Shows how closely series follow a reference at each period, and which leads.",
                        DESCRIPTION)
                .table("Levels", Texts.LEVEL_COLUMNS + "and the coherence, phase, delay and gain with their intervals.")
                .table(
                        "Running",
                        "The input table. With running results switched on, each level's coherence, phase, delay and"
                                + " gain are appended for each series.")
                .table(
                        "Fourier",
                        "The Fourier spectra and cross-spectrum, approximated by one value for each band of"
                                + " frequencies.")
                .plot("Coherence and delay by period, with which series leads, and heat maps of any running results.")
                .build(
                        HilbertCoherenceParameters.class,
                        "wavelet",
                        "time series",
                        "lead",
                        "lag",
                        "phase",
                        "delay",
                        "business cycle"));
    }
}
