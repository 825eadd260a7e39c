package org.wavelets.core.memory.classic;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Interior;

/** The levels that are fitted, and all that follows from the filter and the series' length without seeing the data. */
public final class LevelPlan {
    private final Wavelet wavelet;
    private final int possibleLevels;
    private final int first;
    private final int[] counts;
    private final double[] degrees;
    private final double[] whiteVariances;

    /** Levels first to last; none if last is below first. Each must have a coefficient clear of the boundary. */
    public LevelPlan(Wavelet wavelet, int length, int first, int last) {
        this.wavelet = wavelet;
        possibleLevels = wavelet.maxLevel(length);
        this.first = first;
        int size = Math.max(0, last - first + 1);
        counts = new int[size];
        degrees = new double[size];
        whiteVariances = new double[size];
        for (int i = 0; i < size; i++) {
            counts[i] = Interior.of(wavelet, first + i, length).count();
            whiteVariances[i] = 1.0 / (1L << (first + i));
            degrees[i] = Math.max(1, counts[i] * whiteVariances[i]);
        }
    }

    /** The coarsest level whose coefficients amount to a whole degree of freedom; 0 if there is none. */
    public static int coarsestInformative(Wavelet wavelet, int length) {
        int level = wavelet.maxLevel(length);
        while (level > 0 && Interior.of(wavelet, level, length).count() < 1 << level) {
            level--;
        }
        return level;
    }

    FractionalTable table() {
        return FractionalTable.of(wavelet.length(), possibleLevels);
    }

    /** {@return the finest level} */
    public int first() {
        return first;
    }

    /** {@return the coarsest level} */
    public int last() {
        return first + counts.length - 1;
    }

    /** {@return the number of levels} */
    public int size() {
        return counts.length;
    }

    /** M_j, by position from the first level. */
    public int count(int index) {
        return counts[index];
    }

    /** The paper's degrees of freedom η_j. Not to be changed. */
    public double[] degrees() {
        return degrees;
    }

    /** The wavelet variances of unit white noise, 2^−j. Not to be changed. */
    public double[] whiteVariances() {
        return whiteVariances;
    }
}
