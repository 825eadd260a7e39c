package org.wavelets.core.continuous;

import org.wavelets.core.continuous.noise.Centred;

/** What is taken from a series before zeros are put after it. A trend that stays makes a jump at each end. */
public enum Detrending {
    /** The least-squares line if it explains more than half the variance, and else the mean. */
    AUTO(0.5),
    /** The mean, as in Torrence and Compo's program. */
    MEAN(1),
    /** The least-squares line. */
    LINE(0);

    private final double mostLineShare;

    Detrending(double mostLineShare) {
        this.mostLineShare = mostLineShare;
    }

    Centred apply(double[] values) {
        if (values.length < Significance.FEWEST_VALUES) {
            throw new IllegalArgumentException(
                    "A series needs " + Significance.FEWEST_VALUES + " rows, but has " + values.length + ".");
        }
        return Centred.of(values, mostLineShare);
    }

    boolean removedLine(Centred centred) {
        return centred.lineShare() > mostLineShare;
    }
}
