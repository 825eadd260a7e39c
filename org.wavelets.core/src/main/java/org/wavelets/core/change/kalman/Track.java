package org.wavelets.core.change.kalman;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows from {@code from} to just before {@code to} of a series, with what is known of its noise.
 *
 * @param values the whole series, with NaN in gaps
 * @param regimes in order, the first from row 0
 * @param floor a variance below which noise counts as none
 */
public record Track(double[] values, List<Regime> regimes, double floor, int from, int to) {
    /** Leaves out the gaps at the start. */
    public Track {
        while (from < to - 1 && Double.isNaN(values[from])) {
            from++;
        }
    }

    /** All rows of a series. */
    public Track(double[] values, List<Regime> regimes, double floor) {
        this(values, regimes, floor, 0, values.length);
    }

    /** {@return other rows of the same series} */
    public Track between(int start, int end) {
        return new Track(values, regimes, floor, start, end);
    }

    /** {@return the same rows with the noise's innovation at one of them so many times as variable} */
    public Track kicked(int row, double factor) {
        List<Regime> more = new ArrayList<>(regimes);
        int index = regimeAt(row);
        Regime usual = regimes.get(index);
        if (regimeAt(row + 1) == index) {
            more.add(index + 1, new Regime(row + 1, usual.variance(), usual.first(), usual.second()));
        }
        more.add(index + 1, new Regime(row, factor * usual.variance(), usual.first(), usual.second()));
        if (usual.start() == row) {
            more.remove(index);
        }
        return new Track(values, more, floor, from, to);
    }

    /** {@return the same rows with one variance in all regimes} */
    public Track evened() {
        List<Regime> even = regimes.stream()
                .map(regime -> new Regime(regime.start(), 1, regime.first(), regime.second()))
                .toList();
        return new Track(values, even, floor, from, to);
    }

    /** {@return the number of rows} */
    public int length() {
        return to - from;
    }

    /** {@return the index of the regime that holds a row} */
    int regimeAt(int row) {
        int low = 0;
        for (int high = regimes.size(); high - low > 1; ) {
            int middle = (low + high) / 2;
            if (regimes.get(middle).start() <= row) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
