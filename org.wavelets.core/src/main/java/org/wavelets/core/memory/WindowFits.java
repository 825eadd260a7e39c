package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.wavelets.core.work.Cancellation;

/**
 * The estimates of consecutive windows. Long windows a few rows apart have nearly the same wavelet variances, and the
 * likelihood's estimate is then linear in them. So a span of windows shares one linear form, provided that it agrees
 * with full fits where it is stretched most; a span that fails is halved.
 */
final class WindowFits {
    /** The most by which a linear form may miss a full fit. The optimiser itself stops at 1e-7. */
    private static final double TOLERANCE = 5e-7;

    /** A linear form costs about as much as twenty fits. */
    private static final int SHORTEST_SPAN = 64;

    /** The variances of a span stay in the cache. */
    private static final int LONGEST_SPAN = 4096;

    private static final int OUTPUTS = 3;

    private final double[][] variances;
    private final BiFunction<Integer, double[], MemoryEstimate> fitter;

    /** The estimate and its lower and upper bound, by window. */
    private final double[][] results;

    /**
     * Prepares the fits.
     *
     * @param variances by level and window
     * @param fitter fits a window, given its index and variances
     */
    WindowFits(double[][] variances, BiFunction<Integer, double[], MemoryEstimate> fitter) {
        this.variances = variances;
        this.fitter = fitter;
        results = new double[OUTPUTS][variances[0].length];
    }

    /** Returns the estimates, lower bounds and upper bounds, from a full fit of each window. */
    double[][] oneByOne() {
        fitEach(0, results[0].length);
        return results;
    }

    /** Returns the same for windows of the given number of points, from linear forms where they hold. */
    double[][] bySpans(int window) {
        // In a stationary series, the form's error is about the span over the square of the window.
        int span = (int) Math.max(SHORTEST_SPAN - 1, Math.min(LONGEST_SPAN, TOLERANCE / 2 * window * window));
        for (int from = 0; from < results[0].length; from += span) {
            fitSpan(from, Math.min(results[0].length, from + span));
        }
        return results;
    }

    private void fitSpan(int from, int to) {
        int middle = (from + to) >>> 1;
        if (to - from < SHORTEST_SPAN) {
            fitEach(from, to);
        } else if (!(extrapolate(from, middle, to) && holds(from, to))) {
            fitSpan(from, middle);
            fitSpan(middle, to);
        }
    }

    private void fitEach(int from, int to) {
        for (int index = from; index < to; index++) {
            double[] outputs = outputs(fit(index, observed(index)));
            for (int output = 0; output < OUTPUTS; output++) {
                results[output][index] = outputs[output];
            }
        }
    }

    /** Fills a span from the fit of one window in it, unless the likelihood is flat enough for its peak to jump. */
    private boolean extrapolate(int from, int middle, int to) {
        double[] centre = observed(middle);
        MemoryEstimate estimate = fit(middle, centre);
        if (estimate.outcome() != MemoryEstimate.Outcome.FITTED || estimate.isWeaklyIdentified()) {
            return false;
        }
        double[] base = outputs(estimate);
        for (int output = 0; output < OUTPUTS; output++) {
            Arrays.fill(results[output], from, to, base[output]);
        }
        for (int level = 0; level < centre.length; level++) {
            // A secant to the level's farthest value does not magnify the optimiser's own error, as a tangent would.
            double[] moved = centre.clone();
            moved[level] = variances[level][farthest(variances[level], from, to, centre[level])];
            if (moved[level] != centre[level]) {
                double[] outputs = outputs(fit(middle, moved));
                for (int output = 0; output < OUTPUTS; output++) {
                    double slope = (outputs[output] - base[output]) / (moved[level] - centre[level]);
                    addTerm(results[output], variances[level], centre[level], slope, from, to);
                }
            }
        }
        return true;
    }

    /** Checks both ends, and the windows whose estimate and finest variance have moved most. NaN fails. */
    private boolean holds(int from, int to) {
        int middle = (from + to) >>> 1;
        return agrees(from)
                && agrees(to - 1)
                && agrees(farthest(results[0], from, to, results[0][middle]))
                && agrees(farthest(variances[0], from, to, variances[0][middle]));
    }

    private boolean agrees(int index) {
        double[] outputs = outputs(fit(index, observed(index)));
        for (int output = 0; output < OUTPUTS; output++) {
            if (!(Math.abs(outputs[output] - results[output][index]) <= TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    private MemoryEstimate fit(int index, double[] observed) {
        Cancellation.check();
        return fitter.apply(index, observed);
    }

    private double[] observed(int index) {
        double[] observed = new double[variances.length];
        for (int level = 0; level < observed.length; level++) {
            observed[level] = variances[level][index];
        }
        return observed;
    }

    private static double[] outputs(MemoryEstimate estimate) {
        return new double[] {estimate.d(), estimate.lower(), estimate.upper()};
    }

    private static int farthest(double[] values, int from, int to, double centre) {
        int farthest = from;
        double largest = 0;
        for (int index = from; index < to; index++) {
            double distance = Math.abs(values[index] - centre);
            if (distance > largest) {
                largest = distance;
                farthest = index;
            }
        }
        return farthest;
    }

    private static void addTerm(double[] target, double[] values, double centre, double slope, int from, int to) {
        for (int index = from; index < to; index++) {
            target[index] += slope * (values[index] - centre);
        }
    }
}
