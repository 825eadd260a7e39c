package org.wavelets.knime.dialog;

import org.wavelets.analysis.Choice;
import org.wavelets.core.filter.Wavelet;

/** The choice of a wavelet filter. */
public final class Wavelets extends Choices {
    /** Ends a node's own advice on which wavelet to take. */
    public static final String NAMES = " Filters are named by their length: <tt>haar</tt>, Daubechies' <tt>d4</tt> to"
            + " <tt>d20</tt>, and the least asymmetric <tt>la8</tt> to <tt>la20</tt>.";

    /** The advice for a node that estimates one figure for each level. */
    public static final String FOR_LEVELS =
            "Least asymmetric 8 separates periods well and ignores smooth trends. Shorter filters reach more levels in"
                    + " a short series."
                    + NAMES;

    Wavelets() {
        super(Wavelet.values(), Wavelet::id, Wavelets::label);
    }

    public static Wavelet parse(String id) {
        return Choice.parse("wavelet", id, Wavelet.values(), Wavelet::id);
    }

    public static String label(Wavelet wavelet) {
        if (wavelet == Wavelet.HAAR) {
            return "Haar";
        }
        return (wavelet.id().startsWith("la") ? "Least asymmetric " : "Daubechies ") + wavelet.length();
    }
}
