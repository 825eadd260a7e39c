package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.noise.LevelPeriodogram;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.lsw.smooth.CellPower;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Cancellation;

/**
 * A series' periodogram, each level averaged on its own grid of cells, and how a spectrum shows in it: band b has the
 * mean Σ A[b][j] S[j]. An index is a level less 1.
 */
final class Bands {
    /** Rows to a cell at the four finest levels; each coarser level doubles it. A short series gets 32 cells. */
    private static final double FINEST_CELL = 4;

    /** The noise that is added when accounts are compared, as a share of the strongest band. */
    private static final double NOISE_FLOOR_SHARE = 0.03;

    private static final int PILOT_SWEEPS = 8;

    private final int length;
    private final Band[] bands;
    private final Band[] notches;
    private final double[] means;

    Bands(double[] series, ObservedRows rows, Ties ties, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        length = rows.count();
        bands = new Band[innerProducts.length];
        notches = new Band[bands.length];
        double finest = Math.min(length / 32.0, Math.max(FINEST_CELL, Curves.leastWidth(length)));
        Pyramid pyramid = Pyramid.of(series, wavelet, bands.length, boundary);
        double[] buffer = new double[series.length];
        for (int level = 1; level <= bands.length; level++) {
            int cells = Curves.count(length, finest * Math.max(1, (1 << level) / 16.0));
            pyramid.next(buffer);
            double[] notch =
                    NotchBand.exists(wavelet, level, length) ? NotchBand.power(buffer, rows, level, cells) : null;
            LevelPeriodogram power = LevelPeriodogram.of(rows.kept(buffer), level, innerProducts, ties);
            double[] averaged = Curves.resample(power.periodogram(), cells);
            double freedom = length / power.dispersion();
            bands[level - 1] = new Band(
                    level, averaged, innerProducts[level - 1], freedom, power.floor() + CellPower.floor(averaged));
            notches[level - 1] = notch == null ? null : NotchBand.of(notch, bands[level - 1]);
        }
        means = Arrays.stream(bands)
                .mapToDouble(band -> Curves.mean(band.power()))
                .toArray();
    }

    /** Allows for heavy tails, which add the same number of rows to a degree of freedom in every band. */
    void addDispersion(double rows) {
        for (Band[] kind : List.of(bands, notches)) {
            Arrays.setAll(
                    kind,
                    i -> kind[i] == null ? null : kind[i].withFreedom(1 / (1 / kind[i].freedom() + rows / length)));
        }
    }

    int count() {
        return bands.length;
    }

    int length() {
        return length;
    }

    /**
     * Returns the log-likelihood of the bands' means, taking the bands as independent. A little noise is added to data
     * and model alike, or the faint tails of wavelets in silent stretches and empty bands would decide a comparison.
     */
    double logLikelihood(double[][] fitted) {
        double sum = 0;
        for (int index = 0; index < bands.length; index++) {
            Band band = bands[index];
            double[] noise = Curves.filled(fitted[index].length, noise() + band.floor());
            sum += logLikelihood(band.power(), band.freedom(), noise, fitted[index]);
        }
        return sum;
    }

    /** Returns the log-likelihood of one band's mean, with noise added to both. */
    static double logLikelihood(double[] power, double freedom, double[] noise, double[] fitted) {
        double[] observed = power.clone();
        Curves.addScaled(observed, noise, 1);
        return new CellPower(observed, noise, Curves.filled(power.length, freedom / power.length))
                .logLikelihood(fitted);
    }

    /** Returns the variance of the white noise that is added when accounts are compared. */
    double noise() {
        return NOISE_FLOOR_SHARE * Curves.max(means) + Double.MIN_NORMAL;
    }

    Band band(int index) {
        return bands[index];
    }

    Optional<Band> notch(int index) {
        return Optional.ofNullable(notches[index]);
    }

    double mean(int index) {
        return means[index];
    }

    /**
     * Returns a first spectrum: the minimum of S'AS/2 - S'β over S ≥ 0, by projected Gauss-Seidel. For a band with ν
     * degrees of freedom, β is its moving mean over √ν of them to either side.
     */
    double[][] pilot() {
        double[][] smooth = new double[bands.length][];
        double[][] spectrum = new double[bands.length][];
        for (int index = 0; index < bands.length; index++) {
            double[] power = bands[index].power();
            smooth[index] = Curves.blurred(power, power.length / Math.sqrt(bands[index].freedom()));
            spectrum[index] = new double[power.length];
        }
        for (int sweep = 0; sweep < PILOT_SWEEPS; sweep++) {
            Cancellation.check();
            for (int index = 0; index < bands.length; index++) {
                double[] leakage = bands[index].leakage(others(index, spectrum));
                for (int c = 0; c < leakage.length; c++) {
                    spectrum[index][c] = Math.max(0, smooth[index][c] - leakage[c]) / bands[index].own();
                }
            }
        }
        return spectrum;
    }

    /** Returns a curve's mean over two of a level's periods to either side, which is steady enough to weigh by. */
    double[] surroundings(double[] curve, int index) {
        return Curves.blurred(curve, 2.0 * (2L << index) * curve.length / length);
    }

    /** Returns the other levels on one level's cells, with that level empty. They must not be changed. */
    double[][] others(int index, double[][] spectrum) {
        int count = bands[index].power().length;
        double[][] others = new double[bands.length][];
        for (int other = 0; other < others.length; other++) {
            others[other] = other == index ? new double[count] : Curves.view(spectrum[other], count);
        }
        return others;
    }
}
