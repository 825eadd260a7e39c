package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.change.kalman.BackgroundFit;
import org.wavelets.core.change.kalman.Effect;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendBackground;
import org.wavelets.core.change.kalman.TrendFilter;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.place.StuckRuns;
import org.wavelets.core.stats.Autoregression;

/**
 * Drops the shocks that have another explanation: a background fitted without them, noise that is larger nearby than
 * elsewhere, or heavy tails.
 */
final class ShockReview {
    /** The fewest rows on a side from which the local variance is taken. */
    private static final int LOCAL_ROWS = 10;

    /** A local variance counts as far as it exceeds the general one by this many standard errors. */
    private static final double TOLERANCE = 1;

    /** Student's t has 4 + 6/κ degrees of freedom, but a sample shows only about half of its κ. */
    private static final double TAIL_DEGREES = 3;

    /** What each further shock must save beyond its price, so that a true one does not bring false ones along. */
    private static final double MARGIN = 3;

    /** The same for each further step, of which fewer are needed to tell them from a curve than of bends. */
    private static final double STEP_MARGIN = 1;

    /** What a bend must save besides in persistent noise: a random walk often looks stationary about a bent line. */
    private static final double WALK_MARGIN = 3;

    /** A year of months. */
    private static final int ECHO_LAGS = 12;
    /** Five standard deviations. */
    private static final double LARGEST_SQUARE = 25;
    /** A step with this share of its evidence in one row may be one large innovation. */
    private static final double SUDDEN = 0.25;

    /** In noise that is more persistent than this, a large innovation is a step to the eye. */
    private static final double FADING = 0.9;

    /** What a shock must still save beyond naming its row, if its evidence is spread out and if it lies in one row. */
    private static final double SPREAD_DOUBT = 2;

    private static final double SUDDEN_DOUBT = 6;

    /** Beyond so many shocks or rows, those that are beyond doubt are spared the refits. */
    private static final int FEW = 6;

    private static final int LONG = 2000;
    private static final int MAX_PASSES = 4;

    private ShockSet set;
    private int reviewed;

    private ShockReview(ShockSet set) {
        this.set = set;
    }

    static ShockSet of(ShockSet set) {
        ShockReview review = new ShockReview(set);
        review.repeat(review::dropUnneeded, Double.MAX_VALUE, true);
        // The background stays as it is here, or what one dropped shock leaves behind would discredit the rest.
        review.repeat(review::dropUnusualNoise, 0, false);
        if (review.set.shocks().size() < review.reviewed) {
            review.set.refit();
        }
        return review.set;
    }

    private void repeat(Runnable check, double credit, boolean refits) {
        reviewed = set.shocks().size();
        for (int pass = 0; pass < MAX_PASSES && !set.shocks().isEmpty(); pass++) {
            int count = set.shocks().size();
            set.sweep(ShockSet.ANY_SHAPE, pass == 0 ? Double.MAX_VALUE : credit);
            check.run();
            if (set.shocks().size() == count) {
                return;
            }
            if (refits) {
                set.refit();
            }
        }
    }

    /** Tries the set without each shock, without each pair of neighbours, and with each pair merged. */
    private void dropUnneeded() {
        for (int i = set.shocks().size() - 1; i >= 0; i--) {
            Shock shock = set.shocks().get(i);
            int count = Math.min(2, set.shocks().size() - i);
            boolean costly =
                    set.shocks().size() > FEW || shock.step() > 0 && set.track().length() > LONG;
            if (costly && shock.beyondDoubt()) {
                continue;
            }
            Track window = set.window(i, count);
            List<ShockSet> rivals = new ArrayList<>(List.of(without(i, 1)));
            if (count == 2) {
                rivals.add(without(i, 2));
                rivals.add(set.merged(i));
            }
            double least = cost(window, set);
            if (shock.share() > SUDDEN && fades(window, shock, without(i, 1))) {
                set = without(i, 1);
                continue;
            }
            for (ShockSet rival : rivals) {
                double cost = cost(window, rival);
                if (cost < least) {
                    least = cost;
                    set = rival;
                }
            }
        }
    }

    private ShockSet without(int i, int count) {
        ShockSet rest = set.copy();
        rest.shocks().subList(i, i + count).clear();
        return rest;
    }

    /** Whether a step is better seen as one large innovation of the noise, which then dies away. */
    private boolean fades(Track window, Shock shock, ShockSet rest) {
        Track kicked = window.kicked(shock.row(), shock.statistic());
        BackgroundFit fit = BackgroundFit.near(kicked, inside(window, rest), TrendBackground.FLAT);
        return Math.tanh(fit.background().first()) < FADING
                && fit.cost() < BackgroundFit.of(window, inside(window, set)).cost();
    }

    private static List<Shock> inside(Track window, ShockSet set) {
        return set.shocks().stream()
                .filter(shock -> shock.row() > window.from() && shock.row() < window.to())
                .toList();
    }

    static double cost(Track window, ShockSet set) {
        BackgroundFit fit = BackgroundFit.of(window, inside(window, set));
        boolean persistent = Math.tanh(fit.background().first()) > FADING;
        long bends = set.shocks().stream().filter(shock -> shock.step() == 0).count();
        return fit.cost()
                + (persistent ? set.demands().strictness() * WALK_MARGIN * bends : 0)
                + set.price()
                + set.demands().strictness() * margins(set.shocks());
    }

    private static double margins(List<Shock> shocks) {
        long steps = shocks.stream().filter(shock -> shock.bend() == 0).count();
        return MARGIN * Math.max(0, shocks.size() - 1) - (MARGIN - STEP_MARGIN) * Math.max(0, steps - 1);
    }

    private void dropUnusualNoise() {
        TrendFilter filter = new TrendFilter(set.track(), set.background(), set.shocks(), true);
        double[] errors = filter.innovations();
        double variance = filter.variance(0);
        double excessKurtosis = excessKurtosis(errors, variance);
        // Echoes beyond the second lag are no part of the background, but they too add to the slow noise.
        double echo = Math.max(1, Autoregression.fit(errors, ECHO_LAGS).relativeSpectrum(0));
        // Rows in which the series stood still make the noise of the others look smaller, unless it is mostly floor.
        double[] values = set.track().values();
        double moving = 2 * set.track().floor() > variance
                ? 1
                : (double) RowSums.count(StuckRuns.blanked(values)) / RowSums.count(values);
        List<Shock> doubtful = new ArrayList<>();
        for (int i = 0; i < set.shocks().size(); i++) {
            Shock shock = set.shocks().get(i);
            int row = shock.row();
            int shorter = Math.min(row - set.boundary(i - 1), set.boundary(i + 1) - row);
            double share = Math.max(shock.share(), 1.0 / shorter);
            int rows = Math.max(Math.min(LOCAL_ROWS, shorter), (int) (1 / share));
            double local =
                    Math.max(RowSums.meanSquare(errors, row - rows, row), RowSums.meanSquare(errors, row, row + rows));
            double inflation = Math.max(1, local / variance - TOLERANCE * Math.sqrt(2.0 / rows));
            double plain = shock.statistic() / (1 + (echo - 1) * (1 - share));
            // The errors after a shock count with falling weights, whose fourth powers sum to share / (2 − share).
            double statistic = Math.min(plain / inflation, asNormal(plain, excessKurtosis * share / (2 - share)));
            double doubt = SPREAD_DOUBT + (SUDDEN_DOUBT - SPREAD_DOUBT) * share * share;
            if (Effect.saving(statistic) < shock.naming() + set.demands().strictness() * doubt
                    || moving < 1 && Effect.saving(moving * shock.statistic()) < shock.penalty()) {
                doubtful.add(shock);
            }
        }
        set.shocks().removeAll(doubtful);
    }

    /** Squares are capped, so that one event that no shock explains does not cast doubt on all that do. */
    private static double excessKurtosis(double[] errors, double variance) {
        double[] squares = Arrays.stream(errors)
                .map(e -> Math.min(LARGEST_SQUARE, e * e / variance))
                .toArray();
        // A sample seldom shows how heavy its tails are, so they are taken one standard error heavier.
        return Math.max(0, RowSums.meanSquare(squares, 0, squares.length) - 3) + Math.sqrt(24.0 / errors.length);
    }

    /** The normal z² that is as unlikely as the statistic is under a Student's t with this excess kurtosis. */
    private static double asNormal(double statistic, double excessKurtosis) {

        double degrees = 4 + TAIL_DEGREES / excessKurtosis;
        return Math.min(statistic, (degrees + 1) * Math.log1p(statistic / (degrees - 2)));
    }
}
