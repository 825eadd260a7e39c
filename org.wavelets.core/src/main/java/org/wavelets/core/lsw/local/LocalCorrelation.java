package org.wavelets.core.lsw.local;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.lsw.smooth.FittedCurve;
import org.wavelets.core.lsw.smooth.GaussianCells;
import org.wavelets.core.stats.Sums;

/** The changing correlation of two series of mean zero and like variance. */
public final class LocalCorrelation {
    /** Cells have this many rows, or in a long series four times those of a power curve. */
    private static final double CELL = 8;

    /** A residual variance below this is rounding, since the series have about unit size. */
    private static final double ROUNDING = 1e-28;

    /** Residuals are measured on blocks of this many cells, which outlast most of their correlation. */
    static final int BLOCK = 4;

    /** Their overdispersion is drawn towards 1 as if by this many further blocks. */
    private static final double PRIOR_BLOCKS = 8;

    /** A squared difference counts for at most this many times the expected: three standard errors make a jump. */
    private static final double JUMP_RATIO = 9;

    /** A correlation of ±1 would give an autoregression an infinite variance. */
    private static final double LARGEST = 0.999;

    private LocalCorrelation() {}

    /**
     * Returns a series' autocorrelation on cells of its observed rows, from the pairs of values that are a lag apart.
     * It is NaN if there is no such pair.
     */
    public static double[] atLag(double[] series, int lag) {
        ObservedRows rows = new ObservedRows(series);
        double rowsPerMove = Ties.of(rows.kept(series)).rowsPerMove();
        double[] centred = rows.blanked(rows.atRows(LocalMean.removed(rows.kept(series), rowsPerMove)));
        // Each pair stands in the row midway between its two.
        double[] later = Curves.filled(series.length, Double.NaN);
        double[] earlier = new double[series.length];
        for (int t = lag; t < series.length; t++) {
            earlier[t - lag / 2] = centred[t - lag];
            later[t - lag / 2] = Double.isNaN(centred[t - lag]) ? Double.NaN : centred[t];
        }
        ObservedRows pairs = new ObservedRows(later);
        return pairs.count() == 0
                ? new double[] {Double.NaN}
                : rows.kept(pairs.atRows(
                        of(pairs.kept(later), pairs.kept(earlier), rowsPerMove).values()));
    }

    /** Returns the number of cells for a number of rows. */
    static int cells(int length) {
        return Curves.count(length, Math.max(CELL, 4 * Curves.leastWidth(length)));
    }

    /** Returns the row after a cell. */
    static int end(int cell, int cells, int length) {
        return (int) ((cell + 1L) * length / cells);
    }

    /** Burg's estimate is a slope that treats the two series alike, which keeps it within ±1. */
    private static FittedCurve of(double[] one, double[] other, double rowsPerMove) {
        double[] squares = new double[cells(one.length)];
        double[] products = new double[squares.length];
        for (int c = 0, t = 0; c < squares.length; c++) {
            for (int end = end(c, squares.length, one.length); t < end; t++) {
                squares[c] += (one[t] * one[t] + other[t] * other[t]) / 2;
                products[c] += one[t] * other[t];
            }
        }
        return slope(squares, products, squares, one.length, rowsPerMove);
    }

    /**
     * Returns the slope of y on x, from each cell's sums of x², xy and y². A cell's slope has the precision xx over the
     * residual variance around it.
     *
     * @param length the rows in all cells
     * @param rowsPerMove the series' {@link Ties#rowsPerMove}
     */
    static FittedCurve slope(double[] xx, double[] xy, double[] yy, int length, double rowsPerMove) {
        double reach = BLOCK * rowsPerMove;
        // Moving means take no negative values, so the products come from the squares of x + y.
        double[] both = new double[xx.length];
        Arrays.setAll(both, c -> xx[c] + 2 * xy[c] + yy[c]);
        double[] nearBoth = Curves.blurred(both, reach);
        double[] nearX = Curves.blurred(xx, reach);
        double[] nearY = Curves.blurred(yy, reach);
        double[] precision = new double[xx.length];
        double[] weighted = new double[xx.length];
        double least = 0;
        double most = 0;
        for (int c = 0; c < xx.length; c++) {
            double local = (nearBoth[c] - nearX[c] - nearY[c]) / (2 * nearX[c]);
            local = Math.max(-LARGEST, Math.min(LARGEST, local));
            double residual = (nearY[c] - local * local * nearX[c]) * xx.length / length;
            if (residual > ROUNDING) {
                precision[c] = xx[c] / residual;
                weighted[c] = xy[c] / residual;
                least = Math.min(least, local);
                most = Math.max(most, local);
            }
        }
        double overdispersion = overdispersion(precision, weighted, overdispersion(precision, weighted, 1));
        Curves.divide(precision, overdispersion);
        Curves.divide(weighted, overdispersion);
        FittedCurve fit = new GaussianCells(precision, weighted).correlation();
        // A spline can overshoot, so it is held to what some stretch of the data shows.
        for (int c = 0; c < xx.length; c++) {
            fit.values()[c] = Math.max(least, Math.min(most, fit.values()[c]));
        }
        return fit;
    }

    /** Correlated residuals make neighbouring blocks' slopes differ by more, or less, than their precision says. */
    private static double overdispersion(double[] precision, double[] weighted, double expected) {
        double sum = 0;
        int pairs = 0;
        for (int c = BLOCK; c + BLOCK <= precision.length; c++) {
            double left = Sums.of(precision, c - BLOCK, c);
            double right = Sums.of(precision, c, c + BLOCK);
            if (left > 0 && right > 0) {
                double difference = Sums.of(weighted, c - BLOCK, c) / left - Sums.of(weighted, c, c + BLOCK) / right;
                sum += Math.min(JUMP_RATIO * expected, difference * difference * left * right / (left + right));
                pairs++;
            }
        }
        return (PRIOR_BLOCKS + sum / BLOCK) / (PRIOR_BLOCKS + (double) pairs / BLOCK);
    }
}
