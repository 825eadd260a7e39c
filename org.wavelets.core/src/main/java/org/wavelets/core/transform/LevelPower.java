package org.wavelets.core.transform;

import java.util.Arrays;
import org.wavelets.core.transform.gap.Bridged;

/**
 * The mean square of one level's coefficients, and how steady it is along the series.
 *
 * @param count the number of coefficients
 * @param meanSquare their sum of squares over their sum of weights, or NaN if gaps or the boundary leave none
 * @param weight their mean weight, which is 1 without gaps
 * @param shares for each part of each batch, its share of the sum of squares less that of the weights
 */
record LevelPower(int count, double meanSquare, double weight, double[] shares) {
    private static final int MIN_BATCHES = 3;

    /** Each batch is measured in parts, since many short ones show heavy tails more surely than a few long ones. */
    private static final int PARTS = 4;

    /** The scatter of Gaussian batches seldom exceeds its mean by so many standard errors. */
    private static final double CHANCE_STANDARD_ERRORS = 2;

    /**
     * Measures the coefficients from one index up to another, in batches that grow as the root of their number.
     *
     * @param weights one for each row, or null if it has no gaps. Coefficients without weight are zeroed.
     */
    static LevelPower of(double[] coefficients, double[] weights, int from, int to, int level) {
        if (weights != null) {
            Bridged.drop(coefficients, weights);
        }
        int count = to - from;
        int whole = (int) Math.sqrt(Math.scalb((double) count, -level));
        int batches = whole < MIN_BATCHES ? 1 : PARTS * whole;
        double[] squares = new double[batches];
        double[] sizes = new double[batches];
        double total = 0;
        double size = 0;
        for (int b = 0; b < batches; b++) {
            int start = from + (int) ((long) count * b / batches);
            int end = from + (int) ((long) count * (b + 1) / batches);
            squares[b] = sumOfSquares(coefficients, start, end);
            sizes[b] = weights == null
                    ? end - start
                    : Arrays.stream(weights, start, end).sum();
            total += squares[b];
            size += sizes[b];
        }
        for (int b = 0; b < batches; b++) {
            squares[b] = total > 0 ? squares[b] / total - sizes[b] / size : 0;
        }
        return new LevelPower(
                count, size >= Bridged.LEAST_POOLED_WEIGHT * count ? total / size : Double.NaN, size / count, squares);
    }

    /** Takes in the coefficients of the series' mirror image. */
    LevelPower withImage(double[] coefficients) {
        double image = sumOfSquares(coefficients, count, 2 * count) / (weight * count);
        return new LevelPower(count, (meanSquare + image) / 2, weight, shares);
    }

    /** The estimate's relative variance, as the scatter between whole batches shows it; 0 if they are too few. */
    double scatter() {
        return shares.length < MIN_BATCHES ? 0 : scatter(shares.length / PARTS);
    }

    /**
     * The relative variance that chance cannot explain, given that of a Gaussian series. Parts are joined again and
     * again, since a spell of high variance can outlast them, and the largest figure counts.
     */
    double excess(double gaussian) {
        double excess = 0;
        for (int groups = shares.length; groups >= MIN_BATCHES; groups /= 2) {
            double chance = 1 + CHANCE_STANDARD_ERRORS * Math.sqrt(2.0 / (groups - 1));
            excess = Math.max(excess, scatter(groups) - chance * gaussian * (groups - 1) / (groups - 2));
        }
        return excess;
    }

    /** The scatter of K groups is itself uncertain, and dividing it by K - 2 in place of K - 1 makes up for that. */
    private double scatter(int groups) {
        double squares = 0;
        for (int g = 0; g < groups; g++) {
            double sum = 0;
            for (int b = shares.length * g / groups; b < shares.length * (g + 1) / groups; b++) {
                sum += shares[b];
            }
            squares += sum * sum;
        }
        return squares * groups / (groups - 2);
    }

    /** Four sums side by side, since the JIT may not reorder the additions of one. */
    private static double sumOfSquares(double[] values, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int t = from;
        for (; t < to - 3; t += 4) {
            a += values[t] * values[t];
            b += values[t + 1] * values[t + 1];
            c += values[t + 2] * values[t + 2];
            d += values[t + 3] * values[t + 3];
        }
        for (; t < to; t++) {
            a += values[t] * values[t];
        }
        return a + b + c + d;
    }
}
