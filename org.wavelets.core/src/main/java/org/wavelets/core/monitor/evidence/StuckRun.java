package org.wavelets.core.monitor.evidence;

/**
 * The evidence that a sensor is stuck. If the longest of n normal runs of one value has L rows, a run of k L rows has a
 * chance of about n to the power −k, as long as runs end at a steady rate.
 */
public final class StuckRun {
    /** Small, because the longest run is a rough guide, and because a few more rows cost little. */
    private static final double WEIGHT = 0.02;

    private double value = Double.NaN;
    private int start;
    private int length;
    private int longest;
    private int runs;

    /** Takes rows {@code from} to {@code to - 1} as normal; row {@code to} comes next. */
    public void learn(double[] series, int from, int to) {
        value = Double.NaN;
        longest = 0;
        runs = 0;
        for (int t = from; t < to; t++) {
            if (!Double.isNaN(series[t])) {
                extend(t, series[t]);
                longest = Math.max(longest, length);
                runs += length == 1 ? 1 : 0;
            }
        }
    }

    /** Takes a row that is no gap, and returns the evidence. */
    public double add(int row, double next) {
        extend(row, next);
        return length <= longest + 1 ? 0 : WEIGHT * StrictMath.pow(runs, (double) length / (longest + 1) - 1);
    }

    /**
     * {@return whether the present run accounts for a change that began at the given row} It must be longer than any
     * normal run, and either twice as long or at least as old as the change.
     */
    public boolean explains(int since) {
        return runs > 1 && length > longest && (length > 2 * longest || start <= since);
    }

    /** {@return the first row of the present run} */
    public int start() {
        return start;
    }

    private void extend(int row, double next) {
        if (next != value) {
            value = next;
            start = row;
            length = 0;
        }
        length++;
    }
}
