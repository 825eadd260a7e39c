package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.change.kalman.BackgroundFit;
import org.wavelets.core.change.kalman.Shape;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendBackground;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.trend.ShockScan.Candidate;

/** A set of shocks with its background, and the moves that improve it. */
final class ShockSet {
    static final List<Shape> ANY_SHAPE = List.of(Shape.values());

    /** A shock is judged on the rows within so many shocks of it, which keeps a sweep's time linear. */
    private static final int NEIGHBOURS = 4;

    /** A shock that saves less than this share of the best may be only its echo, and waits for the next round. */
    private static final double ECHO = 0.3;

    /** What having any shock at all costs. */
    private static final double SET_PRICE = 2;

    private static final int MAX_ROUNDS = 12;

    private final Track track;
    private final Demands demands;
    private final List<Shock> shocks;
    private TrendBackground background;

    ShockSet(Track track, Demands demands, TrendBackground background, List<Shock> shocks) {
        this.track = track;
        this.demands = demands;
        this.background = background;
        this.shocks = new ArrayList<>(shocks);
    }

    Demands demands() {
        return demands;
    }

    ShockSet copy() {
        return new ShockSet(track, demands, background, shocks);
    }

    Track track() {
        return track;
    }

    List<Shock> shocks() {
        return shocks;
    }

    TrendBackground background() {
        return background;
    }

    List<Integer> rows() {
        return shocks.stream().map(Shock::row).toList();
    }

    /** Fits the background afresh, and returns the penalised deviance of the whole. */
    double refit() {
        BackgroundFit fit = BackgroundFit.of(track, shocks);
        background = fit.background();
        return fit.cost() + price();
    }

    /** {@return minus twice the log of the set's prior odds} K steps can take their places in K! orders. Bends
     * get no such rebate, for many of them fit any smooth curve.
     */
    double price() {
        double price = shocks.isEmpty() ? 0 : demands.strictness() * SET_PRICE;
        int steps = 0;
        for (Shock shock : shocks) {
            price += shock.price() - (shock.step() > 0 ? demands.strictness() * 2 * Math.log(++steps) : 0);
        }
        return price;
    }

    /** Moves, drops and adds shocks, each time with the background adjusted to them, until the set stays the same. */
    void settle() {
        for (int round = 0; round < MAX_ROUNDS && !shocks.isEmpty(); round++) {
            int count = shocks.size();
            background = BackgroundFit.near(track, shocks, background).background();
            sweep(ANY_SHAPE, 0);
            if (shocks.size() == count && !add(ANY_SHAPE, 0)) {
                return;
            }
        }
    }

    /** Adds the best shock of each stretch in which it falls short of its penalty by less than the credit. */
    boolean add(List<Shape> shapes, double credit) {
        ShockScan scan = new ShockScan(track, background, shocks, demands);
        Candidate[] found = new Candidate[shocks.size() + 3];
        double most = 0;
        for (int i = 0; i <= shocks.size(); i++) {
            found[i + 1] = scan.best(boundary(i - 1), boundary(i), shapes);
            most = Math.max(most, profit(found[i + 1]));
        }
        int count = shocks.size();
        for (int i = count; i >= 0; i--) {
            double profit = profit(found[i + 1]);
            boolean peak = profit >= profit(found[i]) && profit > profit(found[i + 2]);
            if (peak && profit + credit > ECHO * most) {
                shocks.add(i, found[i + 1].shock());
            }
        }
        return shocks.size() > count;
    }

    private static double profit(Candidate candidate) {
        return candidate == null ? Double.NEGATIVE_INFINITY : candidate.profit();
    }

    /** Takes out each shock in turn, and puts back the best one between its neighbours if that pays. */
    void sweep(List<Shape> shapes, double credit) {
        for (int i = shocks.size() - 1; i >= 0; i--) {
            Track window = window(i, 1);
            shocks.remove(i);
            Candidate best =
                    new ShockScan(window, background, shocks, demands).best(boundary(i - 1), boundary(i), shapes);
            if (profit(best) + credit > 0) {
                shocks.add(i, best.shock());
            }
        }
    }

    /** {@return a copy in which the best one shock takes the place of shocks i and i + 1} */
    ShockSet merged(int i) {
        ShockSet merged = copy();
        merged.shocks.subList(i, i + 2).clear();
        Candidate best = new ShockScan(window(i, 2), background, merged.shocks, demands)
                .best(boundary(i - 1), boundary(i + 2), ANY_SHAPE);
        if (best != null) {
            merged.shocks.add(i, best.shock());
        }
        return merged;
    }

    /** {@return the rows on which so many shocks from the i-th on are judged} */
    Track window(int i, int count) {
        return track.between(boundary(i - NEIGHBOURS), boundary(i + count - 1 + NEIGHBOURS));
    }

    /** {@return the row of the i-th shock, or the end of the track that lies on that side} */
    int boundary(int i) {
        if (i < 0) {
            return track.from();
        }
        return i < shocks.size() ? shocks.get(i).row() : track.to();
    }
}
