package org.wavelets.core.bivariate.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.bivariate.paired.LaggedProducts;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Lobe;
import org.wavelets.core.bivariate.window.LagSearch;

/** The correlations of a level's real coefficients at every lag within a range, and how far chance explains them. */
public final class LagTest {
    private final int level;
    private final int maxLag;
    private final double[] covariances;
    private final double[] correlations;
    private final double[] freedoms;

    /**
     * Correlates X[t] with Y[t + lag].
     *
     * @param redundancy that of series whose power is steady, or null if the level has no correlation
     */
    public LagTest(PairedLevel pairs, Moments moments, int maxLag, Redundancy redundancy) {
        this.maxLag = maxLag;
        level = pairs.level();
        covariances = new double[2 * maxLag + 1];
        correlations = new double[covariances.length];
        freedoms = new double[covariances.length];
        if (redundancy == null) {
            Arrays.fill(covariances, Double.NaN);
            Arrays.fill(correlations, Double.NaN);
            Arrays.fill(freedoms, Double.NaN);
        } else {
            fill(pairs, moments, redundancy);
        }
    }

    /** The variance of atanh of a Gaussian correlation about a known mean. */
    public static double fisherVariance(double freedom) {
        return 1 / Math.max(0, freedom - 2);
    }

    /** The largest lag of either sign. */
    public int maxLag() {
        return maxLag;
    }

    /** The covariance of the coefficients as they are. */
    public double covariance(int lag) {
        return covariances[index(lag)];
    }

    /** Their correlation. */
    public double correlation(int lag) {
        return correlations[index(lag)];
    }

    /** Its standard error on Fisher's scale. */
    public double standardError(int lag) {
        return Math.sqrt(fisherVariance(freedoms[index(lag)]));
    }

    /** The lag at which a function of the lag is largest; of equal ones, that nearest to zero. NaN if it never is. */
    public double argMax(IntToDoubleFunction value) {
        double best = Double.NEGATIVE_INFINITY;
        double delay = Double.NaN;
        for (int rank = 0; rank <= 2 * maxLag; rank++) {
            int lag = LagSearch.lagOfRank(rank);
            if (LagSearch.beats(value.applyAsDouble(lag), best)) {
                best = value.applyAsDouble(lag);
                delay = lag;
            }
        }
        return delay;
    }

    /**
     * About the probability that independent series go as far in one direction at some lag: with u the correlation on
     * Fisher's scale in standard errors, the chance of exceeding u at one lag, plus Rice's rate of crossing it.
     */
    public double chance(int lag, int sign) {
        double error = standardError(lag);
        if (Double.isInfinite(error)) {
            return 1;
        }
        double u = FastMath.atanh(sign * correlation(lag)) / error;
        double tail = Erf.erfc(u / Math.sqrt(2)) / 2;
        double crossings = Octave.centre(level) / (2 * Math.PI) * Math.exp(-u * u / 2);
        return Math.min(1, tail + 2 * maxLag * Math.min(tail, crossings));
    }

    /** The strongest lag of each run of one sign, weighed with the degrees of freedom at one lag. */
    public List<Lobe> lobes(int lagOfFreedom) {
        double dimensions = Math.max(0, freedoms[index(lagOfFreedom)] - 2);
        List<Lobe> lobes = new ArrayList<>();
        for (int lag = -maxLag; lag <= maxLag; lag++) {
            double r = correlation(lag);
            int top = lag;
            while (lag < maxLag && r * correlation(lag + 1) > 0) {
                lag++;
                top = Math.abs(correlation(lag)) > Math.abs(correlation(top)) ? lag : top;
            }
            if (Math.abs(r) > 0) {
                lobes.add(Lobe.of(r > 0 ? 1 : -1, top, correlation(top) * correlation(top), dimensions));
            }
        }
        return lobes;
    }

    /** The top of the parabola through a peak or trough and its neighbours. */
    public double top(int lag, int sign) {
        if (Math.abs(lag) == maxLag) {
            return lag;
        }
        double before = sign * correlation(lag - 1);
        double after = sign * correlation(lag + 1);
        double bend = 2 * sign * correlation(lag) - before - after;
        return bend > 0 ? lag + (after - before) / (2 * bend) : lag;
    }

    /** Works from the longest lag inwards, so that the powers only ever grow and nothing cancels. */
    private void fill(PairedLevel pairs, Moments whole, Redundancy redundancy) {
        double[] sums = LaggedProducts.sums(pairs, whole, maxLag);
        double[] squares = LaggedProducts.sumsOfSquares(pairs, whole, maxLag);
        int count = pairs.count();
        double steady = redundancy.independentPairs(count);
        double least = pairs.leastConcentration();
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
                covariances[index] = moments.co();
                correlations[index] = moments.correlation();
                double concentration = Math.max(least, moments.concentration(squares[index] / paired, 1));
                freedoms[index] = Redundancy.freedomOf(steady / concentration) * paired / count;
            }
        }
    }

    private int index(int lag) {
        if (lag < -maxLag || lag > maxLag) {
            throw new IllegalArgumentException("The lag must be within " + maxLag + " of zero, but is " + lag + ".");
        }
        return maxLag + lag;
    }
}
