package org.wavelets.core.bivariate;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.bivariate.paired.LaggedProducts;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.window.LagSearch;
import org.wavelets.core.kernel.Confidence;

/** The covariance and correlation of X[t] with Y[t + lag] at one level, for lags of both signs. */
public final class CrossCorrelation {
    private final int level;
    private final int maxLag;
    private final double[] covariances;
    private final double[] correlations;
    private final int count;
    private final double freedom;
    private final double confidence;
    private final double quantile;

    CrossCorrelation(PairedLevel pairs, Moments moments, int maxLag, double freedom, double confidence) {
        this.maxLag = maxLag;
        this.freedom = freedom;
        this.confidence = confidence;
        level = pairs.level();
        count = pairs.count();
        quantile = Confidence.normalQuantile(confidence);
        covariances = new double[2 * maxLag + 1];
        correlations = new double[covariances.length];
        if (Double.isNaN(freedom)) {
            Arrays.fill(covariances, Double.NaN);
            Arrays.fill(correlations, Double.NaN);
        } else {
            fill(pairs, LaggedProducts.sums(pairs, moments, maxLag));
        }
    }

    /** {@return the largest lag: the one asked for, but at most half the number of coefficients} */
    public int maxLag() {
        return maxLag;
    }

    /**
     * Gives the cross-covariance of (22).
     *
     * @param lag from -{@link #maxLag()} to {@link #maxLag()}
     * @return the mean of X[t] Y[t + lag] over all pairs that exist
     */
    public double covariance(int lag) {
        return covariances[index(lag)];
    }

    /**
     * Gives the cross-correlation. Unlike (18), it divides by the powers of just the coefficients that are paired at
     * this lag, so it stays within -1 to 1.
     *
     * @param lag from -{@link #maxLag()} to {@link #maxLag()}
     * @return the correlation, with Fisher's interval for Gaussian series
     */
    public Estimate correlation(int lag) {
        return fisherInterval(correlations[index(lag)], quantile * standardError(lag));
    }

    /**
     * Finds the lag of the largest correlation. For an exact delay it is exact, whereas the peak of the covariance
     * can be moved by the coefficients that enter and leave at the ends.
     *
     * <p>The interval is about the top of a parabola through the peak, with the variance (1 - r&sup2;) / (r&sup2; &nu;
     * &omega;&sup2;) of (67) for a peak r, &nu; degrees of freedom and the band's centre &omega;. Its ends are rounded
     * to whole rows. If the peak may be chance, it is the whole range.
     *
     * @return the lag in rows; of equal ones, that nearest to zero
     */
    public Estimate delay() {
        double delay = peak(correlations);
        if (Double.isNaN(delay)) {
            return Estimate.UNDEFINED;
        }
        if (peakPValue() >= 1 - confidence) {
            return new Estimate(delay, -maxLag, maxLag);
        }
        int lag = (int) delay;
        double r = correlations[index(lag)];
        double halfWidth = quantile * standardError(lag) * Math.sqrt(1 - r * r) / (r * Octave.centre(level));
        double top = top(lag);
        return new Estimate(
                delay,
                Math.max(-maxLag, Math.min(lag, Math.round(top - halfWidth))),
                Math.min(maxLag, Math.max(lag, Math.round(top + halfWidth))));
    }

    /** {@return the lag of the largest covariance, exactly as in (65)} */
    public double covarianceDelay() {
        return peak(covariances);
    }

    /**
     * Tells a real peak from the best of many chance ones. With u the peak on Fisher's scale in standard errors, it is
     * the chance of exceeding u at one lag, plus Rice's rate of crossing u over the range of lags.
     *
     * @return about the probability that independent series have a correlation as large at some lag within the range
     */
    public double peakPValue() {
        double delay = peak(correlations);
        if (Double.isNaN(delay)) {
            return Double.NaN;
        }
        int lag = (int) delay;
        double error = standardError(lag);
        if (Double.isInfinite(error)) {
            return 1;
        }
        double u = FastMath.atanh(correlations[index(lag)]) / error;
        double tail = Erf.erfc(u / Math.sqrt(2)) / 2;
        double crossings = Octave.centre(level) / (2 * Math.PI) * Math.exp(-u * u / 2);
        return Math.min(1, tail + 2 * maxLag * Math.min(tail, crossings));
    }

    /** The variance of atanh of a Gaussian correlation about a known mean. */
    static double fisherVariance(double freedom) {
        return 1 / Math.max(0, freedom - 2);
    }

    static Estimate fisherInterval(double correlation, double halfWidth) {
        if (Math.abs(correlation) == 1) {
            return Estimate.around(correlation, 0);
        }
        double z = FastMath.atanh(correlation);
        return new Estimate(
                correlation,
                Math.min(correlation, Math.tanh(z - halfWidth)),
                Math.max(correlation, Math.tanh(z + halfWidth)));
    }

    /** Works from the longest lag inwards, so that the powers only ever grow and nothing cancels. */
    private void fill(PairedLevel pairs, double[] sums) {
        for (int sign = -1; sign <= 1; sign += 2) {
            PairedLevel fewest = pairs.lagged(sign * maxLag);
            Moments start = fewest.moments();
            double reference = start.reference() * fewest.count();
            double series = start.series() * fewest.count();
            for (int size = maxLag; size >= 0; size--) {
                int paired = count - size;
                if (size < maxLag) {
                    reference += pairs.term(sign > 0 ? paired - 1 : size, Moments.REFERENCE);
                    series += pairs.term(sign > 0 ? size : paired - 1, Moments.SERIES);
                }
                int index = maxLag + sign * size;
                Moments moments = pairs.cleaned(reference / paired, series / paired, sums[index] / paired, 0);
                covariances[index] = moments.co() * pairs.crossUnit();
                correlations[index] = moments.correlation();
            }
        }
    }

    /** The top of the parabola through a peak and its neighbours. */
    private double top(int lag) {
        if (Math.abs(lag) == maxLag) {
            return lag;
        }
        double before = correlations[index(lag - 1)];
        double after = correlations[index(lag + 1)];
        double bend = 2 * correlations[index(lag)] - before - after;
        return bend > 0 ? lag + (after - before) / (2 * bend) : lag;
    }

    private double standardError(int lag) {
        return Math.sqrt(fisherVariance(freedom * (count - Math.abs(lag)) / count));
    }

    private double peak(double[] values) {
        double best = Double.NEGATIVE_INFINITY;
        double delay = Double.NaN;
        for (int rank = 0; rank < values.length; rank++) {
            int lag = LagSearch.lagOfRank(rank);
            if (LagSearch.beats(values[maxLag + lag], best)) {
                best = values[maxLag + lag];
                delay = lag;
            }
        }
        return delay;
    }

    private int index(int lag) {
        if (lag < -maxLag || lag > maxLag) {
            throw new IllegalArgumentException("The lag must be within " + maxLag + " of zero, but is " + lag + ".");
        }
        return maxLag + lag;
    }
}
