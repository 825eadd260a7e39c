package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.change.noise.ErrorTaming;

/**
 * A season that does not change, as one mean for each phase. It is fitted by least squares together with a cubic and
 * the clearest steps and outliers, for a pattern that is fitted first takes a good part of any step with it.
 */
final class SteadySeason {
    /** The weeks of a year. A longer pattern has too many means. */
    private static final double LONGEST_PERIOD = 53;

    private static final int FEWEST_CYCLES = 2;

    private static final int DEGREE = 3;
    private static final int MOST_PICKS = 8;

    /** The deviance that a step or an outlier must save to be fitted with the season. */
    private static final double STEP_PRICE = 10;

    private static final double OUTLIER_PRICE = 14;

    /** A regressor of which less than this is left holds only rounding errors. */
    private static final double NEGLIGIBLE = 1e-9;

    /** In two cycles a step up in one fits as well as a step down in the other. The move at that row decides. */
    private static final double TIE_BREAK = 1e-3;

    private final double[] values;
    private final int[] phases;
    private final int[] counts;
    /** Orthonormal regressors without their phases' means, and 0 in gaps. */
    private final List<Term> terms = new ArrayList<>();

    private final Term rest;

    /** A vector without its phases' means, and the means that were taken out. */
    private record Term(double[] rows, double[] means) {
        void subtract(double factor, Term other) {
            Arrays.setAll(rows, t -> rows[t] - factor * other.rows[t]);
            Arrays.setAll(means, p -> means[p] - factor * other.means[p]);
        }

        double times(Term other) {
            double sum = 0;
            for (int t = 0; t < rows.length; t++) {
                sum += rows[t] * other.rows[t];
            }
            return sum;
        }
    }

    /** A period of 1 gives the same fit without a season. */
    SteadySeason(double[] values, double period) {
        this.values = values;
        counts = new int[(int) Math.round(period)];
        phases = new int[values.length];
        for (int t = 0; t < values.length; t++) {
            phases[t] = ErrorTaming.phase(t, period, counts.length);
            counts[phases[t]] += Double.isNaN(values[t]) ? 0 : 1;
        }
        rest = term(t -> values[t]);
        for (int degree = 1; degree <= DEGREE; degree++) {
            int power = degree;
            add(term(t -> Math.pow(2.0 * t / values.length - 1, power)));
        }
        for (int pick = 0; pick < MOST_PICKS && freedom() > 2 * DEGREE && addClearest(); ) {
            pick++;
        }
    }

    static boolean suits(double period, int length) {
        return period >= 2 && period <= LONGEST_PERIOD && length >= FEWEST_CYCLES * period;
    }

    /** {@return the series without the season} */
    double[] adjusted() {
        double[] means = rest.means();
        double centre = 0;
        for (int p = 0; p < means.length; p++) {
            centre += counts[p] * means[p] / Arrays.stream(counts).sum();
        }
        double[] adjusted = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            adjusted[t] = values[t] - means[phases[t]] + centre;
        }
        return adjusted;
    }

    /** {@return the unbiased variance of what the fit leaves} */
    double variance() {
        return rest.times(rest) / Math.max(1, freedom()) + Explanation.FLOOR;
    }

    private int freedom() {
        return Arrays.stream(counts).map(count -> Math.max(0, count - 1)).sum() - terms.size();
    }

    private Term term(IntToDoubleFunction value) {
        double[] means = new double[counts.length];
        double[] rows = new double[values.length];
        for (int t = 0; t < rows.length; t++) {
            means[phases[t]] += Double.isNaN(values[t]) ? 0 : value.applyAsDouble(t) / counts[phases[t]];
        }
        Arrays.setAll(rows, t -> Double.isNaN(values[t]) ? 0 : value.applyAsDouble(t) - means[phases[t]]);
        return new Term(rows, means);
    }

    private void add(Term term) {
        terms.forEach(known -> term.subtract(term.times(known), known));
        double squares = term.times(term);
        if (squares > NEGLIGIBLE) {
            term.subtract(1 - 1 / Math.sqrt(squares), term);
            rest.subtract(rest.times(term), term);
            terms.add(term);
        }
    }

    /** Sums from the end give the score and the information of a step at every row in one pass. */
    private boolean addClearest() {
        double squares = rest.times(rest) + Explanation.FLOOR;
        double[] overlaps = new double[terms.size()];
        int[] later = new int[counts.length];
        double score = 0;
        double size = 0;
        double most = 0;
        int from = -1;
        int to = -1;
        for (int t = values.length - 1; t >= 0; t--) {
            if (Double.isNaN(values[t])) {
                continue;
            }
            score += rest.rows()[t];
            size += 1 - (2.0 * later[phases[t]]++ + 1) / counts[phases[t]];
            double ofStep = size;
            double ofOutlier = 1 - 1.0 / counts[phases[t]];
            for (int i = 0; i < overlaps.length; i++) {
                double entry = terms.get(i).rows()[t];
                overlaps[i] += entry;
                ofStep -= overlaps[i] * overlaps[i];
                ofOutlier -= entry * entry;
            }
            double step = saving(score, ofStep, squares) - STEP_PRICE + TIE_BREAK * Math.signum(score) * move(t);
            double outlier = saving(rest.rows()[t], ofOutlier, squares) - OUTLIER_PRICE;
            if (Math.max(step, outlier) > most) {
                most = Math.max(step, outlier);
                from = t;
                to = step > outlier ? values.length : t + 1;
            }
        }
        int first = from;
        int end = to;
        if (first >= 0) {
            add(term(t -> t >= first && t < end ? 1 : 0));
        }
        return first >= 0;
    }

    private double move(int t) {
        return t == 0 || Double.isNaN(values[t - 1]) ? 0 : values[t] - values[t - 1];
    }

    private double saving(double score, double information, double squares) {
        double explained = information > NEGLIGIBLE ? score * score / information : 0;
        return -freedom() * Math.log(Math.max(NEGLIGIBLE, 1 - explained / squares));
    }
}
