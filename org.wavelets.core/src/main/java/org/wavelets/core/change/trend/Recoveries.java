package org.wavelets.core.change.trend;

import java.util.List;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Shock.Recovery;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendFilter;

/**
 * Tries a curve in the place of the shocks that follow a step. After a crash or a launch the slope goes on changing,
 * less and less, and straight pieces would cut that curve at arbitrary rows.
 */
final class Recoveries {
    /** What the curve must save for its size and its length. */
    private static final double PRICE = 4;

    private static final int MOST_REPLACED = 3;

    /** The spans of the curve at its start and the rows over which it fades that are tried. */
    private static final double[] SPANS = {0.5, 1, 2, 4, 8};

    private static final double[] FADINGS = {3, 6, 12, 24, 48};

    private Recoveries() {}

    static ShockSet absorb(ShockSet found) {
        ShockSet set = found;
        for (int i = 0; i + 1 < set.shocks().size(); i++) {
            set = best(set, i);
        }
        if (set != found) {
            set.refit();
        }
        return set;
    }

    private static ShockSet best(ShockSet set, int i) {
        List<Shock> shocks = set.shocks();
        int most = Math.min(MOST_REPLACED, shocks.size() - i - 1);
        if (shocks.get(i).step() == 0
                || shocks.subList(i, i + most + 1).stream().allMatch(shock -> shock.bend() == 0)) {
            return set;
        }
        Track window = set.window(i, most + 1);
        ShockSet best = set;
        double least = ShockReview.cost(window, set);
        for (int count = 1; count <= most; count++) {
            ShockSet rival = set.copy();
            rival.shocks().subList(i + 1, i + 1 + count).clear();
            rival.shocks().set(i, curved(window, rival, i));
            double cost = ShockReview.cost(window, rival) + set.demands().strictness() * PRICE;
            if (cost < least) {
                least = cost;
                best = rival;
            }
        }
        return best;
    }

    private static Shock curved(Track window, ShockSet set, int i) {
        Shock straight = set.shocks().get(i);
        Shock best = straight;
        double least = Double.POSITIVE_INFINITY;
        for (double span : SPANS) {
            for (double fading : FADINGS) {
                Shock curved = straight.with(new Recovery(Math.pow(span, -4), fading));
                set.shocks().set(i, curved);
                double deviance = new TrendFilter(window, set.background(), set.shocks(), false).deviance();
                if (deviance < least) {
                    least = deviance;
                    best = curved;
                }
            }
        }
        return best;
    }
}
