package org.wavelets.core.bivariate.inference;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Beta;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.work.Cancellation;

/**
 * How far neighbouring products X conj Y repeat each other: their autocorrelation, were X and Y independent, is the
 * product of the autocorrelations of X and of Y. A level's coefficients are smooth, so lags a quarter of its shortest
 * period apart suffice, and the cost does not grow with the level.
 */
public final class Redundancy {
    /** Six of the level's shortest periods, beyond which a filter's own autocorrelation has died away. */
    private static final int MIN_LAGS = 24;

    /** Bounds the cost for a cycle that never fades. */
    private static final int MAX_LAGS = 256;

    /** Lags go on until so many in a row, a whole cycle, are negligible. */
    private static final int NEGLIGIBLE_RUN = 8;

    /** A whole cycle of products this small moves the degrees of freedom by under 2%. */
    private static final double NEGLIGIBLE_PRODUCT = 0.002;

    /** A product of two chance autocorrelations has a standard error of 1 / freedom, and seldom exceeds three. */
    private static final double PRODUCT_STANDARD_ERRORS = 3;

    /** Here the data weigh as much as the filter: a sample autocorrelation's error, 0.3, is about its size. */
    private static final double HALF_WEIGHT_FREEDOM = 10;

    /** Dividing by the sample's own powers adds this to many degrees of freedom, and twice this to one (simulated). */
    private static final double SELF_NORMALISATION_FREEDOM = 0.3;

    private static final double QUANTILE_ACCURACY = 1e-13;

    private final int step;
    private final double[] proper;
    private final double[] improper;

    private final double excessPerPair;
    private final double directedPerPair;

    private Redundancy(int level, double[] proper, double[] improper) {
        this(step(level), proper, improper, 0, 0);
    }

    private Redundancy(int step, double[] proper, double[] improper, double excessPerPair, double directedPerPair) {
        this.directedPerPair = directedPerPair;
        this.step = step;
        this.excessPerPair = excessPerPair;
        this.proper = proper;
        this.improper = improper;
    }

    /** That of white noise, from the transform of an impulse that lies far from both ends. */
    static Redundancy ofFilter(PairedLevel impulse) {
        int step = step(impulse.level());
        double[] proper = new double[MIN_LAGS];
        double[] improper = new double[MIN_LAGS];
        for (int m = 0; m < MIN_LAGS; m++) {
            Autocorrelation filter = Autocorrelation.of(impulse.series(), impulse.count(), m * step, step);
            proper[m] = filter.times(filter);
            improper[m] = filter.improperTimes(filter);
        }
        return new Redundancy(impulse.level(), proper, improper);
    }

    /**
     * Takes this, a filter's redundancy, as the starting point for that of some data. Few coefficients tell little
     * about their spectra, and what they tell is tied up with their coherence, so the data count as they grow.
     */
    Redundancy fittedTo(PairedLevel pairs) {
        int count = pairs.count();
        Redundancy white = new Redundancy(pairs.level(), proper, improper);
        double freedom = white.freedom(count);
        double dataWeight = freedom * freedom / (freedom * freedom + HALF_WEIGHT_FREEDOM * HALF_WEIGHT_FREEDOM);
        double[] fitted = Arrays.stream(Arrays.copyOf(proper, MAX_LAGS))
                .map(r -> (1 - dataWeight) * r)
                .toArray();
        double[] fittedImproper = Arrays.stream(Arrays.copyOf(improper, MAX_LAGS))
                .map(r -> (1 - dataWeight) * r)
                .toArray();
        int lags = 0;
        int quiet = 0;
        for (;
                lags < MAX_LAGS && (long) lags * white.step < count && (lags < MIN_LAGS || quiet < NEGLIGIBLE_RUN);
                lags++) {
            Cancellation.check();
            int lag = lags * white.step;
            Autocorrelation x = Autocorrelation.of(pairs.reference(), count, lag, white.step);
            Autocorrelation y = Autocorrelation.of(pairs.series(), count, lag, white.step);
            double weight = dataWeight * (1 - (double) lag / count);
            fitted[lags] += weight * x.times(y);
            fittedImproper[lags] += weight * x.improperTimes(y);
            quiet = Math.abs(x.times(y)) < Math.max(NEGLIGIBLE_PRODUCT, PRODUCT_STANDARD_ERRORS / freedom)
                    ? quiet + 1
                    : 0;
        }
        int kept = Math.max(lags, MIN_LAGS);
        return new Redundancy(pairs.level(), Arrays.copyOf(fitted, kept), Arrays.copyOf(fittedImproper, kept));
    }

    /** The same for some pairs whose power is not steady, by their {@link Moments#concentration}. */
    public Redundancy concentrated(PairedLevel pairs, Moments moments, int dimensions) {
        PairedLevel.Concentration whole = pairs.concentration(moments, dimensions);
        return new Redundancy(
                step, proper, improper, (whole.factor() - 1) / pairs.count(), whole.directedShare() / pairs.count());
    }

    /**
     * The degrees of freedom of so many neighbouring pairs: more than 1. A short stretch seldom holds both calm and
     * bursts, so it gets its share of the concentration.
     */
    public double freedom(int count) {
        return freedomOf(independentPairs(count) / concentration(count));
    }

    double concentration(int count) {
        return 1 + excessPerPair * count;
    }

    /** The number of independent pairs that so many neighbouring ones of steady power are worth. */
    double independentPairs(int count) {
        return count / Math.max(1, sum(proper, count, lag -> 1));
    }

    static double freedomOf(double independentPairs) {
        double plain = Math.max(1, independentPairs);
        return plain + SELF_NORMALISATION_FREEDOM * (1 + 1 / plain);
    }

    /** The share of a mean's variance that a kernel picks up, given that it works on terms about their own mean. */
    public double capture(LagWindow kernel, int count) {
        double weighted = sum(proper, count, kernel::weight);
        double share = Math.min(1, Math.max(1, weighted) / Math.max(1, sum(proper, count, lag -> 1)));
        return share * (1 - kernel.span() / count);
    }

    /** The coherence that independent series stay under with this probability. */
    public double threshold(int count, double confidence) {
        double shape = shape(count);
        // No random generator: nothing is sampled, and seeding one costs more than the quantile.
        return new BetaDistribution(null, shape, shape * (freedom(count) - 1), QUANTILE_ACCURACY)
                .inverseCumulativeProbability(confidence);
    }

    /** The probability that independent series reach this coherence. */
    public double chance(int count, double coherence) {
        double shape = shape(count);
        return coherence >= 1 ? 0 : Beta.regularizedBeta(1 - coherence, shape * (freedom(count) - 1), shape);
    }

    /** Half the dimensions in which the cross-spectrum scatters: 1 for an analytic filter, and 1/2 for a real one. */
    private double shape(int count) {
        double imbalance = sum(improper, count, lag -> 1) / Math.max(1, sum(proper, count, lag -> 1));
        imbalance = Math.max(Math.abs(imbalance), directedPerPair * count);
        return 1 / (1 + Math.min(1, imbalance * imbalance));
    }

    private double sum(double[] correlations, int count, LongToDoubleFunction weight) {
        double sum = correlations[0];
        for (int m = 1; m < correlations.length && (long) m * step < count; m++) {
            long lag = (long) m * step;
            sum += 2 * (1 - (double) lag / count) * weight.applyAsDouble(lag) * correlations[m];
        }
        return sum * step;
    }

    private static int step(int level) {
        return 1 << Math.max(0, level - 2);
    }
}
