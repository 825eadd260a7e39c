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

    /** Estimates a curve from -1 to 1 as the average of a zero, a constant, a straight, a smooth and a stepped one. */
    public FittedCurve correlation() {
        int count = precision.length;
        CurveAverage models = new CurveAverage(count);
        models.add(CurveAverage.FAVOURED_PRIOR, () -> Candidate.withoutJumps(0, new double[count]));
        if (Curves.max(precision) > 0) {
            models.add(CurveAverage.FAVOURED_PRIOR, () -> fit(Spline.constant(), 1));
            models.addLadder(1, () -> this::spline);
            // A spline that reaches from end to end is a steady drift.
            models.add(1, () -> spline(count));
            double[] values = new double[CORRELATIONS];
            Arrays.setAll(values, k -> (2 * k + 1.0) / CORRELATIONS - 1);
            double[] prior = Curves.filled(CORRELATIONS, 1.0 / CORRELATIONS);
            models.addLadder(1, () -> new JumpChain(values, prior, new double[count], this)::withStepsOf);
        }
        return models.average(this::logLikelihood);
    }

    private Candidate spline(double reach) {
        int knots = Spline.knots(precision.length, reach);
        double cells = (double) precision.length / knots;
        return fit(Spline.of(Spline.Kind.SMOOTH, knots, reach / cells, cells * Curves.mean(precision)), knots);
    }

    private Candidate fit(CurvePrior prior, int knots) {
        double cells = (double) precision.length / knots;
        double[] curve = prior.solve(
                Curves.scaled(Curves.view(precision, knots), cells),
                Curves.scaled(Curves.view(weighted, knots), cells));
        double[] values = Curves.view(curve, precision.length);
        return Candidate.withoutJumps(logLikelihood(values) + prior.logOccamFactor(), values);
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
