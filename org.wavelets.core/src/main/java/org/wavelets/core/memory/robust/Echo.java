package org.wavelets.core.memory.robust;

import java.util.Optional;
import java.util.function.IntFunction;
import org.wavelets.core.kernel.CosineTransform;

/**
 * A seasonal autoregression, x(t) = c x(t − lag) + …, whose broad peaks no model of low order can follow.
 *
 * @param lag in rows
 * @param coefficient c
 */
public record Echo(int lag, double coefficient) {
    /** Shorter lags are the AR terms' to describe. */
    private static final int SHORTEST_LAG = 4;

    /** A year of days. */
    private static final int LONGEST_LAG = 366;

    private static final int FEWEST_REPEATS = 4;

    /** In standard errors. With a few hundred lags to try, white noise passes less than once in a hundred. */
    private static final double LEAST_SCORE = 4.3;

    /** So many shocks give the coefficient to 0.004. */
    private static final int SAMPLE = 1 << 16;

    /** Finds the lag at which the shocks' autocorrelation stands highest above that of both neighbours. */
    static Optional<Echo> find(double[] shocks, double evidence, IntFunction<CosineTransform> transforms) {
        int count = Math.min(SAMPLE, shocks.length);
        int longest = Math.min(LONGEST_LAG, count / FEWEST_REPEATS);
        CosineTransform transform = transforms.apply(count);
        double[] power = transform.apply(shocks);
        // The transform of the power is the autocovariance. It takes its values half way between the coefficients.
        for (int j = 0; j < count; j++) {
            double next = power[Math.min(j + 1, count - 1)];
            power[j] = power[j] * power[j] + next * next;
        }
        double[] sums = transform.apply(power);
        sums[0] *= Math.sqrt(2);
        Echo best = new Echo(0, 0);
        for (int lag = SHORTEST_LAG; lag <= longest; lag++) {
            double height = (sums[lag] - Math.max(0, Math.max(sums[lag - 1], sums[lag + 1]))) / sums[0];
            if (height > best.coefficient) {
                best = new Echo(lag, height);
            }
        }
        return best.coefficient * Math.sqrt(count * evidence) > LEAST_SCORE
                ? Optional.of(new Echo(best.lag, sums[best.lag] / sums[0]))
                : Optional.empty();
    }

    /**
     * The factor on each squared coefficient that undoes the echo. A true echo also raises the longest periods, whereas
     * a drifting season has its peaks at the harmonics only.
     */
    double[] undoing(int length, boolean raisesLongPeriods) {
        double[] factors = new double[length];
        for (int j = 0; j < length; j++) {
            double angle = Math.PI * j * lag / length;
            double cosine = raisesLongPeriods || angle > Math.PI ? Math.cos(angle) : -1;
            factors[j] = 1 + coefficient * (coefficient - 2 * cosine);
        }
        return factors;
    }
}
