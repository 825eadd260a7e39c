package org.wavelets.core.change.noise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.Place;
import org.wavelets.core.work.Cancellation;

/**
 * Finds the changes in the variance and spectrum of a series about 0. Windows of every width propose too many; then
 * each is moved to its best row between its neighbours, and the weakest go until all that remain pay their penalty.
 */
public final class NoiseSearch {
    /** Fewer rows than this say too little about a variance. */
    public static final int MIN_ROWS = 10;

    /** With the log of the length, the penalty for false alarms of about 1%. */
    private static final double PENALTY = 9;

    /** A window proposes a change at this share of the penalty, for it sees only part of the evidence. */
    private static final double PROPOSAL = 0.6;

    /** A window is spared its three fits if a rough statistic is below this share of what a proposal needs. */
    private static final double SCREEN = 0.5;

    /**
     * The share of the penalty that the bulk of the errors must pay, whose test is less powerful for normal noise. With
     * heavy tails it is the better test, so the share grows with the dispersion.
     */
    private static final double BULK = 0.5;

    /** Coefficients that are fitted anew at each row make the likelihood rougher than one size does. */
    private static final double SPECTRUM_DROP = 10;

    private static final int PLACES_PER_WINDOW = 3;
    private static final int GRID = 24;
    private static final int ROUNDS = 4;

    private final double[] errors;
    private final LagSums sums;
    private final SplitTest test;
    private final int shortest;
    private final double penalty;
    /** Row 0, the changes, and the length. */
    private List<Integer> bounds;

    private final Map<Stretch, Integer> bestRows = new HashMap<>();

    private record Stretch(int from, int to) {}

    private record Proposal(int row, double statistic) {}

    private NoiseSearch(double[] errors, double floor, Demands demands) {
        this.errors = errors;
        sums = new LagSums(ErrorTaming.limited(errors), floor);
        test = new SplitTest(sums);
        shortest = Math.max(MIN_ROWS, demands.minSegment());
        penalty = penalty(sums.length(), demands);
    }

    /** {@return the deviance that a change must save} */
    public static double penalty(int length, Demands demands) {
        return demands.strictness() * (PENALTY + Math.log(length));
    }

    /**
     * {@return the finished search}
     *
     * @param errors forecast errors, with NaN in gaps
     * @param floor is added to every variance, so that a run of equal values is not endless evidence
     */
    public static NoiseSearch run(double[] errors, double floor, Demands demands) {
        NoiseSearch search = new NoiseSearch(errors, floor, demands);
        search.propose();
        search.prune(PROPOSAL);
        for (int round = 0; round < ROUNDS; round++) {
            List<Integer> before = List.copyOf(search.bounds);
            search.split();
            search.relocate();
            search.test.measureDispersion(
                    search.bounds.stream().mapToInt(Integer::intValue).toArray());
            while (search.prune(1)) {
                search.relocate();
            }
            if (search.bounds.equals(before)) {
                break;
            }
        }
        while (search.dropStrays()) {
            do {
                search.relocate();
            } while (search.prune(1));
        }
        return search;
    }

    /** {@return how many times as much the squared errors vary as independent normal ones} */
    public double dispersion() {
        return test.dispersion();
    }

    /** Drops the changes of variance that a few large errors make, of two neighbours only the first. */
    private boolean dropStrays() {
        int count = bounds.size();
        double share = Math.min(1, BULK * dispersion() * dispersion());
        for (int i = 1; i < bounds.size() - 1; i++) {
            double bulk = test.bulkStatistic(bounds.get(i - 1), bounds.get(i), bounds.get(i + 1));
            if (bulk + Math.max(0, test.spectrumPart()) < share * penalty) {
                bounds.remove(i);
            }
        }
        return bounds.size() < count;
    }

    /** Narrow windows go first, since a wide one may hold two changes. */
    private void propose() {
        int length = sums.length();
        TreeSet<Integer> rows = new TreeSet<>(List.of(0, length));
        for (long wide = 3L * shortest / 2; wide < length / 2; wide *= 2) {
            int reach = (int) wide;
            List<Proposal> proposals = new ArrayList<>();
            for (int row = shortest; row <= length - shortest; row += reach / PLACES_PER_WINDOW) {
                boolean inside = row >= reach && row <= length - reach;
                if (inside && test.roughly(row - reach, row, row + reach) < SCREEN * PROPOSAL * penalty) {
                    continue;
                }
                double statistic = statistic(Math.max(0, row - reach), row, Math.min(length, row + reach));
                if (statistic > PROPOSAL * penalty) {
                    proposals.add(new Proposal(row, statistic));
                }
            }
            proposals.sort(Comparator.comparingDouble(Proposal::statistic).reversed());
            for (Proposal proposal : proposals) {
                int before = rows.floor(proposal.row());
                int after = rows.ceiling(proposal.row());
                if ((before == 0 || proposal.row() - before >= reach)
                        && (after == length || after - proposal.row() >= reach)) {
                    rows.add(proposal.row());
                }
            }
            Cancellation.check();
        }
        bounds = new ArrayList<>(rows);
    }

    private double statistic(int from, int row, int to) {
        boolean room = sums.count(from, row) >= shortest && sums.count(row, to) >= shortest;
        return room ? test.statistic(from, row, to) : Double.NEGATIVE_INFINITY;
    }

    private void split() {
        List<Integer> more = new ArrayList<>(List.of(0));
        for (int i = 1; i < bounds.size(); i++) {
            int from = bounds.get(i - 1);
            int to = bounds.get(i);
            int row = bestRows.computeIfAbsent(new Stretch(from, to), whole -> bestRow(from, (from + to) / 2, to));
            if (statistic(from, row, to) > PROPOSAL * penalty) {
                more.add(row);
            }
            more.add(to);
        }
        bounds = more;
    }

    private void relocate() {
        for (int i = 1; i < bounds.size() - 1; i++) {
            int row = bounds.get(i);
            bounds.set(
                    i,
                    bestRows.computeIfAbsent(
                            new Stretch(bounds.get(i - 1), bounds.get(i + 1)),
                            around -> bestRow(around.from(), row, around.to())));
        }
    }

    /** Searches a grid, then finer ones around the best row so far. */
    private int bestRow(int from, int start, int to) {
        Cancellation.check();
        int best = start;
        double most = statistic(from, start, to);
        int first = from + shortest;
        int last = to - shortest;
        for (int step = Integer.MAX_VALUE; step > 1 && first <= last; ) {
            step = 1 + (last - first) / (2 * GRID);
            for (int row = first; row <= last; row += step) {
                double statistic = statistic(from, row, to);
                // Within a gap all rows tie, and the last of them has a value.
                if (statistic >= most && statistic > Double.NEGATIVE_INFINITY) {
                    most = statistic;
                    best = row;
                }
            }
            first = Math.max(from + shortest, best - GRID / 4 * step);
            last = Math.min(to - shortest, best + GRID / 4 * step);
        }
        return best;
    }

    /** Drops each change that falls short of this share of the penalty by more than its neighbours do. */
    private boolean prune(double share) {
        int count = bounds.size();
        double[] margins = new double[count];
        for (int i = 1; i < count - 1; i++) {
            margins[i] = statistic(bounds.get(i - 1), bounds.get(i), bounds.get(i + 1)) - share * penalty;
        }
        List<Integer> kept = new ArrayList<>(List.of(0));
        for (int i = 1; i < count; i++) {
            if (i == count - 1 || !(margins[i] < 0 && margins[i] < margins[i - 1] && margins[i] <= margins[i + 1])) {
                kept.add(bounds.get(i));
            }
        }
        bounds = kept;
        return kept.size() < count || share == 1 && prunePairs(margins);
    }

    /** Each end of a burst is strong while the other stands, so the two must pay for both together. */
    private boolean prunePairs(double[] margins) {
        int count = bounds.size();
        for (int i = count - 3; i > 0; i--) {
            if (margins[i] + statistic(bounds.get(i - 1), bounds.get(i + 1), bounds.get(i + 2)) < penalty) {
                bounds.subList(i, i + 2).clear();
                i -= 2;
            }
        }
        return bounds.size() < count;
    }

    /** {@return the changes, in order} */
    public List<NoiseShift> shifts() {
        List<NoiseShift> shifts = new ArrayList<>();
        for (int i = 1; i < bounds.size() - 1; i++) {
            int from = bounds.get(i - 1);
            int to = bounds.get(i + 1);
            int row = bounds.get(i);
            double statistic = statistic(from, row, to);
            boolean variance = test.variancePart() > penalty;
            boolean spectrum =
                    test.spectrumPart() > (variance ? penalty / 2 : Math.min(penalty, test.variancePart()) / 2);
            double before = test.variance(errors, from, row);
            double after = test.variance(errors, row, to);
            // The later coefficients fit only once their lags have passed the change, so it may be that much earlier.
            int lags = spectrum ? test.laterOrder() : 0;
            Place place = Place.around(
                    row, from + 1, to - 1, t -> statistic(from, t, to), spectrum ? SPECTRUM_DROP : Place.JUMP_DROP);
            shifts.add(new NoiseShift(
                    new Place(row, Math.max(from + 1, place.earliest() - lags), place.latest()),
                    statistic,
                    statistic - penalty,
                    spectrum,
                    variance || !spectrum,
                    before,
                    after));
        }
        return shifts;
    }
}
