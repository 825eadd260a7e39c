package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.wavelets.core.change.kalman.Shape;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendBackground;
import org.wavelets.core.change.kalman.TrendBackground.Wander;
import org.wavelets.core.change.kalman.TrendFilter;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.work.Workers;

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

    /** A stiff background cuts a random walk into ever more pieces, so from this many on the background is fitted. */
    private static final int MOST_SEEDED = 24;

    /** The starts on a shorter track are over before another thread has woken. */
    private static final int SHORTEST_SHARED = 1000;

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
        List<Supplier<ShockSet>> starts = new ArrayList<>(List.of(
                () -> seeded(new ShockSet(track, demands, TrendBackground.FLAT, List.of()), STEPS),
                () -> seeded(new ShockSet(track, demands, line, List.of()), ShockSet.ANY_SHAPE),
                () -> seeded(new ShockSet(track, demands, line, List.of()), BENDS)));
        double noise = noiseVariance(track);
        for (int span = SHORTEST_SPAN; span == SHORTEST_SPAN || span * SPANS_PER_TRACK < track.length(); span *= 4) {
            TrendBackground supple = new TrendBackground(Wander.LEVEL, 0, 0, Math.log(span), line.drift());
            int reach = span;
            starts.add(() -> new ShockSet(
                    track, demands, supple, new ShockScan(track, supple, List.of(), demands).peaks(reach, noise)));
        }
        ShockSet[] ends = new ShockSet[starts.size()];
        if (track.length() < SHORTEST_SHARED) {
            Arrays.setAll(ends, i -> settled(starts.get(i).get()));
        } else {
            Workers.forEach(ends.length, i -> ends[i] = settled(starts.get(i).get()));
        }
        Arrays.stream(ends).forEach(search::offer);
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
            better = set.add(ShockSet.ANY_SHAPE, CREDIT) && offer(settled(set));
        }
    }

    private static ShockSet seeded(ShockSet set, List<Shape> shapes) {
        // A round adds shocks to up to half of the stretches, so their number can grow geometrically.
        int rounds = (int) (2 * Math.log(set.track().length()));
        for (int round = 0; round < rounds && set.shocks().size() < MOST_SEEDED && set.add(shapes, 0); round++) {
            if (set.shocks().size() > 1) {
                set.sweep(shapes, 0);
            }
        }
        return set;
    }

    private static ShockSet settled(ShockSet set) {
        if (!set.shocks().isEmpty() && set.background().wander() != Wander.NONE) {
            set.refit();
        }
        set.settle();
        return set;
    }

    private boolean offer(ShockSet set) {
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
