package org.wavelets.core.lsw.cells;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows of a series that are not gaps. Curves are fitted to these rows alone, as if they followed one another. */
public final class ObservedRows {
    private final int length;

    /** Null if there are no gaps. */
    private final int[] rows;

    /** Takes NaN as a gap. */
    public ObservedRows(double[] series) {
        length = series.length;
        int gaps = 0;
        for (double value : series) {
            gaps += Double.isNaN(value) ? 1 : 0;
        }
        rows = gaps == 0
                ? null
                : IntStream.range(0, length)
                        .filter(t -> !Double.isNaN(series[t]))
                        .toArray();
    }

    /** Returns the number of observed rows. */
    public int count() {
        return rows == null ? length : rows.length;
    }

    /** Tells whether any row is a gap. */
    public boolean hasGaps() {
        return rows != null;
    }

    /** Returns the row of an observation. */
    public int row(int observation) {
        return rows == null ? observation : rows[observation];
    }

    /** Returns the values in the observed rows; the array itself if there are no gaps. */
    public double[] kept(double[] values) {
        return rows == null
                ? values
                : Arrays.stream(rows).mapToDouble(t -> values[t]).toArray();
    }

    /** Returns a curve on cells of the observations at every row. A gap gets the nearest observation's value. */
    public double[] atRows(double[] curve) {
        double[] values = new double[length];
        addAtRows(values, curve);
        return values;
    }

    /** Adds what {@link #atRows} gives. */
    public void addAtRows(double[] target, double[] curve) {
        if (rows == null) {
            Curves.addInterpolated(target, curve);
            return;
        }
        double[] values = Curves.view(curve, rows.length);
        for (int i = 0, t = 0; i < rows.length; i++) {
            for (int end = i + 1 < rows.length ? (rows[i] + rows[i + 1] + 2) >>> 1 : length; t < end; t++) {
                target[t] += values[i];
            }
        }
    }

    /** Puts NaN in the gaps, and returns the same array. */
    public double[] blanked(double[] values) {
        for (int i = 0, t = 0; rows != null && t < length; t++) {
            if (i < rows.length && rows[i] == t) {
                i++;
            } else {
                values[t] = Double.NaN;
            }
        }
        return values;
    }
}
