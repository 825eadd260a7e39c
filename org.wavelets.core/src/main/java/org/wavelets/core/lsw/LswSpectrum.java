package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.changes.ChangeFinder;
import org.wavelets.core.lsw.fit.SpectrumFit;
import org.wavelets.core.lsw.fit.SteadyCycles;
import org.wavelets.core.lsw.local.LocalCorrelation;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.work.Cancellation;

/**
 * An estimate of the evolutionary wavelet spectrum S<sub>j</sub>(t) of a locally stationary wavelet process: the part
 * of the variance at time t that belongs to level j. The {@link Periodogram} at level j has the mean
 * &Sigma;<sub>i</sub> A<sub>ji</sub> S<sub>i</sub>(t), and white noise of unit variance has S<sub>j</sub> =
 * 2<sup>-j</sup>.
 *
 * <p>Where the length allows, levels beyond those asked for are estimated too, so that their power is not mistaken for
 * the last level's.
 *
 * <p>The model is from Nason, von Sachs and Kroisandt (2000), <a href="https://doi.org/10.1111/1467-9868.00231">Wavelet
 * processes and adaptive estimation of the evolutionary wavelet spectrum</a>. The default estimator is our own.
 */
public final class LswSpectrum {
    private static final int LEAST_FITTED_LEVELS = 10;
    private static final int GUARD_LEVELS = 2;

    private final Wavelet wavelet;
    private final int levels;
    private final Boundary boundary;

    /** Null for the default method. */
    private final HaarFiszEstimator smoother;

    /** The series without its offset, scaled to a largest size of 1; everything below is in its units. */
    private final double[] unitSeries;

    private final double powerScale;
    private final ObservedRows rows;

    /** Null if the series is fitted as it is. */
    private final SteadyCycles cycles;

    /** Every fitted level of the series less those cycles, each on equal cells of the observed rows. */
    private final double[][] curves;

    private LswSpectrum(double[] series, Wavelet wavelet, int levels, Boundary boundary, HaarFiszEstimator smoother) {
        this.wavelet = wavelet;
        this.levels = levels;
        this.boundary = Objects.requireNonNull(boundary, "boundary");
        this.smoother = smoother;
        rows = new ObservedRows(series);
        double[] values = CircularSeries.periodic(rows.kept(series)).values();
        int supported = Modwt.maxLevel(values.length);
        if (levels < 1 || levels > supported) {
            throw new IllegalArgumentException("A series of length " + values.length + " supports " + supported
                    + " levels, but " + levels + " were asked for.");
        }
        double size = Math.max(Curves.max(values), -Curves.min(values));
        powerScale = size * size;
        Curves.divide(values, size == 0 ? 1 : size);
        unitSeries = rows.hasGaps() ? rows.blanked(rows.atRows(values)) : values;
        double[][] matrix = innerProducts(Math.min(supported, Math.max(LEAST_FITTED_LEVELS, levels + GUARD_LEVELS)));
        cycles = smoother == null ? steadyCycles(matrix) : null;
        curves = fit(rest(), matrix);
    }

    /**
     * Estimates the spectrum by the default method, which needs no tuning and is never negative. It blends two accounts
     * by their evidence: each level is the posterior mean over empty, constant, stepped and smooth curves, given what
     * the others leak into its periodogram; or all follow from an autoregression that changes with time. A steady
     * season's variance goes to the levels that hold its periods. The result scales with the square of the data and,
     * with a periodic boundary, shifts with them.
     *
     * @param series at least two values, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Modwt#maxLevel(int)}
     * @param boundary how the series continues beyond its ends
     * @return the estimate
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static LswSpectrum of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        return new LswSpectrum(complete(series), wavelet, levels, boundary, null);
    }

    /**
     * Estimates the spectrum as Fryzlewicz and Nason do: each level's periodogram is smoothed, and the results are
     * multiplied by A<sup>-1</sup>. Values may be negative.
     *
     * @param series at least two values, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Modwt#maxLevel(int)}
     * @param boundary how the series continues beyond its ends
     * @param smoother smooths each level's periodogram
     * @return the estimate
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static LswSpectrum of(
            double[] series, Wavelet wavelet, int levels, Boundary boundary, HaarFiszEstimator smoother) {
        return withGaps(complete(series), wavelet, levels, boundary, smoother);
    }

    /**
     * Estimates the spectrum of a series with gaps by the default method. The wavelets cross a gap on a seeded random
     * draw from an autoregression, and only the coefficients in observed rows count. Results in a gap are those of the
     * nearest observed row.
     *
     * @param series at least two finite values, and NaN in the gaps
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Modwt#maxLevel(int)} of the number of values
     * @param boundary how the series continues beyond its ends
     * @return the estimate
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static LswSpectrum withGaps(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        return new LswSpectrum(series, wavelet, levels, boundary, null);
    }

    /**
     * Estimates the spectrum of a series with gaps by the paper's method, and treats the gaps as the default does.
     *
     * @param series at least two finite values, and NaN in the gaps
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Modwt#maxLevel(int)} of the number of values
     * @param boundary how the series continues beyond its ends
     * @param smoother smooths each level's periodogram
     * @return the estimate
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static LswSpectrum withGaps(
            double[] series, Wavelet wavelet, int levels, Boundary boundary, HaarFiszEstimator smoother) {
        return new LswSpectrum(series, wavelet, levels, boundary, Objects.requireNonNull(smoother, "smoother"));
    }

    private static double[] complete(double[] series) {
        for (int t = 0; t < series.length; t++) {
            if (Double.isNaN(series[t])) {
                throw new IllegalArgumentException("The series must be finite, but is NaN at index " + t + ".");
            }
        }
        return series;
    }

    private SteadyCycles steadyCycles(double[][] matrix) {
        if (boundary == Boundary.REFLECT) {
            return SteadyCycles.find(unitSeries, wavelet, matrix).orElse(null);
        }
        int start = Circle.start(unitSeries);
        return SteadyCycles.find(Circle.rotated(unitSeries, start), wavelet, matrix)
                .map(found -> new SteadyCycles(
                        Circle.rotated(found.rest(), -start), Circle.rotated(found.variance(), -start), found.shares()))
                .orElse(null);
    }

    private double[] rest() {
        return cycles == null ? unitSeries : cycles.rest();
    }

    private double[][] fit(double[] series, double[][] matrix) {
        if (Arrays.stream(series).noneMatch(value -> Math.abs(value) > 0)) {
            return new double[matrix.length][1];
        }
        return smoother == null
                ? Circle.estimate(series, boundary, line -> SpectrumFit.estimate(line, wavelet, boundary, matrix))
                : PaperSpectrum.estimate(series, wavelet, boundary, matrix, smoother);
    }

    /** {@return the number of levels} */
    public int levels() {
        return levels;
    }

    /**
     * Gives one level.
     *
     * @param level from 1 to {@link #levels()}
     * @return S<sub>j</sub>(t) for each row, in a new array
     */
    public double[] level(int level) {
        return level(level, new double[unitSeries.length]);
    }

    /**
     * Gives one level without allocating an array of the series' length.
     *
     * @param level from 1 to {@link #levels()}
     * @param target receives S<sub>j</sub>(t) for each row; as long as the series
     * @return the target
     */
    public double[] level(int level, double[] target) {
        if (target.length != unitSeries.length) {
            throw new IllegalArgumentException(
                    "The target must hold " + unitSeries.length + " values, not " + target.length + ".");
        }
        Arrays.fill(target, 0);
        addLevel(LevelNumber.checked(level, levels), 1, target);
        return target;
    }

    private void addLevel(int level, double weight, double[] target) {
        rows.addAtRows(target, Curves.scaled(curves[level - 1], powerScale * weight));
        if (cycles != null) {
            Curves.addScaled(target, cycles.variance(), powerScale * weight * cycles.shares()[level - 1]);
        }
    }

    /** {@return the sum of the levels for each row: the local variance at periods up to 2^(levels + 1)} */
    public double[] localVariance() {
        return autocovariance(0);
    }

    /**
     * Gives the local autocovariance. By the paper's method it is &Sigma;<sub>j</sub> S<sub>j</sub>(t)
     * &Psi;<sub>j</sub>(lag). Octaves cannot hold an echo or a sharp peak, so by the default method it is the local
     * variance times the {@link #autocorrelation}, which is estimated from the series itself.
     *
     * @param lag zero or more
     * @return one value for each row; by the default method NaN if no two values are that far apart
     * @throws IllegalArgumentException if the lag is negative
     */
    public double[] autocovariance(int lag) {
        if (lag < 0) {
            throw new IllegalArgumentException("The lag must be zero or more, but is " + lag + ".");
        }
        if (smoother == null && lag > 0) {
            double[] covariance = localVariance();
            double[] correlation = rows.atRows(
                    Circle.estimate(unitSeries, boundary, line -> new double[][] {LocalCorrelation.atLag(line, lag)})[
                            0]);
            Arrays.setAll(covariance, t -> covariance[t] * correlation[t]);
            return covariance;
        }
        AutocorrelationWavelets wavelets = AutocorrelationWavelets.of(wavelet);
        double[] sum = new double[unitSeries.length];
        for (int level = 1; level <= levels; level++) {
            Cancellation.check();
            if (lag < wavelet.width(level)) {
                addLevel(level, lag == 0 ? 1 : wavelets.values(level, lag)[lag], sum);
            }
        }
        return sum;
    }

    /**
     * Gives the local autocovariance divided by the local variance. By the default method it is the correlation of
     * values a lag apart, averaged over zero, constant, stepped and smooth curves, and lies within ±1.
     *
     * @param lag zero or more
     * @return one value for each row; NaN where the local variance is not positive, or the autocovariance is NaN
     * @throws IllegalArgumentException if the lag is negative
     */
    public double[] autocorrelation(int lag) {
        double[] correlation = autocovariance(lag);
        double[] variance = localVariance();
        Arrays.setAll(correlation, t -> variance[t] > 0 ? correlation[t] / variance[t] : Double.NaN);
        return correlation;
    }

    /**
     * Finds the times at which a level's power shifts. A stationary series gives none at least 95% of the time.
     *
     * @return the changes, by time and then level
     */
    public List<PowerChange> changes() {
        return ChangeFinder.find(rest(), wavelet, innerProducts(levels), curves, (row, level, before, after, score) -> {
            double steady = cycles == null ? 0 : cycles.variance()[row] * cycles.shares()[level - 1];
            return new PowerChange(row, level, powerScale * (before + steady), powerScale * (after + steady), score);
        });
    }

    /**
     * Gives pointwise intervals by a parametric bootstrap: Gaussian paths are drawn from this spectrum, and estimated
     * by the same method.
     *
     * @param confidence between 0 and 1, such as 0.95
     * @param replicates the number of paths, at least 2
     * @param seed fixes the paths
     * @param progress is told the share of the work that is done, on the calling thread
     * @return the intervals
     * @throws IllegalArgumentException if the confidence or the number of paths is not as described
     */
    public SpectrumIntervals intervals(double confidence, int replicates, long seed, DoubleConsumer progress) {
        double margin = Confidence.normalQuantile(Confidence.checked(confidence));
        if (replicates < 2) {
            throw new IllegalArgumentException("There must be at least 2 replicates, not " + replicates + ".");
        }
        double[][] matrix = innerProducts(curves.length);
        double[][] errors = new SpectrumBootstrap(wavelet, rows, curves, levels)
                .errors(path -> fit(rows.blanked(path), matrix), replicates, seed, progress);
        Arrays.setAll(errors, i -> Curves.scaled(errors[i], margin * Math.sqrt(powerScale)));
        return new SpectrumIntervals(this, rows, errors, smoother == null);
    }

    private double[][] innerProducts(int count) {
        return AutocorrelationWavelets.of(wavelet).innerProducts(count);
    }
}
