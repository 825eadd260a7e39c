package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;

/**
 * A curve seen through independent Gaussian noise.
 *
 * @param precision each cell's inverse variance, which may be zero
 * @param weighted each cell's datum times its precision
 */
public record GaussianCells(double[] precision, double[] weighted) implements JumpChain.Cells {
    /** The jump chain's correlations are 0.05 apart. */
    private static final int CORRELATIONS = 40;

    /** Estimates a curve from -1 to 1 as the average of a zero, a constant, a smooth and a stepped one. */
    public FittedCurve correlation() {
        int count = precision.length;
        CurveAverage models = new CurveAverage();
        models.add(CurveAverage.SIMPLEST_PRIOR, new Candidate(0, () -> new double[count]));
        if (Curves.max(precision) > 0) {
            models.add(1, spline(1, 1));
            models.addLadder(count * Spline.LONGEST_REACH, 1, scale -> spline(Spline.knots(count, scale), scale));
            double[] values = new double[CORRELATIONS];
            Arrays.setAll(values, k -> (2 * k + 1.0) / CORRELATIONS - 1);
            double[] prior = Curves.filled(CORRELATIONS, 1.0 / CORRELATIONS);
            JumpChain chain = new JumpChain(values, prior, count, this);
            models.addLadder(count / JumpChain.FEWEST_JUMPS, 1, chain::withStepsOf);
        }
        return models.average(count, this::logLikelihood);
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

    @Override
    public double score(int cell, double value) {
        return weighted[cell] - precision[cell] * value;
    }

    @Override
    public double information(int cell, double value) {
        return precision[cell];
    }

    @Override
    public double logLikelihood(int cell, double value) {
        return value * (weighted[cell] - precision[cell] * value / 2);
    }
}
