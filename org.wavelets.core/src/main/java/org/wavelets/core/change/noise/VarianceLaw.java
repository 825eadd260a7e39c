package org.wavelets.core.change.noise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A variance that follows the level u, scaled from 0 to 1, as (1 + (r − 1) u)<sup>p</sup>. That holds noise in
 * proportion to a level with any offset or sign, counts, and rates near a bound.
 */
public final class VarianceLaw {
    private static final double[] POWERS = {0.5, 1, 2, 3};

    /** The variances at the two ends of the level's range are tried up to e to this power apart. */
    private static final double WIDEST = 9;

    private static final double STEP = 0.25;
    private static final int MAX_BLOCKS = 256;

    private final double[] levels;
    private final double lowest;
    private final double range;
    private double power = 1;
    private double rise;
    private double saving;

    /** Fits the variance of errors, with NaN in gaps, to the level at each row. The floor is added to each square. */
    public VarianceLaw(double[] errors, double[] levels, double floor) {
        this.levels = levels;
        DoubleSummaryStatistics extremes = Arrays.stream(levels).summaryStatistics();
        lowest = extremes.getMin();
        range = extremes.getMax() - lowest + Double.MIN_NORMAL;
        double[] limited = ErrorTaming.limited(errors);
        int size = (errors.length - 1) / MAX_BLOCKS + 1;
        double[][] blocks = new double[(errors.length - 1) / size + 1][3];
        for (int t = 0; t < errors.length; t++) {
            if (!Double.isNaN(limited[t])) {
                blocks[t / size][0]++;
                blocks[t / size][1] += limited[t] * limited[t] + floor;
                blocks[t / size][2] += (levels[t] - lowest) / range;
            }
        }
        double even = deviance(blocks, 1, 0);
        for (double p : POWERS) {
            for (double logRatio = -WIDEST; logRatio <= WIDEST; logRatio += STEP) {
                double slope = Math.expm1(logRatio / p);
                double saved = even - deviance(blocks, p, slope);
                if (saved > saving) {
                    saving = saved;
                    power = p;
                    rise = slope;
                }
            }
        }
    }

    /** Each block holds its count, its sum of squares and its sum of levels. */
    private static double deviance(double[][] blocks, double power, double rise) {
        double count = 0;
        double squares = 0;
        double logs = 0;
        for (double[] block : blocks) {
            double log = power * Math.log1p(rise * block[2] / Math.max(1, block[0]));
            count += block[0];
            squares += block[1] * Math.exp(-log);
            logs += block[0] * log;
        }
        return count * Math.log(squares) + logs;
    }

    /** {@return the deviance that it saves over an even variance} */
    public double saving() {
        return saving;
    }

    /** {@return the log of the variance at the highest level over that at the lowest} */
    public double logRatio() {
        return power * Math.log1p(rise);
    }

    /** {@return the variance at a row, over that at the lowest level} */
    public double at(int t) {
        return Math.pow(1 + rise * (levels[t] - lowest) / range, power);
    }

    /** {@return the errors, each over its relative standard deviation} */
    public double[] evened(double[] errors) {
        double[] even = new double[errors.length];
        Arrays.setAll(even, t -> errors[t] / Math.sqrt(at(t)));
        return even;
    }
}
