package org.wavelets.core.lsw.smooth;

/**
 * Whittaker's smoother as a Gaussian prior on a curve f, whose log density is -(slope Σ (Δf)² + bend Σ (Δ²f)²)/2 and
 * flat in f's level. With Gaussian data the posterior mean solves a system of five diagonals.
 */
final class Spline {
    /** The slowest spline reaches this share of the series to either side, and is then nearly a line. */
    static final double LONGEST_REACH = 0.2;

    /** A curve is worked out at this many knots to each time scale, and interpolated between them. */
    private static final double KNOTS_PER_SCALE = 3;

    /** The standard deviation of a smooth curve's straight rise from end to end, on a scale where 1 is large. */
    private static final double RISE = 2;

    /** Where the data say next to nothing, rounding must not leave a pivot below this share of its diagonal. */
    private static final double LEAST_PIVOT = 1e-12;

    private final double slope;
    private final double bend;
    private final double[] diagonal;
    private final double[] first;
    private final double[] second;
    private final double priorLogDeterminant;
    private double logDeterminant;

    private Spline(int knots, double slope, double bend) {
        this.slope = slope;
        this.bend = bend;
        diagonal = new double[knots];
        first = new double[knots];
        second = new double[knots];
        for (int i = 0; i + 1 < knots; i++) {
            diagonal[i] += slope;
            diagonal[i + 1] += slope;
            first[i + 1] -= slope;
            if (i + 2 < knots) {
                diagonal[i] += bend;
                diagonal[i + 1] += 4 * bend;
                diagonal[i + 2] += bend;
                first[i + 1] -= 2 * bend;
                first[i + 2] -= 2 * bend;
                second[i + 2] = bend;
            }
        }
        // Tying one knot down gives the determinant over everything but the level.
        double[] tie = new double[knots];
        tie[0] = slope + bend;
        solve(tie, tie);
        priorLogDeterminant = logDeterminant - Math.log(slope + bend);
    }

    /** Returns the number of knots for a time scale, both in cells. */
    static int knots(int count, double scale) {
        return (int) Math.min(count, Math.ceil(KNOTS_PER_SCALE * count / scale));
    }

    /**
     * Returns the prior that smooths data over a given reach.
     *
     * @param rough whether the curve is a random walk, or else the integral of one
     * @param reach in knots
     * @param precision the mean precision of the data at a knot
     */
    static Spline of(boolean rough, int knots, double reach, double precision) {
        return rough
                ? new Spline(knots, precision * reach * reach, 0)
                : new Spline(knots, knots / (RISE * RISE), precision * Math.pow(reach, 4));
    }

    /** Returns the posterior mean, given each knot's precision and its datum times that precision. */
    double[] solve(double[] precision, double[] weighted) {
        int knots = diagonal.length;
        // L D L' with two sub-diagonals; the arrays have two zeros at either end.
        double[] near = new double[knots + 4];
        double[] far = new double[knots + 4];
        double[] inverses = new double[knots + 4];
        double[] work = new double[knots + 4];
        double product = 1;
        logDeterminant = 0;
        for (int i = 0, k = 2; i < knots; i++, k++) {
            double coupling = first[i] - second[i] * near[k - 1];
            far[k] = second[i] * inverses[k - 2];
            near[k] = coupling * inverses[k - 1];
            double pivot = diagonal[i] + precision[i] - near[k] * coupling - far[k] * second[i];
            pivot = pivot > LEAST_PIVOT * diagonal[i] ? pivot : LEAST_PIVOT * diagonal[i];
            inverses[k] = 1 / pivot;
            work[k] = weighted[i] - near[k] * work[k - 1] - far[k] * work[k - 2];
            product *= pivot;
            if (product > 1e100 || product < 1e-100) {
                logDeterminant += Math.log(product);
                product = 1;
            }
        }
        logDeterminant += Math.log(product);
        double[] curve = new double[knots];
        for (int k = knots + 1; k >= 2; k--) {
            work[k] = work[k] * inverses[k] - near[k + 1] * work[k + 1] - far[k + 2] * work[k + 2];
            curve[k - 2] = work[k];
        }
        return curve;
    }

    /** Returns the log evidence less the log-likelihood of the last solution, if its level has the prior density 1. */
    double logOccamFactor(double[] curve) {
        double penalty = 0;
        for (int i = 1; i < curve.length; i++) {
            double step = curve[i] - curve[i - 1];
            double turn = i < 2 ? 0 : step - curve[i - 1] + curve[i - 2];
            penalty += slope * step * step + bend * turn * turn;
        }
        return (priorLogDeterminant - logDeterminant - penalty + Math.log(2 * Math.PI)) / 2;
    }
}
