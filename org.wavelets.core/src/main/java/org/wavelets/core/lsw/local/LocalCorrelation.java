package org.wavelets.core.lsw.local;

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

    /** A cell is weighted by the residual variance of this many cells to either side. */
    private static final double WEIGHT_REACH = 4;

    /** No residual variance counts as less than this share of the variance. */
    private static final double LEAST_RESIDUAL = 1e-3;

    /** A residual variance below this is rounding, since the series have about unit size. */
    private static final double ROUNDING = 1e-28;

    /** Overdispersion is measured on blocks of this many cells, which outlast most correlation of the residuals. */
    private static final int BLOCK = 4;

    /** It is drawn towards 1 as if by this many further blocks. */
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

    /** Returns the correlation on cells, given the series' {@link Ties#rowsPerMove}. */
    static FittedCurve of(double[] one, double[] other, double rowsPerMove) {
        int count = Curves.count(one.length, Math.max(CELL, 4 * Curves.leastWidth(one.length)));
        double[] sums = new double[count];
        double[] differences = new double[count];
        for (int c = 0, t = 0; c < count; c++) {
            double sum = 0;
            double difference = 0;
            for (int end = (int) ((c + 1L) * one.length / count); t < end; t++) {
                sum += (one[t] + other[t]) * (one[t] + other[t]);
                difference += (one[t] - other[t]) * (one[t] - other[t]);
            }
            sums[c] = sum / 4;
            differences[c] = difference / 4;
        }
        return fit(sums, differences, (double) one.length / count, WEIGHT_REACH * rowsPerMove);
    }

    /**
     * With P and M the squared half sums and half differences, Burg's estimate is (P - M)/(P + M), and its precision is
     * P + M over the residual variance.
     */
    private static FittedCurve fit(double[] sums, double[] differences, double rowsPerCell, double reach) {
        double[] nearSums = Curves.blurred(sums, reach);
        double[] nearDifferences = Curves.blurred(differences, reach);
        double[] precision = new double[sums.length];
        double[] weighted = new double[sums.length];
        double least = 0;
        double most = 0;
        for (int c = 0; c < sums.length; c++) {
            double total = nearSums[c] + nearDifferences[c];
            double local = (nearSums[c] - nearDifferences[c]) / total;
            double residual = Math.max(LEAST_RESIDUAL, 1 - local * local) * total / rowsPerCell;
            if (residual > ROUNDING) {
                precision[c] = (sums[c] + differences[c]) / residual;
                weighted[c] = (sums[c] - differences[c]) / residual;
                least = Math.max(-LARGEST, Math.min(least, local));
                most = Math.min(LARGEST, Math.max(most, local));
            }
        }
        double overdispersion = overdispersion(precision, weighted, overdispersion(precision, weighted, 1));
        Curves.divide(precision, overdispersion);
        Curves.divide(weighted, overdispersion);
        FittedCurve fit = new GaussianCells(precision, weighted).correlation();
        // A spline can overshoot, so it is held to what some stretch of the data shows.
        for (int c = 0; c < sums.length; c++) {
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
