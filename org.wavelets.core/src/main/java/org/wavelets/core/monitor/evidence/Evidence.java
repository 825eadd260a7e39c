package org.wavelets.core.monitor.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.monitor.evidence.Suspicion.Feature;

/**
 * Page's cumulative sums, kept as products: for each suspicion, C = max(1, C) × the row's likelihood ratio. Each ratio
 * has a mean of at most 1 while the ranks are uniform, so the weighted sum of the C exceeds a limit at a rate that is
 * inversely proportional to the limit.
 */
public final class Evidence {
    /** The wavelet levels watched. Slower movements show as changes of the mean. */
    public static final int LEVELS = 6;

    private static final List<Suspicion> SUSPICIONS = suspicions();
    private static final int BY_RANK = count(Feature.MEAN) + count(Feature.VARIANCE);
    private static final int BY_ROW = BY_RANK + count(Feature.CORRELATION);
    private static final int PER_LEVEL = count(Feature.LEVEL_VARIANCE) / LEVELS;
    private static final double[] WEIGHTS =
            SUSPICIONS.stream().mapToDouble(Suspicion::weight).toArray();

    /** The share of rows that may stay as they were after a change, so that no outlier wipes out its evidence. */
    private static final double UNCHANGED = 0.01;

    /** By edge and suspicion, the share of the errors below the edge if the suspicion is true. */
    private static final double[][] SHARES = shares();

    /**
     * The ranks against n errors repeat their errors of estimation, which makes the log of the evidence larger by a
     * share of about so many times the log limit over n. Measured on Gaussian noise.
     */
    private static final double EXAGGERATION = 3;

    /** For each unit of the squared tail index, as a light tail goes on falling faster than its index says. */
    private static final double JUMP_WEIGHT = 0.0045;

    private final double logLimit;
    private final double[] products = new double[WEIGHTS.length];
    private final int[] starts = new int[WEIGHTS.length];
    private final double[] discounts = new double[WEIGHTS.length];

    /** For a wavelet level's suspicion, the log-likelihood ratio per unit of squared coefficient. */
    private final double[] slopes = new double[WEIGHTS.length];

    /** By level: the first half of the block in progress, its variance from ties, and its first row. */
    private final double[] halves = new double[LEVELS];

    private final double[] halfTies = new double[LEVELS];
    private final int[] halfStarts = new int[LEVELS];
    private NormalErrors reference;
    private double credit;
    private int taken;
    private double lastRank;

    /** Evidence that will be compared with the limit that has this logarithm. */
    public Evidence(double logLimit) {
        this.logLimit = logLimit;
    }

    /**
     * Ranks the next errors against another reference. Its own error of estimation acts as a small, lasting change, so
     * each row's ratio is discounted: a change must reach the limit in fewer rows than the reference has.
     */
    public void compareWith(NormalErrors next) {
        reference = next;
        double before = credit;
        credit = 1 / (1 + EXAGGERATION * logLimit / next.independentCount());
        // What was gathered against a poorer reference keeps its lower credit.
        double kept = Math.min(1, before / credit);
        Arrays.setAll(products, k -> products[k] > 1 ? StrictMath.pow(products[k], kept) : products[k]);
        double doubt = logLimit / next.count();
        for (int k = 0; k < discounts.length; k++) {
            Suspicion suspicion = SUSPICIONS.get(k);
            double size = suspicion.size();
            double logDiscount =
                    switch (suspicion.feature()) {
                        case MEAN -> next.leverage() * doubt + size * size / 2 * next.excessWander();
                        case VARIANCE -> doubt;
                        case CORRELATION -> doubt + Math.max(0, size * next.rankProduct());
                        case LEVEL_VARIANCE -> doubt * (1 << suspicion.level()) + StrictMath.log(size) / 2;
                    };
            discounts[k] = StrictMath.exp(-logDiscount);
            if (suspicion.feature() == Feature.LEVEL_VARIANCE) {
                double measured = next.levelVariance(suspicion.level());
                double usual = size > 1 ? Math.max(1, measured) : Math.max(1e-9, Math.min(1, measured));
                slopes[k] = (1 - 1 / size) / 2 / usual;
            }
        }
    }

    /** Forgets all rows. */
    public void clear() {
        Arrays.fill(products, 0);
        taken = 0;
        lastRank = 0;
    }

    /** Takes a row's error, known to within a tolerance, and returns the weighted sum of the products. */
    public double add(int row, double error, double tolerance) {
        int low = reference.edgeBelow(error - tolerance);
        int high = reference.edgeAbove(error + tolerance, low);
        double inverseShare = 1 / (RankGrid.SHARE[high] - RankGrid.SHARE[low]);
        double[] below = SHARES[low];
        double[] above = SHARES[high];
        for (int k = 0; k < BY_RANK; k++) {
            multiply(k, row, (above[k] - below[k]) * inverseShare);
        }
        double rank = RankGrid.centredRank(low, high);
        for (int k = BY_RANK; k < BY_ROW; k++) {
            multiply(k, row, 1 + SUSPICIONS.get(k).size() * rank * lastRank);
        }
        lastRank = rank;
        double score = (RankGrid.FIRST_MOMENT[high] - RankGrid.FIRST_MOMENT[low]) * inverseShare;
        double square = (RankGrid.SECOND_MOMENT[high] - RankGrid.SECOND_MOMENT[low]) * inverseShare;
        addToLevels(row, score, square - score * score);
        double total = 0;
        for (int k = 0; k < products.length; k++) {
            total += WEIGHTS[k] * products[k];
        }
        return total;
    }

    /** {@return the logarithm of a sum of evidence, reduced for what a short reference cannot know} */
    public double logOf(double total) {
        return credit * FastMath.log(total);
    }

    /** {@return the evidence in one lasting jump, which no rank can give: that of its excess over the largest error} */
    public double ofJump(double jump) {
        double excess = Math.abs(jump) / reference.extreme();
        return excess > 1 && !reference.isFlat()
                ? JUMP_WEIGHT
                        * reference.tailIndex()
                        * reference.tailIndex()
                        * reference.count()
                        * StrictMath.pow(excess, reference.tailIndex())
                : 0;
    }

    /** {@return the suspicion that contributes most} */
    public Leader leader() {
        int best = 0;
        for (int k = 1; k < products.length; k++) {
            best = WEIGHTS[k] * products[k] > WEIGHTS[best] * products[best] ? k : best;
        }
        return new Leader(SUSPICIONS.get(best), starts[best], StrictMath.log(products[best]));
    }

    /** A suspicion, the first row that counts for it, and its log-likelihood ratio. */
    public record Leader(Suspicion suspicion, int start, double logRatio) {}

    private void multiply(int k, int row, double ratio) {
        boolean afresh = products[k] <= 1;
        starts[k] = afresh ? row : starts[k];
        products[k] = (afresh ? 1 : products[k]) * ratio * discounts[k];
    }

    /** The orthogonal Haar transform of the normal scores, whose coefficients are independent if those are. */
    private void addToLevels(int row, double score, double tieVariance) {
        double smooth = score;
        double ties = tieVariance;
        int start = row;
        int position = taken++;
        for (int j = 0; j < LEVELS; j++, position >>= 1) {
            if ((position & 1) == 0) {
                halves[j] = smooth;
                halfTies[j] = ties;
                halfStarts[j] = start;
                return;
            }
            ties = (ties + halfTies[j]) / 2;
            start = halfStarts[j];
            double power = (smooth - halves[j]) * (smooth - halves[j]) / 2;
            smooth = (smooth + halves[j]) * Math.sqrt(0.5);
            for (int k = BY_ROW + j * PER_LEVEL; k < BY_ROW + (j + 1) * PER_LEVEL; k++) {
                multiply(k, start, FastMath.exp(slopes[k] * (slopes[k] > 0 ? power : power + ties)));
            }
        }
    }

    /** Rises of the variance weigh most: they are the commonest alarm, and the one for which each row counts. */
    private static List<Suspicion> suspicions() {
        List<Suspicion> all = new ArrayList<>();
        for (double shift : new double[] {0.5, 1.2, 3}) {
            all.add(new Suspicion(Feature.MEAN, shift, 0, 0.03));
            all.add(new Suspicion(Feature.MEAN, -shift, 0, 0.03));
        }
        all.add(new Suspicion(Feature.VARIANCE, 2, 0, 0.06));
        all.add(new Suspicion(Feature.VARIANCE, 4, 0, 0.2));
        all.add(new Suspicion(Feature.VARIANCE, 10, 0, 0.15));
        all.add(new Suspicion(Feature.VARIANCE, 100, 0, 0.15));
        for (double ratio : new double[] {0.5, 0.2, 0.02}) {
            all.add(new Suspicion(Feature.VARIANCE, ratio, 0, 0.025));
        }
        all.add(new Suspicion(Feature.CORRELATION, 0.9, 0, 0.03));
        all.add(new Suspicion(Feature.CORRELATION, -0.9, 0, 0.03));
        for (int level = 1; level <= LEVELS; level++) {
            all.add(new Suspicion(Feature.LEVEL_VARIANCE, 4, level, 0.015));
            all.add(new Suspicion(Feature.LEVEL_VARIANCE, 0.25, level, 0.005));
        }
        return List.copyOf(all);
    }

    private static int count(Feature feature) {
        return (int) SUSPICIONS.stream().filter(s -> s.feature() == feature).count();
    }

    private static double[][] shares() {
        double[][] shares = new double[RankGrid.CELLS + 1][BY_RANK];
        for (int k = 0; k < BY_RANK; k++) {
            Suspicion suspicion = SUSPICIONS.get(k);
            double[] changed = suspicion.feature() == Feature.MEAN
                    ? RankGrid.shares(suspicion.size(), 1)
                    : RankGrid.shares(0, Math.sqrt(suspicion.size()));
            for (int edge = 0; edge <= RankGrid.CELLS; edge++) {
                shares[edge][k] = (1 - UNCHANGED) * changed[edge] + UNCHANGED * RankGrid.SHARE[edge];
            }
        }
        return shares;
    }
}
