package org.wavelets.core.bivariate;

import java.util.Locale;

/** How the autocovariances of an estimate's terms are weighted, up to a truncation lag M, to give its variance. */
public enum Kernel {
    /** Weights 1 - |k|/M, with M = 2.5 &middot; 2<sup>j</sup> unless it is chosen. Never negative. */
    BARTLETT(2.5),
    /** Weights 1 for |k| &le; M, with M = 1.5 &middot; 2<sup>j</sup> unless it is chosen. Can be negative. */
    RECTANGULAR(1.5),
    /** No kernel: the variance that Gaussian series with the same degrees of freedom would give. */
    NONE(0);

    private final double truncationPerPeriod;

    Kernel(double truncationPerPeriod) {
        this.truncationPerPeriod = truncationPerPeriod;
    }

    /** {@return the permanent name, such as {@code bartlett}} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Footnote 15's truncation lag. */
    int truncation(int level) {
        return (int) Math.scalb(truncationPerPeriod, level);
    }
}
