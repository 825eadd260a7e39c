package org.wavelets.analysis.node.lswspectrum;

import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Levels;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The options of the LSW Spectrum.
 *
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for {@value #DEFAULT_LEVELS}
 * @param boundary how the series continues beyond its ends
 * @param smoothing the estimator
 * @param lags the lags, in rows, of the local autocovariance and autocorrelation; repeats are dropped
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
    private static final int MAX_LAG = 100_000;
    private static final int MAX_LAGS = 100;
    public static final int MIN_REPLICATES = 10;
    private static final int MAX_REPLICATES = 100_000;

    public static final LswSpectrumSettings DEFAULTS = new LswSpectrumSettings(
            Wavelet.HAAR,
            Levels.AUTOMATIC,
            Boundary.REFLECT,
            SmoothingSettings.DEFAULTS,
            List.of(),
            false,
            Columns.DEFAULT_CONFIDENCE,
            100,
            1);

    public LswSpectrumSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
        Objects.requireNonNull(smoothing, "smoothing");
        Levels.check(levels);
        Columns.checkConfidence(confidence);
        lags = List.copyOf(lags).stream().distinct().toList();
        lags.forEach(lag -> checkRange("lags", "A lag", lag, 0, MAX_LAG));
        checkRange("lags", "The number of lags", lags.size(), 0, MAX_LAGS);
        checkRange("replicates", "The number of replicates", replicates, MIN_REPLICATES, MAX_REPLICATES);
    }

    private static void checkRange(String setting, String subject, int value, int least, int most) {
        if (value < least || value > most) {
            throw new SettingException(
                    setting, Messages.format("%s must be from %,d to %,d, but is %,d.", subject, least, most, value));
        }
    }
}
