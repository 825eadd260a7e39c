package org.wavelets.core.transform;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.FilterStage;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The multiresolution decomposition X = D<sub>1</sub> + ... + D<sub>J</sub> + S<sub>J</sub>. The detail D<sub>j</sub>
 * is the inverse {@link Modwt} of level j's coefficients alone, and the smooth S<sub>J</sub> that of the scaling
 * coefficients. The filters have zero phase, so each row depends on later rows as much as on earlier ones.
 */
public final class Decomposition {
    private final double[][] details;
    private final double[] smooth;

    private Decomposition(double[][] details, double[] smooth) {
        this.details = details;
        this.smooth = smooth;
    }

    /**
     * Decomposes a series.
     *
     * @param series at least one value, all finite
     * @param wavelet the filter
     * @param levels the number of details, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return the decomposition
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Decomposition of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        CircularSeries extended = boundary.extend(series, wavelet.width(levels));
        FilterStage stage = Pyramid.stageOf(wavelet);
        double[] smooth = extended.values();
        double[] spare = new double[smooth.length];
        double[][] details = new double[levels][];
        // Filters commute, so each smooth is the last one filtered forwards and backwards: two stages a level, where
        // inverting each level on its own would take j.
        for (int j = 0; j < levels; j++) {
            double[] detail = CircularSeries.rows(smooth, 0, 0, series.length);
            stage.analyse(smooth, 1L << j, spare, null, 0);
            stage.synthesise(spare, null, 1L << j, smooth);
            for (int t = 0; t < detail.length; t++) {
                detail[t] -= smooth[t];
            }
            details[j] = detail;
        }
        return new Decomposition(details, CircularSeries.rows(smooth, 0, extended.offset(), series.length));
    }

    /** {@return the number of details} */
    public int levels() {
        return details.length;
    }

    /**
     * Gives the part of the series with periods from 2<sup>j</sup> to 2<sup>j+1</sup>.
     *
     * @param level the level j, from 1 to {@link #levels()}
     * @return one value for each row, in a new array
     */
    public double[] detail(int level) {
        return details[LevelNumber.checked(level, levels()) - 1].clone();
    }

    /** {@return what is left after all details, with the mean and the trend, in a new array} */
    public double[] smooth() {
        return smooth.clone();
    }
}
