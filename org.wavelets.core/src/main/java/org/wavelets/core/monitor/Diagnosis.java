package org.wavelets.core.monitor;

import java.util.Arrays;
import org.wavelets.core.monitor.evidence.Evidence;
import org.wavelets.core.monitor.evidence.Suspicion;
import org.wavelets.core.monitor.normal.Normal;
import org.wavelets.core.stats.Robust;

/**
 * Says what an alert is about. Ranks prove that something changed, but a large step and a large variance both give
 * extreme ranks. So the errors themselves are fitted with each kind of change and each start, by Gaussian likelihood.
 */
final class Diagnosis {
    /** The rows remembered; a power of two. */
    private static final int MEMORY = 4096;

    /** The change may have begun so many rows before the evidence for it did. */
    private static final int LEAD = 8;

    /** Errors count up to so many times their median size, so that an outlier does not pass for a variance. */
    private static final double CLIP = 6;

    /** The log-likelihood by which another kind must beat the one that raised the alert. */
    private static final double FAVOUR = 2;

    /** A step and a rise of the variance are told apart if one leads by this log-likelihood. */
    private static final double CLEAR = 2;

    /** In deviations. A larger step is an explanation that fits by luck more easily than it comes true. */
    private static final double USUAL_STEP = 2;

    /** The first so many levels hold seven eighths of white noise, which is as good as the whole. */
    private static final int WHOLE_LEVELS = 3;

    /** Fewer rows cannot tell one period from another. */
    private static final int SPECTRUM_ROWS = 16;

    /** Larger errors are scaled down to this, or their squares would leave no digits for the rest of a likelihood. */
    private static final double LARGEST = 1000;

    private final double[] recent = new double[MEMORY];
    private int first = -1;

    /** A fitted change: its log-likelihood ratio, its first row in the window, and its size. */
    private record Fit(double logRatio, int start, double size) {
        static final Fit NONE = new Fit(Double.NEGATIVE_INFINITY, 0, Double.NaN);

        Fit or(Fit other) {
            return other.logRatio > logRatio ? other : this;
        }
    }

    /** A change of the variance at the levels from one to another. */
    private record Band(double logRatio, int finest, int coarsest, double size) {}

    /** Remembers a standardised error, or a gap. Rows come without a break until the next {@link #clear}. */
    void record(int row, double error) {
        first = first < 0 ? row : first;
        recent[row & MEMORY - 1] = error;
    }

    void clear() {
        first = -1;
    }

    Alert explain(int row, Evidence.Leader leader, Normal normal) {
        int from = Math.max(Math.max(first, row - MEMORY + 1), leader.start() - LEAD);
        int lead = Math.max(0, leader.start() - from);
        double[] errors = new double[row + 1 - from];
        double[] sizes = new double[errors.length - lead];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = recent[from + i & MEMORY - 1];
        }
        Arrays.setAll(sizes, i -> Math.abs(errors[lead + i]));
        double typical = Math.max(1, Robust.median(sizes));
        double shrunk = Math.max(1, typical / LARGEST);
        Arrays.setAll(errors, i -> Math.max(-CLIP * typical, Math.min(CLIP * typical, errors[i])) / shrunk);
        Fit variance = variance(errors);
        Fit level = level(errors, normal.coefficients());
        Band band = band(Arrays.stream(errors, lead, errors.length)
                .filter(error -> !Double.isNaN(error))
                .toArray());
        Suspicion.Feature feature = leader.suspicion().feature();
        double forLevel = level.logRatio
                - StrictMath.log(Math.max(1, Math.abs(level.size) / USUAL_STEP))
                + (feature == Suspicion.Feature.MEAN ? FAVOUR : 0);
        double forVariance = variance.logRatio + (feature == Suspicion.Feature.VARIANCE ? FAVOUR : 0);
        boolean spectral = feature == Suspicion.Feature.CORRELATION || feature == Suspicion.Feature.LEVEL_VARIANCE;
        if (sizes.length >= SPECTRUM_ROWS
                && band.logRatio + (spectral ? FAVOUR : -FAVOUR / 2) > Math.max(forLevel, forVariance)) {
            return new Alert(
                    row,
                    from + lead,
                    Alert.Kind.SPECTRUM,
                    band.size * shrunk * shrunk,
                    1 << band.finest,
                    2 << band.coarsest,
                    false);
        }
        boolean unsure = variance.size > 1 && Math.abs(forLevel - forVariance) < CLEAR;
        if (forLevel > forVariance) {
            double size = level.size * shrunk * normal.deviation();
            return new Alert(row, from + level.start, Alert.Kind.LEVEL, size, Double.NaN, Double.NaN, unsure);
        }
        double size = normal.reference().isFlat() ? Double.POSITIVE_INFINITY : variance.size * shrunk * shrunk;
        return new Alert(row, from + variance.start, Alert.Kind.VARIANCE, size, Double.NaN, Double.NaN, unsure);
    }

    private static Fit variance(double[] errors) {
        Fit best = Fit.NONE;
        double squares = 0;
        int count = 0;
        for (int start = errors.length - 1; start >= 0; start--) {
            if (!Double.isNaN(errors[start])) {
                squares += errors[start] * errors[start];
                count++;
                best = best.or(new Fit(logRatio(squares / count, count), start, squares / count));
            }
        }
        return best;
    }

    /**
     * The better of a step, which the autoregression absorbs in part, and a constant error, which is a drift. The size
     * of a drift is the distance that it has covered.
     */
    private static Fit level(double[] errors, double[] coefficients) {
        int order = coefficients.length;
        double[] step = new double[order + 1];
        step[0] = 1;
        for (int k = 0; k < order; k++) {
            step[k + 1] = step[k] - coefficients[k];
        }
        double[] drift = new double[errors.length];
        for (int i = 0; i < drift.length; i++) {
            drift[i] = 1;
            for (int k = 0; k < Math.min(order, i); k++) {
                drift[i] += coefficients[k] * drift[i - 1 - k];
            }
        }
        Fit best = Fit.NONE;
        double sum = 0;
        int count = 0;
        for (int start = errors.length - 1; start >= 0; start--) {
            if (Double.isNaN(errors[start])) {
                continue;
            }
            sum += errors[start];
            count++;
            double product = step[order] * sum;
            double norm = step[order] * step[order] * count;
            for (int k = 0; k < Math.min(order, errors.length - start); k++) {
                if (!Double.isNaN(errors[start + k])) {
                    product += (step[k] - step[order]) * errors[start + k];
                    norm += step[k] * step[k] - step[order] * step[order];
                }
            }
            best = best.or(new Fit(product * product / norm / 2, start, product / norm))
                    .or(new Fit(sum * sum / count / 2, start, sum / count * drift[errors.length - 1 - start]));
        }
        return best;
    }

    /** The neighbouring levels whose Haar coefficients, pooled, differ most clearly from white noise of variance 1. */
    private static Band band(double[] errors) {
        double[] sums = new double[errors.length + 1];
        for (int i = 0; i < errors.length; i++) {
            sums[i + 1] = sums[i] + errors[i];
        }
        double[] variances = new double[Evidence.LEVELS + 1];
        Band best = new Band(Double.NEGATIVE_INFINITY, 0, 0, Double.NaN);
        for (int level = 1; level <= Evidence.LEVELS && 2 << level <= errors.length; level++) {
            int width = 1 << level;
            for (int end = width; end <= errors.length; end++) {
                double coefficient = sums[end] - 2 * sums[end - width / 2] + sums[end - width];
                variances[level] += coefficient * coefficient / width / (errors.length - width + 1);
            }
            double squares = 0;
            double count = 0;
            for (int finest = level; finest >= 1; finest--) {
                double independent = Math.scalb((double) errors.length, -finest);
                squares += independent * variances[finest];
                count += independent;
                double logRatio = logRatio(squares / count, count);
                if (logRatio > best.logRatio && (finest > 1 || level < WHOLE_LEVELS)) {
                    best = new Band(logRatio, finest, level, squares / count);
                }
            }
        }
        return best;
    }

    /** Of a variance fitted to so many Gaussian values, against a variance of 1. */
    private static double logRatio(double variance, double count) {
        return count * (variance - 1 - StrictMath.log(Math.max(Double.MIN_NORMAL, variance))) / 2;
    }
}
