package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;

/**
 * Whittaker's smoother, drawn towards zero, as a Gaussian prior on a curve f. Its log density is -(weight Σ (Δf)² +
 * ridge Σ f²)/2, with second differences for a smooth curve. The posterior mean solves a system of five diagonals.
 */
final class Spline implements CurvePrior {
    /** How the curve moves. */
    enum Kind {
        /** Like a random walk, as financial volatility does. */
        ROUGH,
        /** Like the integral of one. */
        SMOOTH
    }

    /** A curve is worked out at this many knots to each time scale, and interpolated between them. */
    static final double KNOTS_PER_SCALE = 3;

    /** A curve is flat beyond its outer knots, so even a slow one needs them near the ends. */
    private static final int FEWEST_KNOTS = 24;

    /** A stiffer prior than this would lose its ridge to rounding. */
    private static final double MAX_WEIGHT = 1e9;

    /** The prior's precision matrix: its diagonal, and the two below it. */
    private final double[][] bands;

    private double priorLogDeterminant;
    private double logOccamFactor;

    private Spline(int knots, double[] difference, double weight, double ridge) {
        bands = new double[][] {Curves.filled(knots, ridge), new double[knots], new double[knots]};
        for (int i = 0; i < difference.length; i++) {
            for (int j = i; j < difference.length; j++) {
                for (int k = difference.length - 1; k < knots; k++) {
                    bands[j - i][k - i] += weight * difference[i] * difference[j];
                }
            }
        }
        // Without data, the factor is that of the prior's own determinant.
        solve(new double[knots], new double[knots]);
        priorLogDeterminant = -2 * logOccamFactor;
    }

    /** Returns the number of knots for a time scale, both in cells. */
    static int knots(int count, double scale) {
        return (int) Math.min(count, Math.max(FEWEST_KNOTS, Math.ceil(KNOTS_PER_SCALE * count / scale)));
    }

    /** Returns the prior of a single knot. */
    static Spline constant() {
        return new Spline(1, new double[0], 0, 1);
    }

    /**
     * Returns the prior that smooths data over a given reach, with the ridge that gives a long curve the variance 1.
     *
     * @param reach in knots
     * @param precision the mean precision of the data at a knot
     */
    static Spline of(Kind kind, int knots, double reach, double precision) {
        double weight = Math.min(MAX_WEIGHT, precision * Math.pow(reach, kind == Kind.ROUGH ? 2 : 4));
        // A short curve cannot stray from its level, so it takes the constant's prior as well.
        double ridge = 1.0 / knots + 1 / (4 * (kind == Kind.ROUGH ? weight : Math.cbrt(weight)));
        return new Spline(knots, kind == Kind.ROUGH ? new double[] {1, -1} : new double[] {1, -2, 1}, weight, ridge);
    }

    @Override
    public double[] solve(double[] precision, double[] weighted) {
        double[] diagonal = bands[0];
        double[] first = bands[1];
        double[] second = bands[2];
        int knots = diagonal.length;
        // L D L' with two sub-diagonals; the arrays have two zeros at either end.
        double[] near = new double[knots + 4];
        double[] far = new double[knots + 4];
        double[] inverses = new double[knots + 4];
        double[] work = new double[knots + 4];
        double product = 1;
        double logDeterminant = 0;
        for (int i = 0, k = 2; i < knots; i++, k++) {
            double coupling = first[i] - second[i] * near[k - 1];
            far[k] = second[i] * inverses[k - 2];
            near[k] = coupling * inverses[k - 1];
            double pivot = diagonal[i] + precision[i] - near[k] * coupling - far[k] * second[i];
            inverses[k] = 1 / pivot;
            work[k] = weighted[i] - near[k] * work[k - 1] - far[k] * work[k - 2];
            product *= pivot;
            if (product > 1e100 || product < 1e-100) {
                logDeterminant += Math.log(product);
                product = 1;
            }
        }
        double[] curve = new double[knots];
        // At the solution the prior's pull balances the data's, which gives the penalty.
        double penalty = 0;
        for (int k = knots + 1; k >= 2; k--) {
            work[k] = work[k] * inverses[k] - near[k + 1] * work[k + 1] - far[k + 2] * work[k + 2];
            curve[k - 2] = work[k];
            penalty += work[k] * (weighted[k - 2] - precision[k - 2] * work[k]);
        }
        logOccamFactor = (priorLogDeterminant - logDeterminant - Math.log(product) - penalty) / 2;
        return curve;
    }

    @Override
    public double logOccamFactor() {
        return logOccamFactor;
    }
}
