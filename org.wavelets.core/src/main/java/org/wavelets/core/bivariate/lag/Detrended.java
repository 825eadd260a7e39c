package org.wavelets.core.bivariate.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.bivariate.trend.ShapeSearch;
import org.wavelets.core.bivariate.trend.TrendTerms;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.work.Cancellation;

/**
 * A series less its trend and its few steps in level, with the autoregression of what remains. An autoregression
 * alone whitens neither under noise: they would rule the longest periods, where two that coincide look like a link.
 *
 * @param terms those of the trend
 * @param rest the values without the trend
 * @param model their autoregression
 * @param shocks its innovations
 */
public record Detrended(TrendTerms terms, double[] rest, Autoregression model, double[] shocks) {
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

    /** Fits the trend of at least a few values. Steps are sought only if asked for. */
    public static Detrended of(double[] values, boolean seekSteps) {
        int degree = Math.max(1, Math.min(HIGHEST_DEGREE, Whitened.count(values) / ROWS_PER_DEGREE));
        return stepped(values, fit(values, TrendTerms.polynomial(values, degree)), seekSteps);
    }

    /** Fits again if the trend bends, or holds a season of a few cycles. Steps are then sought anew. */
    Detrended withShape(double[] values, boolean seekSteps) {
        return ShapeSearch.extend(terms, values)
                .map(shaped -> stepped(values, fit(values, shaped.withSteps(List.of())), seekSteps))
                .filter(shaped -> shaped.criterion() + shaped.terms().size() < criterion() + terms.size())
                .orElse(this);
    }

    private static Detrended stepped(double[] values, Detrended smooth, boolean seekSteps) {
        Detrended trend = smooth;
        List<Integer> steps = new ArrayList<>();
        while (seekSteps) {
            int known = steps.size();
            trend.addSteps(steps);
            if (steps.size() == known || steps.size() > MOST_STEPS) {
                return steps.size() == known ? trend : smooth;
            }
            Detrended stepped = fit(values, smooth.terms().withSteps(steps));
            if (!(stepped.criterion() + (steps.size() - known) * Math.log(values.length) < trend.criterion())) {
                return trend;
            }
            trend = stepped;
        }
        return trend;
    }

    /** Fits the autoregression again without the rows of extreme innovations, if those had a say in it. */
    Detrended withoutPullOfExtremes() {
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
        return kept < (1 - EXTREME_SHARE) * all ? whiten(terms, rest, ordinary) : this;
    }

    private static Detrended fit(double[] values, TrendTerms terms) {
        double[] rest = terms.residuals(values);
        return whiten(terms, rest, rest);
    }

    private static Detrended whiten(TrendTerms terms, double[] rest, double[] fitted) {
        int highest = Math.min(HIGHEST_ORDER, Whitened.count(fitted) / ROWS_PER_ORDER);
        Autoregression model = Autoregression.fit(fitted, highest);
        return new Detrended(terms, rest, model, model.innovations(rest));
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
}
