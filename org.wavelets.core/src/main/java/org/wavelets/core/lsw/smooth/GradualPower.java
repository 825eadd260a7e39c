package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.wavelets.core.lsw.cells.Curves;

/**
 * A power curve s that moves gradually: a transform f of s + shift has a {@link CurvePrior}. It is fitted by Fisher
 * scoring, with Laplace's approximation for its evidence. The shift, a power that is hard to tell from none, lets s
 * reach zero. Each fit starts from the one before.
 */
final class GradualPower {
    /** Box and Cox's transforms, which all have the value 0 and the slope 1 at the typical power. */
    enum Scale {
        /** Suits a cycle of power that touches zero. */
        LINEAR,
        /** Suits power that comes down to zero. */
        ROOT,
        /** Suits growth, decay and financial volatility. */
        LOG;

        double ratio(double f) {
            return this == LOG ? Math.exp(f) : this == ROOT ? (1 + f / 2) * (1 + f / 2) : 1 + f;
        }

        double slope(double f, double ratio) {
            return this == LOG ? ratio : this == ROOT ? 1 + f / 2 : 1;
        }

        double of(double ratio) {
            return this == LOG ? Math.log(ratio) : this == ROOT ? 2 * Math.sqrt(ratio) - 2 : ratio - 1;
        }
    }

    /** The smallest power worth telling from none, as a share of the background. */
    private static final double DETECTABLE_SHARE = 0.1;

    private static final int MAX_STEPS = 12;

    /** Scoring ends when no knot moves further than this, which is 3% in power. */
    private static final double TOLERANCE = 0.03;

    /** The fit keeps s + shift above this share of the shift, where the data would cease to hold it. */
    private static final double LOWEST_SHARE = 0.25;

    /** A silent knot pins the curve, but must not weigh so much that the others are lost to rounding. */
    private static final double MAX_SLOPE = 1e3;

    private final CellPower data;
    private final Scale scale;
    private final double shift;

    /** The typical s + shift, at which f is 0. */
    private final double unit;

    /** A cell's information on f there. */
    private final double information;

    private double[] curve = {0};

    GradualPower(CellPower data, double quietest, Scale scale) {
        this.data = data;
        this.scale = scale;
        double background = Curves.mean(data.background());
        shift = Math.min(quietest, background);
        unit = shift + Math.max(DETECTABLE_SHARE * background, Curves.mean(data.observed()) - background);
        information = data.cellFreedom() / 2 * Math.pow(unit / (unit - shift + background), 2);
    }

    /** Returns the spline for each number of cells that it smooths over to either side. */
    DoubleFunction<Candidate> splines(Spline.Kind kind) {
        return reach -> {
            int knots = Spline.knots(data.count(), reach);
            double cells = (double) data.count() / knots;
            return fit(Spline.of(kind, knots, reach / cells, information * cells), knots);
        };
    }

    Candidate fit(CurvePrior prior, int knots) {
        CellPower binned = data.binned(knots);
        curve = Curves.resample(curve, knots);
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && moved > TOLERANCE; step++) {
            moved = improve(prior, binned);
        }
        double[] power = new double[knots];
        Arrays.setAll(power, k -> Math.max(0, unit * scale.ratio(curve[k]) - shift));
        double[] values = Curves.view(power, data.count());
        return Candidate.withoutJumps(data.logLikelihood(values) + prior.logOccamFactor(), values);
    }

    /** Takes one step of scoring, and returns the largest move. */
    private double improve(CurvePrior prior, CellPower binned) {
        double[] precision = new double[curve.length];
        double[] weighted = new double[curve.length];
        for (int k = 0; k < curve.length; k++) {
            double ratio = scale.ratio(curve[k]);
            double power = unit * ratio - shift;
            double mean = Math.max(0, power) + binned.background()[k];
            double slope = Math.min(MAX_SLOPE, unit * scale.slope(curve[k], ratio) / mean);
            double weight = binned.freedom()[k] / 2 * slope;
            precision[k] = weight * slope;
            weighted[k] = precision[k] * curve[k] + weight * (binned.excess(k) - power) / mean;
        }
        double[] next = prior.solve(precision, weighted);
        double least = scale.of(LOWEST_SHARE * shift / unit);
        double moved = 0;
        for (int k = 0; k < curve.length; k++) {
            // Scoring overshoots upwards from a value that is far too low.
            double move = Math.max(least, Math.min(curve[k] + 1, next[k])) - curve[k];
            moved = Math.max(moved, Math.abs(move));
            curve[k] += move;
        }
        return moved;
    }
}
