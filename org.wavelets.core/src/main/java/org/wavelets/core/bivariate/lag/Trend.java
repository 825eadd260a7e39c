package org.wavelets.core.bivariate.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.work.Cancellation;

/**
 * A series less a polynomial and its few steps in level, with the autoregression of what remains. An autoregression
 * alone whitens neither under noise: they would rule the longest periods, where two that coincide look like a link.
 *
 * @param rest the values without the trend
 * @param model their autoregression
 * @param shocks its innovations
 */
public record Trend(double[] rest, Autoregression model, double[] shocks) {
    /** Enough for an echo after 24 rows on top of a random walk. */
    private static final int HIGHEST_ORDER = 25;

    private static final int ROWS_PER_ORDER = 8;

    /** It follows about two and a half cycles, which is where the periods that are searched begin. */
    private static final int HIGHEST_DEGREE = 5;

    private static final int ROWS_PER_DEGREE = 30;

    /** A series with more steps than this moves in steps, as a setting does. They are its signal, and stay. */
    private static final int MOST_STEPS = 3;

    /** Steps are at least so many rows from each other and from the ends. */
    private static final int SHORTEST_LEVEL = 8;

    /** Extremes have a say when clipping them takes away this share of the innovations' power. */
    private static final double EXTREME_SHARE = 0.1;

    private static final int CHECK_EVERY = 1 << 14;

    /** Fits the trend of at least a few values. Steps are sought only if asked for. */
    public static Trend of(double[] values, boolean seekSteps) {
        Trend smooth = fit(values, List.of());
        Trend trend = smooth;
        List<Integer> steps = new ArrayList<>();
        while (seekSteps) {
            int known = steps.size();
            trend.addSteps(steps);
            if (steps.size() == known || steps.size() > MOST_STEPS) {
                return steps.size() == known ? trend : smooth;
            }
            Trend stepped = fit(values, steps);
            if (!(stepped.criterion() + (steps.size() - known) * Math.log(values.length) < trend.criterion())) {
                return trend;
            }
            trend = stepped;
        }
        return trend;
    }

    /** Fits the autoregression again without the rows of extreme innovations, if those had a say in it. */
    Trend withoutPullOfExtremes() {
        double[] clipped = shocks.clone();
        Extremes.clip(clipped, 0);
        double[] ordinary = rest.clone();
        double all = 0;
        double kept = 0;
        for (int t = 0; t < shocks.length; t++) {
            if (!Double.isNaN(shocks[t])) {
                all += shocks[t] * shocks[t];
                kept += clipped[t] * clipped[t];
                ordinary[t] = clipped[t] == shocks[t] ? rest[t] : Double.NaN;
            }
        }
        return kept < (1 - EXTREME_SHARE) * all ? whiten(rest, ordinary) : this;
    }

    private static Trend fit(double[] values, List<Integer> steps) {
        int count = Whitened.count(values);
        double[] rest = residuals(values, Math.max(1, Math.min(HIGHEST_DEGREE, count / ROWS_PER_DEGREE)), steps);
        return whiten(rest, rest);
    }

    private static Trend whiten(double[] rest, double[] fitted) {
        int highest = Math.min(HIGHEST_ORDER, Whitened.count(fitted) / ROWS_PER_ORDER);
        Autoregression model = Autoregression.fit(fitted, highest);
        return new Trend(rest, model, model.innovations(rest));
    }

    /** Minus the log likelihood, with BIC's penalty for the order. */
    private double criterion() {
        int count = Whitened.count(rest);
        return count * Math.log(model.deviation()) + model.order() * Math.log(count) / 2;
    }

    /** Adds the rows where a step stands out from the innovations as no row of noise does, by Tsay's statistic. */
    private void addSteps(List<Integer> steps) {
        double[] scores = stepScores();
        double limit = (2 * Math.log(scores.length) + 2) * model.deviation() * model.deviation();
        for (int cleared = 0; steps.size() <= MOST_STEPS; ) {
            for (; cleared < steps.size(); cleared++) {
                int step = steps.get(cleared);
                Arrays.fill(scores, step - SHORTEST_LEVEL, step + SHORTEST_LEVEL, 0);
            }
            int best = 0;
            for (int t = SHORTEST_LEVEL; t < scores.length - SHORTEST_LEVEL; t++) {
                best = scores[t] > scores[best] ? t : best;
            }
            // The slopes of a peak that has been taken are no further steps.
            if (!(scores[best] > limit)) {
                return;
            }
            steps.add(best);
            for (int direction = -1; direction <= 1; direction += 2) {
                for (int t = best + direction; t > 0 && t < scores.length && scores[t] > limit / 4; t += direction) {
                    scores[t] = 0;
                }
            }
        }
    }

    /** The fall in the innovations' sum of squares that a step at each row would bring. */
    private double[] stepScores() {
        double[] coefficients = model.coefficients();
        // The filter turns a step into a lasting level, and an excess over it in the first rows.
        double[] excess = new double[coefficients.length + 1];
        for (int j = coefficients.length - 1; j >= 0; j--) {
            excess[j] = excess[j + 1] + coefficients[j];
        }
        double level = 1 - excess[0];
        double head = Arrays.stream(excess).map(e -> e * (e + 2 * level)).sum();
        double[] filled = new double[shocks.length + excess.length];
        for (int t = 0; t < shocks.length; t++) {
            filled[t] = Double.isNaN(shocks[t]) ? 0 : shocks[t];
        }
        double[] scores = new double[shocks.length];
        // A polynomial has taken up all but about this many rows of a lasting level.
        double lasting = shocks.length / (4.0 * HIGHEST_DEGREE);
        double after = 0;
        for (int t = shocks.length - 1; t > 0; t--) {
            after += filled[t];
            double sum = level * after;
            for (int j = 0; j < coefficients.length; j++) {
                sum += excess[j] * filled[t + j];
            }
            scores[t] = Double.isNaN(shocks[t]) ? 0 : sum * sum / (Math.max(0, head) + level * level * lasting);
        }
        Cancellation.check();
        return scores;
    }

    /** Least squares on Chebyshev polynomials, which keep the equations well conditioned, and on the steps. */
    private static double[] residuals(double[] values, int degree, List<Integer> steps) {
        int first = 0;
        int last = values.length - 1;
        while (Double.isNaN(values[first])) {
            first++;
        }
        while (Double.isNaN(values[last])) {
            last--;
        }
        int[] starts = steps.stream().mapToInt(Integer::intValue).toArray();
        double[] terms = new double[degree + 1 + starts.length];
        double[][] products = new double[terms.length][terms.length];
        double[] moments = new double[terms.length];
        for (int t = first; t <= last; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            if (!Double.isNaN(values[t])) {
                fillTerms(terms, starts, t, 2.0 * (t - first) / (last - first) - 1);
                add(products, moments, terms, values[t] - values[first]);
            }
        }
        double[] weights = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false))
                .getSolver()
                .solve(new ArrayRealVector(moments, false))
                .toArray();
        double[] rest = values.clone();
        for (int t = first; t <= last; t++) {
            fillTerms(terms, starts, t, 2.0 * (t - first) / (last - first) - 1);
            rest[t] -= values[first];
            for (int i = 0; i < terms.length; i++) {
                rest[t] -= weights[i] * terms[i];
            }
        }
        return rest;
    }

    private static void add(double[][] products, double[] moments, double[] terms, double value) {
        for (int i = 0; i < terms.length; i++) {
            moments[i] += terms[i] * value;
            for (int j = 0; j < terms.length; j++) {
                products[i][j] += terms[i] * terms[j];
            }
        }
    }

    private static void fillTerms(double[] terms, int[] steps, int row, double place) {
        int powers = terms.length - steps.length;
        terms[0] = 1;
        terms[1] = place;
        for (int i = 2; i < powers; i++) {
            terms[i] = 2 * place * terms[i - 1] - terms[i - 2];
        }
        for (int i = 0; i < steps.length; i++) {
            terms[powers + i] = row >= steps[i] ? 1 : 0;
        }
    }
}
