package org.wavelets.core.memory.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wavelets.core.kernel.CosineTransform;

/**
 * A tie between values some lag apart, which puts a comb on the spectrum that no model of low order can follow.
 *
 * @param kind what makes the tie
 * @param lag in rows
 * @param size the coefficient of a season, or what is left of a moving sum's spectrum at its zeros
 */
public record Echo(Kind kind, int lag, double size) {
    /** No such tie. */
    public static final Echo NONE = new Echo(Kind.NONE, 0, 0);

    /** Shorter seasons are the AR terms' to describe. */
    private static final int SHORTEST_SEASON = 5;

    private static final int SHORTEST_SUM = 3;

    /** A year of days. */
    private static final int LONGEST_LAG = 366;

    private static final int FEWEST_REPEATS = 4;

    /** In standard errors. With a few hundred lags to try, white noise passes less than once in a hundred. */
    private static final double LEAST_SCORE = 4.3;

    /**
     * A moving sum makes a dip of nearly 0.5. The likelihood has the last word, so a short series needs no more proof.
     */
    private static final double LEAST_DIP = 0.2;

    private static final double LEAST_DIP_SCORE = 2.5;

    /** Rounding and later noise fill a moving sum's zeros. These depths are tried, beside what the ends alone leave. */
    private static final double[] ZERO_FILLINGS = {0, 0.05, 0.3};

    /** A drifting season beside long memory looks much like a true echo, which is the simpler account. */
    private static final double LOG_ODDS_AGAINST_DRIFT = 3;

    /** So many shocks give the coefficient to 0.004. */
    private static final int SAMPLE = 1 << 16;

    /** What ties the values. */
    public enum Kind {
        NONE,
        /** x(t) = c x(t − lag) + …, which also raises the longest periods. */
        SEASONAL_AR,
        /** A pattern that changes slowly, and so has broad peaks at its harmonics only. */
        DRIFTING_SEASON,
        /** A moving sum or mean, a change over so many rows, or a value held for them. */
        MOVING_SUM
    }

    /** The ties that the shocks suggest: where their autocorrelation stands furthest above or below both neighbours. */
    static List<Echo> suspects(double[] shocks, double evidence, IntFunction<CosineTransform> transforms) {
        int count = Math.min(SAMPLE, shocks.length);
        double[] sums = autocovariances(shocks, transforms.apply(count));
        int peak = 0;
        int trough = 0;
        double height = LEAST_SCORE / Math.sqrt(count * evidence) * sums[0];
        double depth = Math.max(LEAST_DIP, LEAST_DIP_SCORE / Math.sqrt(count * evidence)) * sums[0];
        for (int lag = SHORTEST_SUM; lag <= Math.min(LONGEST_LAG, count / FEWEST_REPEATS); lag++) {
            double above = sums[lag] - Math.max(0, Math.max(sums[lag - 1], sums[lag + 1]));
            double below = Math.min(0, Math.min(sums[lag - 1], sums[lag + 1])) - sums[lag];
            if (above > height && lag >= SHORTEST_SEASON) {
                height = above;
                peak = lag;
            }
            if (below > depth) {
                depth = below;
                trough = lag;
            }
        }
        List<Echo> suspects = new ArrayList<>();
        if (peak > 0) {
            suspects.add(new Echo(Kind.SEASONAL_AR, peak, sums[peak] / sums[0]));
            suspects.add(new Echo(Kind.DRIFTING_SEASON, peak, sums[peak] / sums[0]));
        }
        for (int i = 0; trough > 0 && i < ZERO_FILLINGS.length; i++) {
            suspects.add(new Echo(Kind.MOVING_SUM, trough, ZERO_FILLINGS[i] + 2.0 * trough / shocks.length));
        }
        return suspects;
    }

    /** The transform of the power is the autocovariance. It takes its values half way between the coefficients. */
    private static double[] autocovariances(double[] shocks, CosineTransform transform) {
        double[] power = transform.apply(shocks);
        for (int j = 0; j < power.length; j++) {
            double next = power[Math.min(j + 1, power.length - 1)];
            power[j] = power[j] * power[j] + next * next;
        }
        double[] sums = transform.apply(power);
        sums[0] *= Math.sqrt(2);
        return sums;
    }

    /** The log prior odds against the tie, for its lag and its size. */
    double penalty(int length) {
        return Math.log(lag * Math.sqrt(length)) + (kind == Kind.DRIFTING_SEASON ? LOG_ODDS_AGAINST_DRIFT : 0);
    }

    /** Takes the tie out of squared cosine coefficients, and returns them. */
    double[] undo(double[] squares) {
        for (int j = 1; kind != Kind.NONE && j < squares.length; j++) {
            squares[j] *= factor(j, squares.length);
        }
        return squares;
    }

    /** The factor on a squared coefficient that takes the tie out. */
    double factor(int index, int length) {
        double frequency = Math.PI * index / length;
        double angle = frequency * lag;
        boolean beyondFirstPeak = angle > Math.PI;
        return switch (kind) {
            case NONE -> 1;
            case SEASONAL_AR -> 1 + size * (size - 2 * Math.cos(angle));
            case DRIFTING_SEASON -> 1 + size * (size - 2 * (beyondFirstPeak ? Math.cos(angle) : -1));
            case MOVING_SUM ->
                Math.pow(lag * Math.sin(frequency / 2), 2)
                        / (Math.pow(Math.sin(angle / 2), 2) + (beyondFirstPeak ? size / 4 : 0));
        };
    }
}
