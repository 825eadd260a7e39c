package org.wavelets.core.transform;

import org.wavelets.core.kernel.FilterStage;

/** The real or the imaginary half of a dual-tree filter bank. */
final class HilbertTree {
    private final FilterStage first;
    private final FilterStage later;

    HilbertTree(FilterStage first, FilterStage later) {
        this.first = first;
        this.later = later;
    }

    FilterStage stage(int level) {
        return level == 1 ? first : later;
    }

    /** The centre of energy of the filter that leads from the series to a level's wavelet coefficients. */
    double centre(int level, int width) {
        double[] smooth = new double[width];
        double[] taps = new double[width];
        smooth[0] = 1;
        for (int j = 1; j <= level; j++) {
            stage(j).analyse(smooth.clone(), 1L << (j - 1), smooth, taps, 0);
        }
        double energy = 0;
        double moment = 0;
        for (int l = 0; l < width; l++) {
            energy += taps[l] * taps[l];
            moment += l * taps[l] * taps[l];
        }
        return moment / energy;
    }
}
