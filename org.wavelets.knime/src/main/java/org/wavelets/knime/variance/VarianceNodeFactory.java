package org.wavelets.knime.variance;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Wavelet Variance node. */
public final class VarianceNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Splits the variance of a series by period, with intervals. Use it to see whether fast or slow movements
        dominate, to compare series or groups, and, with the running variance, to see how that changes.</p>\
        """ + Texts.BANDS + """
        <h3>Reading the result</h3>
        <ul>
        <li>A variance that halves at each level is white noise.</li>
        <li>One that falls more slowly, or is flat, shows persistence, which the <i>Long-Memory Estimator</i>
        measures.</li>
        <li>One that doubles at each level is a random walk.</li>
        <li>A peak is a cycle in that band.</li>
        </ul>
        <p>Coarse levels rest on few independent values, and have wide intervals. Outliers and spells of high
        variance widen them too. Missing values count as no evidence.</p>\
        """ + Texts.LOOK_AHEAD_UNLESS_CAUSAL;

    public VarianceNodeFactory() {
        super(new AnalysisNode("Wavelet Variance", "Splits the variance of a series by period.", DESCRIPTION)
                .table(
                        "Levels",
                        Texts.LEVEL_COLUMNS
                                + "the <i>Variance</i> with its interval, and its <i>Share</i> of the whole.")
                .table(
                        "Running",
                        "The input table. With the running variance switched on, <i>variance 1</i>, <i>2</i>, ... are"
                                + " appended for each series.")
                .plot("The variance by period with its intervals, and a heat map of any running variance.")
                .build(VarianceParameters.class, "time series", "MODWT", "scale", "spectrum", "Allan variance"));
    }
}
