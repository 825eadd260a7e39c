package org.wavelets.core.simulate;

import java.util.Arrays;

/** The filter y(t) = a(1) y(t − 1) + … + x(t) + b(1) x(t − 1) + …, and the run-in that makes its output stationary. */
final class ArmaFilter {
    static final ArmaFilter NONE = new ArmaFilter(new double[0], new double[0]);

    /** The start is forgotten once the response to it is below this. */
    private static final double FORGOTTEN = 1e-9;

    private static final int LONGEST_RUN_IN = 1 << 20;

    private final double[] ar;
    private final double[] ma;
    private final int runIn;

    ArmaFilter(double[] ar, double[] ma) {
        this.ar = ar.clone();
        this.ma = ma.clone();
        if (!Arrays.stream(ar).allMatch(Double::isFinite) || !Arrays.stream(ma).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("The AR and MA coefficients must be finite.");
        }
        int memory = memoryOf(ar);
        if (memory < 0) {
            throw new IllegalArgumentException(
                    "The AR coefficients " + Arrays.toString(ar) + " give no stationary series, or only barely.");
        }
        runIn = ma.length + memory;
    }

    /** The points until the response to an impulse has died away; −1 if it does not. */
    static int memoryOf(double[] ar) {
        double[] recent = new double[ar.length];
        double next = 1;
        for (int t = 0; t < LONGEST_RUN_IN && Double.isFinite(next); t++) {
            if (t > 0 && Arrays.stream(recent).allMatch(value -> Math.abs(value) < FORGOTTEN)) {
                return t - 1;
            }
            double response = next;
            next = 0;
            for (int k = ar.length - 1; k >= 0; k--) {
                recent[k] = k == 0 ? response : recent[k - 1];
                next += ar[k] * recent[k];
            }
        }
        return -1;
    }

    /** The points to drop at the start. */
    int runIn() {
        return runIn;
    }

    /** Filters in place. */
    void apply(double[] values) {
        for (int t = values.length - 1; t > 0; t--) {
            for (int k = 1; k <= Math.min(t, ma.length); k++) {
                values[t] += ma[k - 1] * values[t - k];
            }
        }
        for (int t = 1; t < values.length; t++) {
            for (int k = 1; k <= Math.min(t, ar.length); k++) {
                values[t] += ar[k - 1] * values[t - k];
            }
        }
    }
}
