package org.wavelets.core.transform;

import org.wavelets.core.filter.Wavelet;

/**
 * The rows whose aligned wavelet coefficients depend on observed values alone. All other rows hold boundary
 * coefficients. For a filter of width L<sub>j</sub> there are N - L<sub>j</sub> + 1 such rows, or none.
 */
public final class Interior {
    private final int from;
    private final int to;

    private Interior(int from, int to) {
        this.from = from;
        this.to = to;
    }

    /**
     * Finds the interior of one level, which is the same for either {@link Boundary}.
     *
     * @param wavelet the filter
     * @param level the level, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param length the number of observations
     * @return the rows; from 0 to 0 if the filter is wider than the series
     */
    public static Interior of(Wavelet wavelet, int level, int length) {
        return of(wavelet.width(level), wavelet.delay(level), length);
    }

    /** Finds the interior for any filter of this width whose output is moved earlier by this delay. */
    static Interior of(long width, long delay, int length) {
        if (width > length) {
            return new Interior(0, 0);
        }
        return new Interior((int) (width - 1 - delay), (int) (length - delay));
    }

    /** {@return the first row, counted from 0} */
    public int from() {
        return from;
    }

    /** {@return the row after the last} */
    public int to() {
        return to;
    }

    /** {@return the number of rows} */
    public int count() {
        return to - from;
    }
}
