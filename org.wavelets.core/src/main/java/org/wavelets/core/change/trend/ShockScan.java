package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.change.kalman.Effect;
import org.wavelets.core.change.kalman.Shape;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendBackground;
import org.wavelets.core.change.kalman.TrendSmoother;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.Place;

/** Finds the best further shock in any stretch of a smoothed track. */
final class ShockScan {
    /** The time of a bend has a chi-square law, whose 95% point is 3.84; the margin is for the estimated noise. */
    private static final double BEND_DROP = 5.5;

    /** Rows whose statistic is this far below the best add nothing to the width of the peak. */
    private static final double NEGLIGIBLE = 14;

    /** Three standard errors, squared. */
    private static final double PEAK = 9;

    private final TrendSmoother smoother;
    private final Demands demands;
    private final double[] values;

    /** A shock, and the deviance that it saves beyond its penalty. */
    record Candidate(Shock shock, double profit) {}

    ShockScan(Track track, TrendBackground background, List<Shock> shocks, Demands demands) {
        smoother = new TrendSmoother(track, background, shocks);
        this.demands = demands;
        values = track.values();
    }

    /** {@return the best shock that leaves whole segments between two rows, or null if there is no room} */
    Candidate best(int start, int end, List<Shape> shapes) {
        int first = inward(start, end, 1) + 1;
        int last = inward(end - 1, start - 1, -1);
        Candidate best = null;
        for (Shape shape : shapes) {
            Candidate candidate = first <= last ? best(shape, first, last) : null;
            if (candidate != null && (best == null || candidate.profit() > best.profit())) {
                best = candidate;
            }
        }
        return best;
    }

    /** {@return a shock's row, with the outermost rows at which it, a step or a bend fits nearly as well} */
    Place interval(Shock shock, int start, int end, double variance) {
        List<Shape> shapes = shock.step() * shock.bend() > 0 ? ShockSet.ANY_SHAPE : List.of(Shape.STEP, Shape.BEND);
        int row = shock.row();
        double top = Double.NEGATIVE_INFINITY;
        for (Shape shape : shapes) {
            top = Math.max(top, smoother.explained(shape, row) / variance - shape.price());
        }
        int earliest = row;
        int latest = row;
        for (int t = inward(start, end, 1) + 1, last = inward(end - 1, start - 1, -1); t <= last; t++) {
            for (Shape shape : shapes) {
                if (smoother.explained(shape, t) / variance - shape.price() >= top - drop(shape)) {
                    earliest = Math.min(earliest, t);
                    latest = Math.max(latest, t);
                }
            }
        }
        return new Place(row, earliest, latest);
    }

    private static double drop(Shape shape) {
        return shape == Shape.BEND ? BEND_DROP : Place.JUMP_DROP;
    }

    /** {@return unpriced steps, to start a search, at every row that stands out and is the best within a reach} */
    List<Shock> peaks(int reach, double noiseVariance) {
        Track track = smoother.filter().track();
        int apart = Math.max(reach, demands.minSegment());
        int last = inward(track.to() - 1, track.from() - 1, -1);
        List<Shock> peaks = new ArrayList<>();
        double leading = 0;
        for (int t = inward(track.from(), track.to(), 1) + 1; t <= last; t++) {
            double statistic = smoother.explained(Shape.STEP, t) / noiseVariance;
            boolean near = !peaks.isEmpty() && t - peaks.get(peaks.size() - 1).row() < apart;
            if (statistic > (near ? leading : PEAK) && !Double.isNaN(values[t])) {
                if (near) {
                    peaks.remove(peaks.size() - 1);
                }
                peaks.add(new Shock(new Place(t, t, t), statistic, 0, 0, 0, 0, statistic, 0));
                leading = statistic;
            }
        }
        return peaks;
    }

    /** The row that completes the shortest segment; gaps do not count. */
    private int inward(int row, int limit, int direction) {
        int t = row;
        for (int seen = 0; t != limit; t += direction) {
            if (!Double.isNaN(values[t]) && ++seen == demands.minSegment()) {
                break;
            }
        }
        return t;
    }

    private Candidate best(Shape shape, int first, int last) {
        double[] explained = new double[last - first + 1];
        int row = -1;
        for (int t = first; t <= last; t++) {
            explained[t - first] = smoother.explained(shape, t);
            if (!Double.isNaN(values[t]) && (row < 0 || explained[t - first] > explained[row - first])) {
                row = t;
            }
        }
        if (row < 0) {
            return null;
        }
        double top = explained[row - first];
        double precision = 1 / smoother.filter().variance(top);
        IntToDoubleFunction loss = t -> (explained[t - first] - top) * precision;
        double width = 0;
        for (int t = first; t <= last; t++) {
            double relative = loss.applyAsDouble(t);
            width += relative > -NEGLIGIBLE && !Double.isNaN(values[t]) ? Math.exp(relative / 2) : 0;
        }
        Effect step = smoother.step(shape, row);
        Effect bend = smoother.bend(shape, row);
        double statistic = smoother.filter().statistic(top);
        double saving = statistic - (step.statistic() - step.saving()) - (bend.statistic() - bend.saving());
        if (step.variance() + bend.variance() == 0 || shape == Shape.BOTH && step.variance() * bend.variance() == 0) {
            return null;
        }
        // Every row is equally likely beforehand, so the prior of the peak is its width over the length.
        double naming = demands.strictness() * 2 * Math.log(values.length / width);
        double penalty = naming + demands.strictness() * shape.penalty();
        double price = naming + demands.strictness() * shape.price();
        Place place = Place.around(row, first, last, loss, drop(shape));
        double share = shape == Shape.BEND ? 0 : smoother.share(row);
        return new Candidate(
                new Shock(place, step.variance(), bend.variance(), naming, penalty, price, statistic, share),
                saving - penalty);
    }
}
