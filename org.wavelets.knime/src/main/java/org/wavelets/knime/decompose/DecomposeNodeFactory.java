package org.wavelets.knime.decompose;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Wavelet Decomposition node. */
public final class DecomposeNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Splits a series into details, one for each band of periods, and a smooth that holds the mean and the
            trend. The parts add up to the series. Use it to take out a trend, a season or noise, or to look at one band
            on its own.</p>\
            """ + Texts.LOOK_AHEAD_UNLESS_CAUSAL + Texts.BANDS + """
            <h3>Reading the result</h3>
            <ul>
            <li>Each detail is in the units of the series, and is not shifted in time. The smooth holds everything
            slower than the last detail.</li>
            <li>To remove noise, subtract the first details. To remove the trend, subtract the smooth.</li>
            <li>Near either end the parts depend on how the series is continued, and change as rows are added.</li>
            </ul>\
            """;

    public DecomposeNodeFactory() {
        super(new AnalysisNode(
                        "Wavelet Decomposition",
                        "Splits a series into a trend and bands of periods that add up to it.",
                        DESCRIPTION)
                .table("Series", """
                    The input table with <i>detail 1</i>, <i>2</i>, ... and <i>smooth</i> appended for each series,
                    or else <i>coefficient 1</i>, <i>2</i>, ... and <i>scaling</i>.\
                    """)
                .plot("The smooth over the first series, and below it each detail.")
                .build(DecomposeParameters.class, "time series", "MODWT", "multiresolution", "MRA", "trend", "filter"));
    }
}
