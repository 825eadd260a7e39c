package org.wavelets.core.bivariate;

import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.transform.Boundary;

/**
 * The levels and windows of a running estimate. A window is centred on its row, with the extra row of an even one
 * before it, and is cut short at the ends of the series.
 */
public final class RunningPlan {
    private final int[] windows;
    private final Boundary boundary;
    private final int step;

    private RunningPlan(int[] windows, Boundary boundary, int step) {
        this.windows = windows;
        this.boundary = boundary;
        this.step = step;
    }

    /**
     * Plans a result for every row.
     *
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param window gives each level's window in rows, at least 2
     * @param boundary how the series continue beyond their ends
     * @return the plan
     * @throws IllegalArgumentException if a number is out of range
     */
    public static RunningPlan of(int levels, IntUnaryOperator window, Boundary boundary) {
        int[] windows = IntStream.rangeClosed(1, LevelNumber.checked(levels, Wavelet.MAX_LEVEL))
                .map(window)
                .toArray();
        if (IntStream.of(windows).anyMatch(rows -> rows < 2)) {
            throw new IllegalArgumentException("Every window must have at least 2 rows.");
        }
        return new RunningPlan(windows, Objects.requireNonNull(boundary), 1);
    }

    /**
     * Plans one result for each block of rows, as for a picture. Windows are rounded to whole blocks, at least one.
     *
     * @param rows the rows in a block, at least 1
     * @return the changed plan
     * @throws IllegalArgumentException if the number is out of range
     */
    public RunningPlan withStep(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("The step must be at least 1 row, but is " + rows + ".");
        }
        return new RunningPlan(windows, boundary, rows);
    }

    int levels() {
        return windows.length;
    }

    int window(int level) {
        return windows[level - 1];
    }

    Boundary boundary() {
        return boundary;
    }

    int step() {
        return step;
    }
}
