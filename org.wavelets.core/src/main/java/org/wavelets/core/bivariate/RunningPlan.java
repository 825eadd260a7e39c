package org.wavelets.core.bivariate;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wavelets.core.bivariate.paired.PairFilters;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.paired.PairedTransform;
import org.wavelets.core.bivariate.window.MovingMoments;
import org.wavelets.core.bivariate.window.MovingWindow;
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
    private final boolean causal;

    private RunningPlan(int[] windows, Boundary boundary, int step, boolean causal) {
        this.causal = causal;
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
        return new RunningPlan(windows, Objects.requireNonNull(boundary), 1, false);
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
        return new RunningPlan(windows, boundary, rows, causal);
    }

    /**
     * Plans results that never look ahead: adding rows changes no earlier one, to the last bit. The coefficients are
     * not aligned and each window ends at its own row, so a result lags by the filter's delay plus (window - 1) / 2
     * rows. It is NaN until the filter and the window are full, and the boundary plays no part.
     *
     * @return the changed plan
     */
    public RunningPlan causal() {
        return new RunningPlan(windows, boundary, step, true);
    }

    boolean isCausal() {
        return causal;
    }

    /** Gives each level's windows to the action, from the finest. */
    void run(PairSource source, PairFilters filters, Consumer<MovingMoments> action) {
        PairedTransform transform = causal
                ? PairedTransform.causal(source, filters, windows.length)
                : PairedTransform.of(source, filters, windows.length, boundary);
        for (int level = 1; level <= windows.length; level++) {
            int rows = windows[level - 1];
            MovingWindow shape = new MovingWindow(rows, step, causal, causal ? filters.width(level) + rows - 2 : 0);
            action.accept(new MovingMoments(transform.next(), shape, filters.isComplex()));
        }
    }
}
