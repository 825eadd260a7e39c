package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.stats.Sample;
import org.wavelets.core.stats.Sums;

/** Summaries of a stretch of values with gaps. */
final class Stretches {
    /** So many values fix a scale to within a tenth, which is all that a limit for outliers needs. */
    private static final int SAMPLE = 200;

    /** A spike is so many times as far from the running median as the 97th percentile: five deviations of noise. */
    private static final double SPIKE = 2.2;

    private static final double SPIKE_PERCENTILE = 0.97;

    /** Where nearly all values equal the running median, as with rare events, the others set the limit. */
    private static final double SPIKE_AMONG_TIES = 3;

    private Stretches() {}

    static int count(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** The mean, or 0 if there are only gaps. */
    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum / Math.max(1, count(values));
    }

    static double meanSquare(double[] values) {
        return Sums.meanProduct(values, values);
    }

    /** How many Gaussian values would fix a variance as well as these do; few if some outweigh the rest. */
    static double effectiveCount(double[] centred) {
        double squares = 0;
        double fourths = 0;
        for (double value : centred) {
            double square = Double.isNaN(value) ? 0 : value * value;
            squares += square;
            fourths += square * square;
        }
        return fourths > 0 ? Math.min(count(centred), 3 * squares * squares / fourths) : 0;
    }

    /** Whether too few values have a neighbour for an autoregression on rows, as with weekly values in daily rows. */
    static boolean isSparse(double[] values) {
        return count(differences(values)) < count(values) / 2;
    }

    /** The values, without their gaps if these are to be skipped. */
    static double[] inSuccession(double[] values, boolean skipsGaps) {
        if (!skipsGaps) {
            return values;
        }
        double[] present = new double[count(values)];
        int next = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                present[next++] = value;
            }
        }
        return present;
    }

    /** Each value less the one before; the first is a gap. */
    static double[] differences(double[] values) {
        double[] differences = new double[values.length];
        differences[0] = Double.NaN;
        for (int t = 1; t < values.length; t++) {
            differences[t] = values[t] - values[t - 1];
        }
        return differences;
    }

    /** At most {@value #SAMPLE} values, in an order that does not keep step with a season. */
    static double[] sample(double[] values) {
        return Sample.of(values, SAMPLE);
    }

    /** The median of a sample, or 0 if it holds only gaps. */
    static double median(double[] values) {
        double median = Robust.median(sample(values));
        return Double.isNaN(median) ? 0 : median;
    }

    /** A robust standard deviation, or 0 if there are only gaps. */
    static double scale(double[] values) {
        double scale = Robust.scale(sample(values));
        return Double.isNaN(scale) ? 0 : scale;
    }

    /** A copy in which values that lie far from the median of the nearest five are gaps. */
    static double[] withoutSpikes(double[] values) {
        double[] present = inSuccession(values, true);
        int count = present.length;
        double[] kept = values.clone();
        if (count < 5) {
            return kept;
        }
        double[] distances = new double[count];
        int unequal = 0;
        for (int i = 0; i < count; i++) {
            distances[i] = Math.abs(present[i] - Robust.medianOfNearestFive(present, i));
        }
        double limit = SPIKE * Robust.quantile(sample(distances), SPIKE_PERCENTILE);
        double[] positive = new double[SAMPLE / 4];
        for (int i = count - 1; i >= 0 && unequal < positive.length; i--) {
            positive[unequal] = distances[i];
            unequal += distances[i] > 0 ? 1 : 0;
        }
        if (unequal > 0) {
            limit = Math.max(limit, SPIKE_AMONG_TIES * Robust.median(Arrays.copyOf(positive, unequal)));
        }
        for (int t = 0, i = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t]) && distances[i++] > limit) {
                kept[t] = Double.NaN;
            }
        }
        return kept;
    }

    /** The share of the values that equal the one before. */
    static double repeatedShare(double[] values) {
        int repeats = 0;
        for (int t = 1; t < values.length; t++) {
            repeats += values[t] == values[t - 1] ? 1 : 0;
        }
        return (double) repeats / Math.max(1, count(values));
    }

    /** The unit in which the values are recorded, such as 1 for counts; tiny for continuous values. */
    static double resolution(double[] values, double rounding) {
        double[] moves = differences(values);
        double least = Double.POSITIVE_INFINITY;
        for (int t = 0; t < moves.length; t++) {
            moves[t] = Math.abs(moves[t]);
            if (moves[t] > rounding && moves[t] < least) {
                least = moves[t];
            }
        }
        // On a steep trend or season every move is large, but the moves still differ by multiples of the unit.
        double[] sorted = Arrays.copyOf(moves, Math.min(moves.length, SAMPLE / 4));
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            double step = sorted[i] - sorted[i - 1];
            if (step > rounding && step < least) {
                least = step;
            }
        }
        return Double.isInfinite(least) ? 0 : least;
    }
}
