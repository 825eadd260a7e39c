package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Autocorrelations;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.local.LocalAutoregression;
import org.wavelets.core.stats.Sums;
import org.wavelets.core.work.Cancellation;

/** The account in which the series is an autoregression that changes with time, so that the levels move together. */
final class AutoregressiveFit {
    /** The autocovariances are tapered to zero at this lag. */
    private static final int MAX_LAGS = 4096;

    /** Truncation must not leave a band less than this share of the variance. */
    private static final double LEAST_SHARE = 1e-9;

    private static final int PROJECTION_SWEEPS = 30;

    private AutoregressiveFit() {}

    static Account of(LocalAutoregression model, Bands bands, Wavelet wavelet) {
        double[][] shapes = bandMeans(model, wavelet, bands.count(), Math.min(MAX_LAGS, 4 * bands.length()));
        double[][] means = inTime(shapes, model, bands);
        return new Account(
                inTime(nearestSpectrum(shapes, bands), model, bands), bands.logLikelihood(means), model.cost());
    }

    /**
     * Returns the log-likelihood by which the autoregression foretells the size of its prediction errors better than
     * a spectrum does. The errors are one more band, and the only one that tells a sharp peak from an octave of power.
     */
    static double advantage(LocalAutoregression model, double[][] spectrum, Bands bands, Wavelet wavelet) {
        int count = model.errorPower().length;
        double[][] filters = new double[model.cells()][];
        Arrays.setAll(filters, c -> {
            double[] filter = model.filter(c);
            return Curves.scaled(Autocorrelations.of(filter), Sums.dot(filter, filter));
        });
        double[] high = Autocorrelations.of(wavelet.waveletFilter());
        double[] low = Autocorrelations.of(wavelet.scalingFilter());
        double[] foretold = new double[count];
        for (int index = 0; index < spectrum.length; index++) {
            double[] gains = gains(filters, Autocorrelations.atLevel(high, low, index + 1, filters[0].length), count);
            double[] level = Curves.view(spectrum[index], count);
            Arrays.setAll(foretold, c -> foretold[c] + gains[c] * level[c]);
        }
        double[] noise =
                gains(filters, new double[] {bands.noise() + bands.band(0).floor()}, count);
        double[] own = Curves.view(model.errorVariance(), count);
        return Bands.logLikelihood(model.errorPower(), model.errorFreedom(), noise, own)
                - Bands.logLikelihood(model.errorPower(), model.errorFreedom(), noise, foretold);
    }

    /** Returns the variance that filters, given by their autocorrelations, leave of a series with these covariances. */
    private static double[] gains(double[][] filters, double[] covariances, int count) {
        double[] gains = new double[filters.length];
        for (int c = 0; c < gains.length; c++) {
            for (int lag = 0; lag < covariances.length; lag++) {
                gains[c] += (lag == 0 ? 1 : 2) * filters[c][lag] * covariances[lag];
            }
            gains[c] = Math.max(0, gains[c]);
        }
        return Curves.view(gains, count);
    }

    /** Returns Σ c(τ) Ψ_j(τ) by level and cell, for errors of unit variance. */
    private static double[][] bandMeans(LocalAutoregression model, Wavelet wavelet, int levels, int lags) {
        double[] high = Autocorrelations.of(wavelet.waveletFilter());
        double[] low = Autocorrelations.of(wavelet.scalingFilter());
        double[][] weights = new double[levels][0];
        double[][] means = new double[levels][model.cells()];
        double[] covariances = new double[lags];
        for (int c = 0; c < means[0].length; c++) {
            Cancellation.check();
            int used = model.autocovariances(c, covariances);
            for (int index = 0; index < levels; index++) {
                if (weights[index].length < used) {
                    weights[index] =
                            tapered(Autocorrelations.atLevel(high, low, index + 1, Math.min(lags, 2 * used)), lags);
                }
                double sum = 0;
                for (int lag = 0; lag < used; lag++) {
                    sum += weights[index][lag] * covariances[lag];
                }
                means[index][c] = Math.max(LEAST_SHARE * covariances[0], sum);
            }
        }
        return means;
    }

    /** Applies Parzen's window, which keeps the means positive. Each lag but 0 also stands for its negative. */
    private static double[] tapered(double[] wavelet, int lags) {
        for (int lag = 1; lag < wavelet.length; lag++) {
            double z = (double) lag / lags;
            wavelet[lag] *= 2 * (z < 0.5 ? 1 - 6 * z * z * (1 - z) : 2 * (1 - z) * (1 - z) * (1 - z));
        }
        return wavelet;
    }

    /** Multiplies curves by the error variance, on each level's cells. */
    private static double[][] inTime(double[][] shapes, LocalAutoregression model, Bands bands) {
        double[] variance = model.boundedErrorVariance(bands.band(0).power().length);
        double[][] curves = new double[shapes.length][];
        for (int index = 0; index < curves.length; index++) {
            double[] curve = Curves.resample(shapes[index], variance.length);
            Arrays.setAll(curve, c -> curve[c] * variance[c]);
            curves[index] = Curves.view(curve, bands.band(index).power().length);
        }
        return curves;
    }

    /** Returns the nearest spectrum that is never negative, scaled to the variance that the band means imply. */
    private static double[][] nearestSpectrum(double[][] means, Bands bands) {
        double[][] spectrum = new double[means.length][means[0].length];
        double[] column = new double[means.length];
        for (int c = 0; c < means[0].length; c++) {
            double variance = 0;
            for (int index = 0; index < column.length; index++) {
                column[index] = means[index][c] / (2 << index);
                variance += column[index];
            }
            for (int step = 0; step < PROJECTION_SWEEPS * column.length; step++) {
                Band band = bands.band(step % column.length);
                int index = band.level() - 1;
                column[index] = Math.max(0, column[index] + (means[index][c] - band.meanFor(column)) / band.own());
            }
            double fitted = 0;
            for (int index = 0; index < column.length; index++) {
                fitted += bands.band(index).meanFor(column) / (2 << index);
            }
            for (int index = 0; index < column.length; index++) {
                spectrum[index][c] = column[index] * variance / fitted;
            }
        }
        return spectrum;
    }
}
