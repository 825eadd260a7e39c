package org.wavelets.core.memory;

import java.util.Arrays;

/**
 * The memory parameter over time. With centred windows, point t has the estimate from the w points that start at
 * t − ⌊w/2⌋, and a point too near an end for that has the first or the last whole window's. With trailing windows it
 * has that from the w points that end at t, and the first w − 1 points have none. No estimate is NaN.
 */
public final class RunningMemory {
    private final int length;
    private final int window;
    private final boolean trailing;
    /** The estimates, the lower ends and the upper ends, by the window's first point. */
    private final double[][] byWindow;

    RunningMemory(int length, int window, boolean trailing, double[][] byWindow) {
        this.length = length;
        this.window = window;
        this.trailing = trailing;
        this.byWindow = byWindow;
    }

    /** The three results of every window, all missing. A trailing window may be longer than the series so far. */
    static double[][] emptyResults(int length, int window, boolean trailing) {
        if (window < 1 || window > length && !trailing) {
            throw new IllegalArgumentException(
                    "The window must hold from 1 to " + length + " points, not " + window + ".");
        }
        double[][] results = new double[3][Math.max(0, length - window + 1)];
        for (double[] result : results) {
            Arrays.fill(result, Double.NaN);
        }
        return results;
    }

    /** {@return the number of points in a window, w} */
    public int window() {
        return window;
    }

    /** {@return d at each point} */
    public double[] d() {
        return byPoint(byWindow[0]);
    }

    /** {@return the lower end of the pointwise interval at each point} */
    public double[] lower() {
        return byPoint(byWindow[1]);
    }

    /** {@return the upper end of the pointwise interval at each point} */
    public double[] upper() {
        return byPoint(byWindow[2]);
    }

    private double[] byPoint(double[] results) {
        double[] values = new double[length];
        int first = trailing ? length - results.length : window / 2;
        Arrays.fill(values, 0, first, trailing ? Double.NaN : results[0]);
        System.arraycopy(results, 0, values, first, results.length);
        if (!trailing) {
            Arrays.fill(values, first + results.length, length, results[results.length - 1]);
        }
        return values;
    }
}
