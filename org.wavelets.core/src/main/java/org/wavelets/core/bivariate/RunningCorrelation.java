package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.window.LagSearch;
import org.wavelets.core.bivariate.window.MovingMoments;

/**
 * The quantities of a {@link CorrelationLevel} over a moving window, aligned to the data. Each method returns a new
 * array with one value for each step. Correlation and delay are NaN where either series has no power in the window.
 */
public final class RunningCorrelation {
    private final MovingMoments windows;

    RunningCorrelation(MovingMoments windows) {
        this.windows = windows;
    }

    /** {@return the level} */
    public int level() {
        return windows.pairs().level();
    }

    /** {@return the wavelet variance of the series} */
    public double[] seriesVariance() {
        return windows.fill(point -> windows.inDataUnits(point).series());
    }

    /** {@return the wavelet variance of the reference} */
    public double[] referenceVariance() {
        return windows.fill(point -> windows.inDataUnits(point).reference());
    }

    /** {@return the wavelet covariance} */
    public double[] covariance() {
        return windows.fill(point -> windows.inDataUnits(point).co());
    }

    /** {@return the wavelet correlation} */
    public double[] correlation() {
        return windows.fill(point -> windows.at(point).correlation());
    }

    /**
     * Finds the lag of the largest correlation in each window. From level 4 on, the search uses every
     * 2<sup>j-3</sup>-th row, or more of them if the window would hold fewer than 16.
     *
     * @param maxLag the largest lag to try, zero or more; it is cut to half the window and a quarter of the series
     * @return the delay in rows
     */
    public double[] delay(int maxLag) {
        int reach = Math.min(windows.window() / 2, windows.pairs().count() / 4);
        return LagSearch.delays(windows, Math.min(WaveletCorrelation.checkedLag(maxLag), reach));
    }
}
