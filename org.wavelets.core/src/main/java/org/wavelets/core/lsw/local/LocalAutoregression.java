package org.wavelets.core.lsw.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.noise.Dispersion;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.lsw.smooth.CellSmoother;
import org.wavelets.core.lsw.smooth.FittedCurve;

/**
 * An autoregression whose partial autocorrelations and error variance change with time. The prediction error is linear
 * in each partial autocorrelation, so each is a slope, fitted with the others held still.
 */
public final class LocalAutoregression {
    private static final int MAX_ORDER = 8;

    /** Lags are added until this many in a row have a partial autocorrelation that is more likely zero than not. */
    private static final int IDLE_LAGS = 2;

    /** Smaller autocorrelations count as having died away. */
    private static final double NEGLIGIBLE = 1e-4;

    private final int cells;
    private final List<double[]> partials = new ArrayList<>();
    private final double[] costs = new double[MAX_ORDER];
    private final double[] errorPower;
    private final double errorFreedom;
    private final double[] power;
    private final FittedCurve errorVariance;

    /** Fits the observed rows of a series of about unit size, whose gaps have been filled. */
    public LocalAutoregression(double[] series, ObservedRows rows, Ties ties) {
        double[] centred = LocalMean.removed(series, ties.rowsPerMove());
        cells = LocalCorrelation.cells(rows.count());
        LaggedProducts products = new LaggedProducts(centred, rows, cells, MAX_ORDER);
        power = Curves.scaled(products.sumsOfSquares(), (double) cells / rows.count());
        int order = 0;
        while (partials.size() < Math.min(MAX_ORDER, order + IDLE_LAGS)) {
            partials.add(new double[cells]);
            order = fit(partials.size() - 1, products, rows, ties) ? partials.size() : order;
        }
        partials.subList(order, partials.size()).clear();
        // The first lags were fitted through noise that the later ones explain.
        for (int index = 0; order > 1 && index < order; index++) {
            fit(index, products, rows, ties);
        }
        double[] squares = squaredErrors(centred, rows);
        double dispersion = Math.max(ties.rowsPerMove() - 1, Dispersion.ofUncorrelated(squares));
        errorPower = Curves.resample(squares, cells);
        errorFreedom = squares.length / dispersion;
        errorVariance = CellSmoother.smooth(squares, ties, dispersion);
    }

    /** Fits the partial autocorrelation at the lag index + 1, and tells whether it is more than zero. */
    private boolean fit(int index, LaggedProducts products, ObservedRows rows, Ties ties) {
        double[] partial = partials.get(index);
        double[][] sums = new double[3][cells];
        for (int c = 0; c < cells; c++) {
            partial[c] = 1;
            double[] regressor = Curves.scaled(filter(c), -1);
            partial[c] = 0;
            double[] without = filter(c);
            Curves.addScaled(regressor, without, 1);
            sums[0][c] = products.sum(c, regressor, regressor);
            sums[1][c] = products.sum(c, regressor, without);
            sums[2][c] = products.sum(c, without, without);
        }
        FittedCurve slope = LocalCorrelation.slope(sums[0], sums[1], sums[2], rows.count(), ties.rowsPerMove());
        boolean needed = slope.simplest() < 0.5;
        partials.set(index, needed ? slope.values() : partial);
        costs[index] = needed ? slope.cost() : 0;
        return needed;
    }

    /** The first rows have no past, so they are predicted from their future. */
    private double[] squaredErrors(double[] series, ObservedRows rows) {
        double[] squares = new double[rows.count()];
        for (int c = 0, at = 0; c < cells; c++) {
            double[] filter = filter(c);
            for (int end = LocalCorrelation.end(c, cells, squares.length); at < end; at++) {
                int t = rows.row(at);
                double error = series[t];
                for (int k = 1; k < filter.length; k++) {
                    error += filter[k] * series[t >= partials.size() ? t - k : Math.min(series.length - 1, t + k)];
                }
                squares[at] = error * error;
            }
        }
        return squares;
    }

    /** Returns the weights, from lag 0 on, that give a cell's prediction errors. */
    public double[] filter(int cell) {
        double[] filter = new double[partials.size() + 1];
        filter[0] = 1;
        for (int order = 1; order < filter.length; order++) {
            extend(filter, order, partials.get(order - 1)[cell]);
        }
        return filter;
    }

    /** Takes a filter to an order from the one before, by Levinson's recursion. */
    private static void extend(double[] filter, int order, double partial) {
        for (int low = 0, high = order; low <= high; low++, high--) {
            double early = filter[low];
            double late = filter[high];
            filter[low] = early - partial * late;
            filter[high] = late - partial * early;
        }
    }

    /** Returns the mean squared prediction error in each cell. */
    public double[] errorPower() {
        return errorPower;
    }

    /** Returns the degrees of freedom of all the errors. */
    public double errorFreedom() {
        return errorFreedom;
    }

    /** Returns the variance of the prediction errors, on cells of its own. */
    public double[] errorVariance() {
        return errorVariance.values();
    }

    /**
     * Returns the errors' variance on a number of cells, cut to keep the series' own within what the data show. Near a
     * unit root, a filter that overshoots a little, or changes just after the errors grow, would else make a spike.
     */
    public double[] boundedErrorVariance(int count) {
        double[] near = Curves.blurred(power, LocalCorrelation.BLOCK);
        double[] nearErrors = Curves.blurred(errorPower, LocalCorrelation.BLOCK);
        double largestGain = 1;
        for (int c = 0; c < cells; c++) {
            largestGain = Math.max(largestGain, near[c] / (nearErrors[c] + Double.MIN_NORMAL));
        }
        double loudest = Curves.max(power);
        double[] gains = new double[cells()];
        Arrays.setAll(gains, this::variance);
        double[] gain = Curves.view(gains, count);
        double[] variance = Curves.resample(errorVariance.values(), count);
        for (int c = 0; c < count; c++) {
            double bound = Math.min(largestGain * variance[c], Math.max(loudest, variance[c]));
            variance[c] = Math.min(variance[c], bound / gain[c]);
        }
        return variance;
    }

    /** Returns the series' variance in a cell, for errors of unit variance. */
    private double variance(int cell) {
        double variance = 1;
        for (double[] partial : partials) {
            variance /= 1 - partial[cell] * partial[cell];
        }
        return variance;
    }

    /** Returns the price of the curves' detail, in log-likelihood. */
    public double cost() {
        return Arrays.stream(costs).sum() + errorVariance.cost();
    }

    /** Returns the number of cells on which the filter is known: 1 if it never changes. */
    public int cells() {
        return partials.stream().allMatch(p -> Curves.min(p) == Curves.max(p)) ? 1 : cells;
    }

    /**
     * Writes one cell's autocovariances, from lag 0 on and for errors of unit variance.
     *
     * @return how many were written before they died away
     */
    public int autocovariances(int cell, double[] target) {
        int order = partials.size();
        double[] filter = new double[order + 1];
        filter[0] = 1;
        target[0] = variance(cell);
        for (int lag = 1, small = 0; lag < target.length; lag++) {
            if (lag <= order) {
                extend(filter, lag, partials.get(lag - 1)[cell]);
            }
            double sum = 0;
            for (int k = 1; k <= Math.min(order, lag); k++) {
                sum -= filter[k] * target[lag - k];
            }
            target[lag] = sum;
            small = Math.abs(sum) < NEGLIGIBLE ? small + 1 : 0;
            if (small > order) {
                return lag;
            }
        }
        return target.length;
    }
}
