package org.wavelets.core.change.trend;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.trend.TrendBackground.Wander;
import org.wavelets.core.stats.Robust;

/**
 * Looks for the shocks and the background with the least penalised deviance. A background fitted without shocks bends
 * to hide them, and a stiff one invents them, so the search starts from several and keeps the best end.
 */
final class ShockSearch {
    /** How far short of its penalty a shock may fall at a start, where the background is still wrong. */
    private static final double CREDIT = 9;

    /** A level that follows the series over a span of rows shows each step that has a few spans to itself. */
    private static final int SHORTEST_SPAN = 4;

    private static final int SPANS_PER_TRACK = 12;

    private static final List<Shape> STEPS = List.of(Shape.STEP);
    private static final List<Shape> BENDS = List.of(Shape.BEND);

    private final Set<List<Integer>> seen = new HashSet<>();
    private ShockSet best;
    private double least;

    private ShockSearch(ShockSet none) {
        best = none;
        least = none.refit();
        seen.add(List.of());
    }

    static ShockSet run(Track track, Demands demands) {
        ShockSet none = new ShockSet(track, demands, TrendBackground.FLAT, List.of());
        ShockSearch search = new ShockSearch(none);
        TrendBackground line = TrendBackground.FLAT.withDrift(steepDrift(track));
        search.extend();
        search.seed(new ShockSet(track, demands, TrendBackground.FLAT, List.of()), STEPS);
        search.seed(new ShockSet(track, demands, line, List.of()), ShockSet.ANY_SHAPE);
        search.seed(new ShockSet(track, demands, line, List.of()), BENDS);
        double noise = noiseVariance(track);
        for (int span = SHORTEST_SPAN; span == SHORTEST_SPAN || span * SPANS_PER_TRACK < track.length(); span *= 4) {
            TrendBackground supple = new TrendBackground(Wander.LEVEL, 0, 0, Math.log(span), line.drift());
            List<Shock> peaks = new ShockScan(track, supple, List.of(), demands).peaks(span, noise);
            search.finish(new ShockSet(track, demands, supple, peaks));
        }
        if (search.best != none) {
            search.extend();
        }
        return search.best;
    }

    /** From the moves between rows, of which steps disturb only a few. */
    private static double noiseVariance(Track track) {
        double[] values = track.values();
        double[] moves = new double[values.length - 1];
        Arrays.setAll(moves, t -> values[t + 1] - values[t]);
        return Math.pow(Robust.scale(moves), 2) / 2 + track.floor();
    }

    private static double steepDrift(Track track) {
        return 1
                + new TrendFilter(track, TrendBackground.FLAT, List.of(), false)
                        .drift()
                        .variance();
    }

    /** Adds to the best set on credit, for as long as the refitted background makes that pay. */
    private void extend() {
        for (boolean better = true; better; ) {
            ShockSet set = best.copy();
            better = set.add(ShockSet.ANY_SHAPE, CREDIT) && finish(set);
        }
    }

    private void seed(ShockSet set, List<Shape> shapes) {
        // A round adds shocks to up to half of the stretches, so their number can grow geometrically.
        int rounds = (int) (2 * Math.log(set.track().length()));
        for (int round = 0; round < rounds && set.add(shapes, 0); round++) {
            if (set.shocks().size() > 1) {
                set.sweep(shapes, 0);
            }
        }
        finish(set);
    }

    private boolean finish(ShockSet set) {
        if (set.shocks().isEmpty()) {
            return false;
        }
        if (set.background().wander() != Wander.NONE) {
            set.refit();
        }
        set.settle();
        if (!seen.add(set.shocks().stream()
                .map(s -> s.step() > 0 ? s.row() : -s.row())
                .toList())) {
            return false;
        }
        double cost = set.refit();
        if (cost >= least) {
            return false;
        }
        least = cost;
        best = set;
        return true;
    }
}
