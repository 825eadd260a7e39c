package org.wavelets.analysis.node.lswspectrum;

import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The settings of the LSW Spectrum.
 *
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for {@value #DEFAULT_LEVELS}
 * @param boundary how the series continues beyond its ends
 * @param smoothing the estimator
 * @param lags the lags, in rows, of the local autocovariance and autocorrelation
 * @param intervals whether the spectrum and the local variance get bootstrap intervals
 * @param confidence the intervals' confidence level
 * @param replicates the number of bootstrap paths
 * @param seed fixes the bootstrap paths
 */
public record LswSpectrumSettings(
        Wavelet wavelet,
        int levels,
        Boundary boundary,
        SmoothingSettings smoothing,
        List<Integer> lags,
        boolean intervals,
        double confidence,
        int replicates,
        long seed) {
    public static final int DEFAULT_LEVELS = 8;

    public static final LswSpectrumSettings DEFAULTS = LswSpectrumOptions.settings(Values.NONE);

    public LswSpectrumSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
        Objects.requireNonNull(smoothing, "smoothing");
        lags = List.copyOf(lags);
    }
}
