package org.wavelets.core.change.kalman;

import java.util.List;
import org.wavelets.core.change.kalman.TrendBackground.Wander;

/** The background with the least penalised deviance for given shocks, found by a search along each coordinate. */
public final class BackgroundFit {
    /** What a first slope and a second lag must each save, so that chance seldom brings them in. */
    private static final double DRIFT_PENALTY = 2;

    private static final double SECOND_LAG_PENALTY = 3;

    /** The search probes each coordinate this far, and then moves at most so many probes. */
    private static final double[] PROBES = {0.15, 0.12, 0.4};

    private static final double LONGEST_MOVE = 6;
    private static final double MAX_UNBOUNDED = 5;
    private static final double MIN_LOG_SPAN = -2;

    /** A sweep that saves less deviance than this is the last. */
    private static final double SETTLED = 0.3;

    private static final int MAX_SWEEPS = 6;

    private final Track track;
    private final List<Shock> shocks;
    private final Wander wander;
    private double[] point;
    private double cost = Double.POSITIVE_INFINITY;
    private double drift;

    private BackgroundFit(Track track, List<Shock> shocks, Wander wander) {
        this.track = track;
        this.shocks = shocks;
        this.wander = wander;
    }

    /** {@return the best fit of all kinds of wander} */
    public static BackgroundFit of(Track track, List<Shock> shocks) {
        BackgroundFit still = near(track, shocks, TrendBackground.FLAT);
        BackgroundFit best = still;
        for (Wander wander : List.of(Wander.LEVEL, Wander.SLOPE, Wander.EARLY_SLOPE)) {
            if (wander == Wander.EARLY_SLOPE && best == still) {
                break;
            }
            BackgroundFit fit = new BackgroundFit(track, shocks, wander);
            // Either the trend or the noise may hold the slow movement, and the likelihood has a peak for each.
            for (double logSpan = Math.log(track.length() / 4.0); logSpan > -1; logSpan -= 1.2) {
                fit.offer(0, 0, logSpan);
                if (logSpan > 1) {
                    fit.offer(Math.min(still.point[0], 2), still.point[1], logSpan);
                }
            }
            if (fit.point != null) {
                fit.descend();
                best = fit.cost < best.cost ? fit : best;
            }
        }
        return best;
    }

    /** {@return the best fit with the same kind of wander as the start} */
    public static BackgroundFit near(Track track, List<Shock> shocks, TrendBackground start) {
        BackgroundFit fit = new BackgroundFit(track, shocks, start.wander());
        fit.offer(start.first(), start.second(), start.logSpan());
        fit.descend();
        return fit;
    }

    /** {@return the best background} */
    public TrendBackground background() {
        return new TrendBackground(wander, point[0], point[1], point[2], drift);
    }

    /** {@return the deviance plus the background's own penalties} */
    public double cost() {
        return cost;
    }

    private void descend() {
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            double before = cost;
            double[] start = point;
            move(0);
            if (wander != Wander.NONE) {
                move(2);
            }
            if (sweep < 2 || point[1] != 0) {
                move(1);
            }
            if (before - cost < SETTLED) {
                break;
            }
            if (sweep > 0) {
                // Going on in the same direction follows a ridge that single coordinates only zigzag along.
                offer(2 * point[0] - start[0], point[1] == 0 ? 0 : 2 * point[1] - start[1], 2 * point[2] - start[2]);
            }
        }
        if (point[1] != 0) {
            offer(point[0], 0, point[2]);
        }
    }

    /** Tries both sides of the point, and the vertex of the parabola through the three. */
    private void move(int coordinate) {
        double[] centre = point;
        double middle = cost + (coordinate == 1 && centre[1] == 0 ? SECOND_LAG_PENALTY : 0);
        double probe = PROBES[coordinate];
        double below = offerMoved(centre, coordinate, -probe);
        double above = offerMoved(centre, coordinate, probe);
        double curvature = below + above - 2 * middle;
        double probes = curvature > 0 ? (below - above) / (2 * curvature) : Math.signum(below - above) * LONGEST_MOVE;
        if (Math.abs(probes * (below - above)) > SETTLED / 2) {
            offerMoved(centre, coordinate, probe * Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, probes)));
        }
    }

    private double offerMoved(double[] centre, int coordinate, double distance) {
        double[] moved = centre.clone();
        moved[coordinate] += distance;
        return offer(moved[0], moved[1], moved[2]);
    }

    /** Keeps the point if it is the best so far, and returns its cost. */
    private double offer(double first, double second, double logSpan) {
        double[] tried = {bounded(first), bounded(second), Math.max(MIN_LOG_SPAN, logSpan)};
        TrendFilter filter =
                new TrendFilter(track, new TrendBackground(wander, tried[0], tried[1], tried[2], 0), shocks, false);
        Effect slope = filter.drift();
        double value = filter.deviance()
                - Math.max(0, slope.saving() - DRIFT_PENALTY)
                + (second == 0 ? 0 : SECOND_LAG_PENALTY)
                + wander.penalty();
        if (value < cost || point == null) {
            cost = value;
            point = tried;
            drift = slope.saving() > DRIFT_PENALTY ? slope.variance() : 0;
        }
        return value;
    }

    private static double bounded(double value) {
        return Math.max(-MAX_UNBOUNDED, Math.min(MAX_UNBOUNDED, value));
    }
}
