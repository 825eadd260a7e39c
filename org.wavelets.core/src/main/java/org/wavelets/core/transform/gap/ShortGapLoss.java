package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.wavelets.core.kernel.MovingSum;

/**
 * Measures what a row in a short gap costs each level. The filled values and their errors are uncorrelated, so the
 * errors' share of their joint power is the share that the coefficients lack.
 */
final class ShortGapLoss {
    /** A missing row takes detail from its two neighbours at most; a larger figure is the noise of very few gaps. */
    private static final double MOST_ROWS_LOST = 3;

    private ShortGapLoss() {}

    /** The loss at each level. One that cannot be measured gets that of the level before. */
    static double[] byLevel(double[] filled, double[][] errors, List<Gap> gaps, FilterBank bank, int levels) {
        Supplier<double[]> known = bank.powers(filled, levels);
        List<Supplier<double[]>> unknown =
                Arrays.stream(errors).map(error -> bank.powers(error, levels)).toList();
        double[] losses = new double[levels];
        double loss = 1;
        for (int level = 1; level <= levels; level++) {
            double[] powers = known.get();
            double[] shares = shortShares(gaps, level, powers);
            double lacking = 0;
            for (Supplier<double[]> draw : unknown) {
                lacking += sum(draw.get(), shares) / errors.length;
            }
            double rows = Arrays.stream(shares).filter(share -> share >= 0).count();
            double measured = lacking / (lacking + sum(powers, shares)) / (sum(shares, shares) / rows);
            if (rows >= 2L << level && Double.isFinite(measured)) {
                loss = Math.min(MOST_ROWS_LOST, measured);
            }
            losses[level - 1] = loss;
        }
        return losses;
    }

    /** The share of each coefficient's rows that lie in short gaps; NaN at the boundaries and near long gaps. */
    private static double[] shortShares(List<Gap> gaps, int level, double[] powers) {
        double[] marks = new double[powers.length];
        gaps.forEach(gap -> Arrays.fill(marks, gap.from(), gap.to(), 1));
        gaps.forEach(gap -> gap.markIfLong(level, marks));
        double[] shares = MovingSum.means(marks, 1 << level, 1 << level);
        Arrays.setAll(shares, t -> Double.isNaN(powers[t]) ? Double.NaN : shares[t]);
        return shares;
    }

    private static double sum(double[] values, double[] shares) {
        double sum = 0;
        for (int t = 0; t < values.length; t++) {
            sum += shares[t] >= 0 ? values[t] : 0;
        }
        return sum;
    }
}
