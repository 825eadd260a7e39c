package org.wavelets.knime.haarfisz;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Haar-Fisz Smoother node. */
public final class HaarFiszNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Estimates the local mean of non-negative data whose noise grows with that mean: squared returns, squared
        residuals, signal power or a periodogram. Jumps stay sharp, gradual changes stay smooth, and there is no
        window to choose.</p>
        <p>For the changing variance of a price, set the preparation to <i>Log return</i> and tick <i>Square the
        values first</i>. The input must not be negative, so signed data must be squared; their mean is taken to
        be zero.</p>
        <p>The node can also give the Haar-Fisz transform, whose noise is nearly Gaussian and of constant size. Pass
        it to any smoother that is made for such noise, and turn the result back with a second node that is set to
        the inverse.</p>\
        """ + Texts.LOOK_AHEAD;

    public HaarFiszNodeFactory() {
        super(new AnalysisNode(
                        "Haar-Fisz Smoother",
                        "Smooths squared returns and other power-like data, and keeps their jumps.",
                        DESCRIPTION)
                .table(
                        "Series",
                        "The input table with <i>smooth</i>, <i>transform</i> or <i>inverse</i> appended for each"
                                + " series.")
                .plot("The result over the data, for the first series.")
                .build(HaarFiszParameters.class, "wavelet", "time series", "denoise", "volatility", "local variance"));
    }
}
