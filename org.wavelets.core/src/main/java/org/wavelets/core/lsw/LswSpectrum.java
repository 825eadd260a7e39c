package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.changes.ChangeFinder;
import org.wavelets.core.lsw.fit.SpectrumFit;
import org.wavelets.core.lsw.noise.LevelPeriodogram;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * An estimate of the evolutionary wavelet spectrum S<sub>j</sub>(t) of a locally stationary wavelet process: the part
 * of the variance at time t that belongs to level j. The {@link Periodogram} at level j has the mean
 * &Sigma;<sub>i</sub> A<sub>ji</sub> S<sub>i</sub>(t), and white noise of unit variance has S<sub>j</sub> =
 * 2<sup>-j</sup>.
 *
 * <p>Where the length allows, levels beyond those asked for are estimated too, so that their power is not mistaken for
 * the last level's.
 */
public final class LswSpectrum {
    private static final int LEAST_FITTED_LEVELS = 10;
    private static final int GUARD_LEVELS = 2;

    private final Wavelet wavelet;
    private final int levels;

    /** The series without its offset, scaled to a largest size of 1; everything below is in its units. */
    private final double[] unitSeries;

    private final double powerScale;
    private final Estimator estimator;

    /** Every fitted level, each on a grid of equal cells. */
    private final double[][] curves;

    /** Gives the fitted levels of a series of about unit size. */
    @FunctionalInterface
    private interface Estimator {
        double[][] fit(double[] series, double[][] innerProducts);
    }

    private LswSpectrum(double[] series, Wavelet wavelet, int levels, Estimator estimator) {
        this.wavelet = wavelet;
        this.estimator = estimator;
        unitSeries = CircularSeries.periodic(series).values();
        if (levels < 1 || levels > Modwt.maxLevel(series.length)) {
            throw new IllegalArgumentException("A series of length " + series.length + " supports "
                    + Modwt.maxLevel(series.length) + " levels, but " + levels + " were asked for.");
        }
        this.levels = levels;
        double size = Math.max(Curves.max(unitSeries), -Curves.min(unitSeries));
        powerScale = size * size;
        int fitted = Math.min(Modwt.maxLevel(series.length), Math.max(LEAST_FITTED_LEVELS, levels + GUARD_LEVELS));
        if (size == 0) {
            curves = new double[fitted][1];
        } else {
            Curves.divide(unitSeries, size);
            curves = estimator.fit(unitSeries, innerProducts(fitted));
        }
    }

    /**
     * Estimates the spectrum by the default method, which needs no tuning and is never negative. Each level is the
     * posterior mean over empty, constant, stepped and drifting curves, given what the other levels leak into its
     * periodogram. The result scales with the square of the data and, with a periodic boundary, shifts with them.
     *
     * @param series at least two values, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Modwt#maxLevel(int)}
     * @param boundary how the series continues beyond its ends
     * @return the estimate
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static LswSpectrum of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        return new LswSpectrum(series, wavelet, levels, (values, matrix) -> switch (boundary) {
            case REFLECT -> SpectrumFit.estimate(values, wavelet, boundary, matrix);
            case PERIODIC ->
                Circle.estimate(
                        values, cut -> SpectrumFit.estimate(Circle.rotated(values, cut), wavelet, boundary, matrix));
        });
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
        return new LswSpectrum(series, wavelet, levels, (values, matrix) -> {
            Pyramid pyramid = Pyramid.of(values, wavelet, matrix.length, boundary);
            double[][] power = new double[matrix.length][];
            Arrays.setAll(power, index -> Periodogram.fromCoefficients(pyramid.next(), index + 1));
            Workers.forEach(power.length, index -> power[index] = smoother.smooth(power[index]));
            correct(power, matrix);
            return power;
        });
    }

    private static void correct(double[][] power, double[][] matrix) {
        double[][] inverse = new LUDecomposition(new Array2DRowRealMatrix(matrix))
                .getSolver()
                .getInverse()
                .getData();
        double[] column = new double[power.length];
        for (int t = 0; t < power[0].length; t++) {
            if (t % (1 << 14) == 0) {
                Cancellation.check();
            }
            for (int i = 0; i < column.length; i++) {
                column[i] = power[i][t];
            }
            for (int j = 0; j < column.length; j++) {
                double sum = 0;
                for (int i = 0; i < column.length; i++) {
                    sum += inverse[j][i] * column[i];
                }
                power[j][t] = sum;
            }
        }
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
        double[] curve = curves[LevelNumber.checked(level, levels) - 1];
        Arrays.fill(target, 0);
        Curves.addInterpolated(target, Curves.scaled(curve, powerScale));
        return target;
    }

    /** {@return the sum of the levels for each row: the local variance at periods up to 2^(levels + 1)} */
    public double[] localVariance() {
        return autocovariance(0);
    }

    /**
     * Gives the local autocovariance &Sigma;<sub>j</sub> S<sub>j</sub>(t) &Psi;<sub>j</sub>(lag).
     *
     * @param lag zero or more
     * @return one value for each row
     * @throws IllegalArgumentException if the lag is negative
     */
    public double[] autocovariance(int lag) {
        if (lag < 0) {
            throw new IllegalArgumentException("The lag must be zero or more, but is " + lag + ".");
        }
        AutocorrelationWavelets wavelets = AutocorrelationWavelets.of(wavelet);
        double[] sum = new double[unitSeries.length];
        for (int level = 1; level <= levels; level++) {
            Cancellation.check();
            if (lag < wavelet.width(level)) {
                double weight = lag == 0 ? 1 : wavelets.values(level, lag)[lag];
                Curves.addInterpolated(sum, Curves.scaled(curves[level - 1], powerScale * weight));
            }
        }
        return sum;
    }

    /**
     * Gives the local autocovariance divided by the local variance.
     *
     * @param lag zero or more
     * @return one value for each row; NaN where the local variance is not positive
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
        double[][] matrix = innerProducts(levels);
        ChangeFinder finder = new ChangeFinder(unitSeries.length, matrix);
        // Wrapping round would show a difference between the two ends as a change.
        Pyramid pyramid = Pyramid.of(unitSeries, wavelet, levels, Boundary.REFLECT);
        double[] buffer = new double[unitSeries.length];
        for (int level = 1; level <= levels; level++) {
            finder.observe(level, LevelPeriodogram.of(pyramid.next(buffer), level, matrix), curves[level - 1]);
        }
        return finder.changes(powerScale, PowerChange::new);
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
        double[][] errors = powerScale == 0
                ? new double[levels + 1][1]
                : new SpectrumBootstrap(wavelet, unitSeries.length, curves, levels)
                        .errors(path -> estimator.fit(path, matrix), replicates, seed, progress);
        Arrays.setAll(errors, i -> Curves.scaled(errors[i], margin * Math.sqrt(powerScale)));
        return new SpectrumIntervals(this, errors);
    }

    private double[][] innerProducts(int count) {
        return AutocorrelationWavelets.of(wavelet).innerProducts(count);
    }
}
