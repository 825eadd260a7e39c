package org.wavelets.core.bivariate.inference;

/**
 * The weights that a kernel gives to the autocovariances of an estimate's terms.
 *
 * @param flat whether they are 1 up to the truncation lag M, and not Bartlett's 1 - |k|/M
 * @param truncation M, or 0 for no kernel
 */
public record LagWindow(boolean flat, int truncation) {
    /** No kernel: variances are those of Gaussian series. */
    public static final LagWindow NONE = new LagWindow(false, 0);

    /** The sum of the weights over lags of both signs. */
    public double span() {
        return flat ? 2.0 * truncation + 1 : truncation;
    }

    double weight(long lag) {
        if (flat) {
            return lag <= truncation ? 1 : 0;
        }
        return Math.max(0, 1 - (double) lag / truncation);
    }

    /** The degrees of freedom of a variance estimate: the count over the sum of the squared weights. */
    double freedom(int count) {
        return (flat ? 1 : 1.5) * count / span();
    }
}
