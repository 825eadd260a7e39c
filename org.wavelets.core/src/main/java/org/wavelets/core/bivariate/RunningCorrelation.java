package org.wavelets.core.bivariate;

import java.util.function.IntFunction;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.bivariate.window.LagSearch;
import org.wavelets.core.bivariate.window.MovingMoments;

/**
 * The quantities of a {@link CorrelationLevel} over a moving window, aligned to the data. Each method returns a new
 * array with one value for each step. Correlation and delay are NaN where either series has no power in the window.
 * Everything is NaN in a gap, and where gaps take more than two thirds of the window.
 */
public final class RunningCorrelation {
    private final MovingMoments windows;
    private final IntFunction<Guide> guideAt;

    /** The peak or trough of the cross-correlation in each window. */
    public static final class Peaks {
        private final LagSearch search;

        private Peaks(LagSearch search) {
            this.search = search;
        }

        /** {@return its lag in rows, in a new array} */
        public double[] delay() {
            return search.delays();
        }

        /** {@return the correlation there, which is negative for a trough, in a new array} */
        public double[] correlation() {
            return search.correlations();
        }
    }

    RunningCorrelation(MovingMoments windows, IntFunction<Guide> guideAt) {
        this.guideAt = guideAt;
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
        int reach = Math.min(withinWindow(maxLag), withinSeries(maxLag));
        return new LagSearch(windows, row -> new LagSearch.Range(1, 0, -reach, reach)).delays();
    }

    /**
     * Finds each window's peak or trough. Where one sign and delay describe an {@link ObservedPair}, it is of that sign
     * and is sought around that delay. Otherwise it is the largest in size around 0. Under a causal plan, sign and
     * delay are those of the longest past whose length is a power of two. Rows are thinned as in {@link #delay}.
     *
     * @param reach how far to each side to look, zero or more; it is cut to half the window
     * @param maxLag the largest lag of all, zero or more; centred windows cut it to a quarter of the series
     * @return the peaks
     */
    public Peaks peaks(int reach, int maxLag) {
        int side = withinWindow(reach);
        int limit = withinSeries(maxLag);
        return new Peaks(new LagSearch(windows, row -> {
            Guide guide = guideAt.apply(row);
            boolean guided = guide.binds() && Math.abs(guide.lag()) <= limit;
            int centre = guided ? guide.lag() : 0;
            return new LagSearch.Range(
                    guided ? guide.sign() : 0, centre, Math.max(-limit, centre - side), Math.min(limit, centre + side));
        }));
    }

    private int withinWindow(int lag) {
        return Math.min(WaveletCorrelation.checkedLag(lag), windows.shape().rows() / 2);
    }

    private int withinSeries(int lag) {
        int checked = WaveletCorrelation.checkedLag(lag);
        return windows.shape().trailing()
                ? checked
                : Math.min(checked, windows.pairs().count() / 4);
    }
}
