package org.wavelets.core.lsw.local;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.lsw.smooth.CellSmoother;
import org.wavelets.core.lsw.smooth.FittedCurve;

/**
 * An autoregression whose partial autocorrelations and error variance change with time, fitted one lag at a time by a
 * lattice filter.
 */
public final class LocalAutoregression {
    private static final int MAX_ORDER = 8;

    /** The fit ends after this many lags in a row whose partial autocorrelation is more likely zero than not. */
    private static final int IDLE_LAGS = 2;

    /** Smaller autocorrelations count as having died away. */
    private static final double NEGLIGIBLE = 1e-4;

    private final List<double[]> partials = new ArrayList<>();
    private final FittedCurve errorVariance;
    private double cost;

    /** Fits the observed rows of a series of about unit size, whose gaps have been filled. */
    public LocalAutoregression(double[] series, ObservedRows rows, Ties ties) {
        double[] forward = LocalMean.removed(series, ties.rowsPerMove());
        double[] backward = forward.clone();
        for (int idle = 0; idle < IDLE_LAGS && partials.size() < MAX_ORDER; ) {
            System.arraycopy(backward, 0, backward, 1, backward.length - 1);
            backward[0] = 0;
            FittedCurve partial = LocalCorrelation.of(rows.kept(forward), rows.kept(backward), ties.rowsPerMove());
            if (partial.simplest() > 0.5) {
                idle++;
                partials.add(new double[partial.values().length]);
            } else {
                idle = 0;
                cost += partial.cost();
                filter(forward, backward, rows.atRows(partial.values()));
                partials.add(partial.values());
            }
        }
        for (int t = 0; t < forward.length; t++) {
            forward[t] *= forward[t];
        }
        errorVariance = CellSmoother.smooth(rows.kept(forward), ties);
    }

    private void filter(double[] forward, double[] backward, double[] partial) {
        int early = Math.min(forward.length, partials.size() + 1);
        for (int t = 0; t < early; t++) {
            // These rows have no predecessor at this lag, so they are only scaled as the errors are.
            forward[t] *= Math.sqrt(1 - partial[t] * partial[t]);
        }
        for (int t = early; t < forward.length; t++) {
            double ahead = forward[t];
            forward[t] -= partial[t] * backward[t];
            backward[t] -= partial[t] * ahead;
        }
    }

    /** Returns the variance of the prediction errors, on cells of its own. */
    public double[] errorVariance() {
        return errorVariance.values();
    }

    /** Returns the price of the curves' detail, in log-likelihood. */
    public double cost() {
        return cost + errorVariance.cost();
    }

    /** Returns the number of cells on which the autocovariances are known. */
    public int cells() {
        return partials.stream().allMatch(p -> Curves.min(p) == Curves.max(p)) ? 1 : partials.get(0).length;
    }

    /**
     * Writes one cell's autocovariances, from lag 0 on and for errors of unit variance, by Levinson's recursion.
     *
     * @return how many were written before they died away
     */
    public int autocovariances(int cell, double[] target) {
        int order = partials.size();
        double[] coefficients = new double[order];
        double variance = 1;
        for (double[] partial : partials) {
            variance /= 1 - partial[cell] * partial[cell];
        }
        target[0] = variance;
        for (int lag = 1, small = 0; lag < target.length; lag++) {
            double sum = 0;
            for (int k = 0; k < Math.min(order, lag - 1); k++) {
                sum += coefficients[k] * target[lag - 1 - k];
            }
            if (lag <= order) {
                double partial = partials.get(lag - 1)[cell];
                sum += partial * variance;
                variance *= 1 - partial * partial;
                double[] before = coefficients.clone();
                for (int k = 0; k < lag - 1; k++) {
                    coefficients[k] -= partial * before[lag - 2 - k];
                }
                coefficients[lag - 1] = partial;
            }
            target[lag] = sum;
            small = Math.abs(sum) < NEGLIGIBLE ? small + 1 : 0;
            if (small >= order) {
                return lag;
            }
        }
        return target.length;
    }
}
