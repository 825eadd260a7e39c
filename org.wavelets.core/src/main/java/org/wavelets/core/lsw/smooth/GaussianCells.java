package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;

/**
 * A curve seen through independent Gaussian noise.
 *
 * @param precision each cell's inverse variance, which may be zero
 * @param weighted each cell's datum times its precision
 */
public record GaussianCells(double[] precision, double[] weighted) {
    /** The prior weight of the zero curve, beside 1 for each other model. */
    private static final double ZERO_PRIOR = 3;

    /** The jump chain's correlations are 0.05 apart. */
    private static final int CORRELATIONS = 40;

    /** The fewest cells that a step of correlation holds on average. */
    private static final double STEP_CELLS = 4;

    /** Estimates a curve from -1 to 1 as the average of a zero, a constant, a smooth and a stepped one. */
    public FittedCurve correlation() {
        int count = precision.length;
        CurveAverage models = withZero();
        if (Curves.max(precision) > 0) {
            models.add(1, spline(1, 1));
            models.addLadder(1, count * Spline.LONGEST_REACH, 1, scale -> spline(Spline.knots(count, scale), scale));
            double[] values = new double[CORRELATIONS];
            Arrays.setAll(values, k -> (2 * k + 1.0) / CORRELATIONS - 1);
            double[] prior = Curves.filled(CORRELATIONS, 1.0 / CORRELATIONS);
            JumpChain chain = new JumpChain(
                    values, prior, count, (c, logs) -> Arrays.setAll(logs, k -> logLikelihood(c, values[k])));
            models.addLadder(
                    1, count / JumpChain.FEWEST_JUMPS, STEP_CELLS, cells -> chain.withStepsOf(cells, curve -> this));
        }
        return models.average(count, this::logLikelihood);
    }

    /** Estimates a curve as the average of zero and a random walk whose steps have the given standard deviation. */
    public FittedCurve walk(double step) {
        CurveAverage models = withZero();
        if (Curves.max(precision) > 0) {
            Spline walk = Spline.of(true, precision.length, 1, 1 / (step * step));
            double[] curve = walk.solve(precision, weighted);
            models.add(1, new Candidate(logLikelihood(curve) + walk.logOccamFactor(curve), () -> curve));
        }
        return models.average(precision.length, this::logLikelihood);
    }

    private CurveAverage withZero() {
        CurveAverage models = new CurveAverage();
        models.add(ZERO_PRIOR, new Candidate(0, () -> new double[precision.length]));
        return models;
    }

    /** The curve's level is flat from -1 to 1, so its prior density is 1/2. */
    private Candidate spline(int knots, double scale) {
        double cells = (double) precision.length / knots;
        double[] pooled = Curves.scaled(Curves.view(precision, knots), cells);
        Spline spline = Spline.of(false, knots, scale / cells, Curves.mean(pooled));
        double[] curve = spline.solve(pooled, Curves.scaled(Curves.view(weighted, knots), cells));
        double[] values = Curves.view(curve, precision.length);
        return new Candidate(logLikelihood(values) + spline.logOccamFactor(curve) - Math.log(2), () -> values);
    }

    /** Returns the log-likelihood less that of the zero curve. */
    private double logLikelihood(double[] curve) {
        double sum = 0;
        for (int c = 0; c < curve.length; c++) {
            sum += logLikelihood(c, curve[c]);
        }
        return sum;
    }

    private double logLikelihood(int cell, double value) {
        return value * (weighted[cell] - precision[cell] * value / 2);
    }
}
