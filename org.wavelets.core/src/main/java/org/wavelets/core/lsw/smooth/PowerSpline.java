package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;

/**
 * A power curve s that moves gradually: a {@link Spline} f for the logarithm or the root of s + shift, fitted by Fisher
 * scoring, with Laplace's approximation for its evidence. The shift, a power that is hard to tell from none, lets s
 * reach zero. An instance goes from slow time scales to fast ones, and starts each fit from the last.
 */
final class PowerSpline {
    /** The scale on which the curve moves, and how. */
    enum Kind {
        /** A smooth amplitude, as suits power that comes down to zero. */
        SMOOTH_ROOT,
        /** A smooth logarithm, as suits growth and decay. */
        SMOOTH_LOG,
        /** A logarithm that is a random walk, as suits financial volatility. */
        ROUGH_LOG
    }

    private static final int MAX_STEPS = 12;

    /** Scoring ends when no knot moves further than this, which is 3% in power. */
    private static final double TOLERANCE = 0.03;

    /** Scoring overshoots upwards from a value that is far too low, so no knot rises further in one step. */
    private static final double LARGEST_RISE = 1;

    /** The fit keeps s + shift above this share of the shift, where the data would cease to hold it. */
    private static final double LOWEST_SHARE = 0.25;

    private final CellPower data;
    private final PowerGrid grid;
    private final Kind kind;
    private final double shift;

    /** The typical s + shift, at which f is 0. */
    private final double unit;

    private double[] curve = {0};

    PowerSpline(CellPower data, PowerGrid grid, Kind kind) {
        this.data = data;
        this.grid = grid;
        this.kind = kind;
        double background = Curves.mean(data.background());
        shift = Math.min(grid.pivot, background);
        unit = shift + Math.max(CellPower.DETECTABLE_SHARE * background, Curves.mean(data.observed()) - background);
    }

    /** Returns the model that smooths over about this many cells to either side. */
    Candidate over(double scale) {
        int knots = Spline.knots(data.count(), scale);
        double cells = (double) data.count() / knots;
        CellPower binned = data.binned(knots);
        double signal = unit / (unit - shift + Curves.mean(binned.background()));
        Spline spline =
                Spline.of(kind == Kind.ROUGH_LOG, knots, scale / cells, grid.cellFreedom * cells / 2 * signal * signal);
        curve = Curves.resample(curve, knots);
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && moved > TOLERANCE; step++) {
            moved = improve(spline, binned);
        }
        double[] values = Curves.view(Arrays.stream(curve).map(this::power).toArray(), data.count());
        double level = Curves.mean(curve);
        double density = grid.density(power(level)) * slope(level, shifted(level));
        return new Candidate(
                data.logLikelihood(values, 1) + spline.logOccamFactor(curve) + Math.log(density), () -> values);
    }

    /** Takes one step of scoring, and returns the largest move. */
    private double improve(Spline spline, CellPower binned) {
        double[] precision = new double[curve.length];
        double[] weighted = new double[curve.length];
        for (int k = 0; k < curve.length; k++) {
            double shifted = shifted(curve[k]);
            double mean = Math.max(0, shifted - shift) + binned.background()[k];
            double slope = slope(curve[k], shifted) / mean;
            double weight = binned.freedom()[k] / 2 * slope;
            precision[k] = weight * slope;
            weighted[k] = precision[k] * curve[k] + weight * (binned.excess(k) - shifted + shift) / mean;
        }
        double[] next = spline.solve(precision, weighted);
        double lowest = LOWEST_SHARE * shift / unit;
        double least = kind == Kind.SMOOTH_ROOT ? 2 * Math.sqrt(lowest) - 2 : Math.log(lowest);
        double moved = 0;
        for (int k = 0; k < curve.length; k++) {
            double move = Math.max(least, Math.min(curve[k] + LARGEST_RISE, next[k])) - curve[k];
            moved = Math.max(moved, Math.abs(move));
            curve[k] += move;
        }
        return moved;
    }

    private double power(double f) {
        return Math.max(0, shifted(f) - shift);
    }

    /** Both scales have the slope 1 at the unit, so that one prior serves for both. */
    private double shifted(double f) {
        return unit * (kind == Kind.SMOOTH_ROOT ? (1 + f / 2) * (1 + f / 2) : Math.exp(f));
    }

    private double slope(double f, double shifted) {
        return kind == Kind.SMOOTH_ROOT ? unit * (1 + f / 2) : shifted;
    }
}
