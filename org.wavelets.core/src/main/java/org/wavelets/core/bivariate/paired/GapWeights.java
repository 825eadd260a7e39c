package org.wavelets.core.bivariate.paired;

import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.wavelets.core.transform.gap.Bridged;

/**
 * The share of each of a level's products that the data support; see {@link Bridged}.
 *
 * @param reference the weights of |X|&sup2;, by row
 * @param series those of |Y|&sup2;
 * @param cross those of Y conj X, which needs both the reference and the series one delay later
 * @param missing whether either series has a gap in a row
 */
public record GapWeights(double[] reference, double[] series, double[] cross, IntPredicate missing) {
    /**
     * Turns the losses of both series into weights. What one series drops, the other drops too.
     *
     * @param lag the delay of the link
     * @param spread turns one array of losses into weights
     */
    static GapWeights of(double[] x, double[] y, int lag, UnaryOperator<double[]> spread, IntPredicate missing) {
        double[] cross = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            if (Double.isNaN(x[t] + y[t])) {
                x[t] = Double.NaN;
                y[t] = Double.NaN;
            }
        }
        for (int t = 0; t < x.length; t++) {
            double later = t + lag >= 0 && t + lag < y.length ? y[t + lag] : 0;
            cross[t] = later > x[t] ? later : x[t];
        }
        return new GapWeights(spread.apply(x), spread.apply(y), spread.apply(cross), missing);
    }
}
