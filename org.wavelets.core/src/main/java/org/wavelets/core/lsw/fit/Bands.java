package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import java.util.Optional;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.lsw.noise.LevelPeriodogram;
import org.wavelets.core.lsw.smooth.FiszShrinkage;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * A series' periodogram, each level averaged on its own grid of cells, and how a spectrum shows in it: band b has the
 * mean Σ A[b][j] S[j]. An index is a level less 1.
 */
final class Bands {
    /** Rows to a cell at the four finest levels; each coarser level doubles it. Long series get wider cells. */
    private static final double FINEST_CELL = 4;

    private static final int WIDER_FROM = 4096;
    private static final double WIDEST_FINEST_CELL = 48;
    private static final double USUAL_CELLS = 8192;

    /** The leakage into a band is taken as known, but is estimated, which adds about a tenth to the variance. */
    private static final double LEAKAGE_VARIANCE_INFLATION = 1.1;

    /** How far a wavelet spreads its power to either side, as a share of 2^j. */
    private static final double WAVELET_REACH = 0.5;

    private static final int FAR_LEVELS = 3;
    private static final double FAR_SHARE = 15;
    private static final double PILOT_CONSTANT = 0.6;
    private static final int PILOT_SWEEPS = 4;

    private final int length;
    private final Band[] bands;
    private final Band[] notches;
    private final double[] means;

    /** Each band after translation-invariant Haar-Fisz thresholding. */
    private final double[][] smooth;

    Bands(double[] series, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        length = series.length;
        bands = new Band[innerProducts.length];
        notches = new Band[bands.length];
        double finest = finestCell(length);
        Pyramid pyramid = Pyramid.of(series, wavelet, bands.length, boundary);
        double[] buffer = new double[length];
        for (int level = 1; level <= bands.length; level++) {
            int cells = Curves.count(length, finest * Math.max(1, (1 << level) / 16.0));
            pyramid.next(buffer);
            double[] notch = NotchBand.exists(wavelet, level, length) ? NotchBand.power(buffer, level, cells) : null;
            LevelPeriodogram power = LevelPeriodogram.of(buffer, level, innerProducts);
            double freedom = length / (LEAKAGE_VARIANCE_INFLATION * power.dispersion());
            bands[level - 1] =
                    new Band(level, Curves.resample(power.periodogram(), cells), innerProducts[level - 1], freedom);
            notches[level - 1] = notch == null ? null : NotchBand.of(notch, bands[level - 1]);
        }
        means = Arrays.stream(bands)
                .mapToDouble(band -> Curves.mean(band.power()))
                .toArray();
        smooth = new double[bands.length][];
        Workers.forEach(bands.length, index -> smooth[index] = smoothed(bands[index]));
    }

    private static double finestCell(int length) {
        return length < WIDER_FROM
                ? Math.min(length / 32.0, FINEST_CELL)
                : Math.max(2 * FINEST_CELL, Math.min(WIDEST_FINEST_CELL, length / USUAL_CELLS));
    }

    private double[] smoothed(Band band) {
        int cells = band.power().length;
        double threshold = PILOT_CONSTANT * Math.sqrt(2 * Math.log(length) * cells / band.freedom());
        RunningSums sums = new RunningSums(FiszShrinkage.mirrored(band.power()));
        return Arrays.copyOf(new FiszShrinkage(true, threshold).invariant(sums), cells);
    }

    int count() {
        return bands.length;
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
     * Returns the S ≥ 0 whose autocovariance is nearest to that of the smoothed bands β: the minimum of S'AS/2 - S'β,
     * by projected Gauss-Seidel.
     *
     * @param sparse whether further sweeps empty a level wherever the others explain most of its band
     */
    double[][] pilot(boolean sparse) {
        double[][] spectrum = new double[bands.length][];
        Arrays.setAll(spectrum, index -> new double[smooth[index].length]);
        for (int sweep = 0; sweep < 2 * PILOT_SWEEPS; sweep++) {
            Cancellation.check();
            for (int index = 0; index < bands.length; index++) {
                double[] leakage = leakage(bands[index], others(index, spectrum, false));
                for (int c = 0; c < leakage.length; c++) {
                    double excess = smooth[index][c] - leakage[c];
                    double least = sparse && sweep >= PILOT_SWEEPS ? leakage[c] : 0;
                    spectrum[index][c] = excess > least ? excess / bands[index].own() : 0;
                }
            }
        }
        return spectrum;
    }

    /** Returns a curve as it shows through a level's wavelets. */
    double[] spread(double[] curve, int index) {
        return blurred(curve, index, WAVELET_REACH);
    }

    /** Returns moving means that reach a multiple of a level's shortest period to either side. */
    double[] blurred(double[] curve, int index, double periods) {
        return Curves.blurred(curve, periods * (2 << index) * curve.length / length);
    }

    /** Returns the other levels on one level's cells, with that level empty. They must not be changed. */
    double[][] others(int index, double[][] spectrum, boolean spread) {
        int count = smooth[index].length;
        double[][] others = new double[bands.length][];
        for (int other = 0; other < others.length; other++) {
            if (other == index) {
                others[other] = new double[count];
            } else {
                double[] curve = Curves.view(spectrum[other], Math.min(count, spectrum[other].length));
                others[other] = Curves.view(spread ? spread(curve, Math.max(index, other)) : curve, count);
            }
        }
        return others;
    }

    /**
     * Returns what some levels add to a band. Far coarser levels cannot follow a sudden quiet, and would seem to
     * explain all that is left in it, so their share of the band is held to a multiple of their mean share.
     */
    double[] leakage(Band band, double[][] levels) {
        int index = band.level() - 1;
        double[] near = new double[levels[0].length];
        double[] far = new double[near.length];
        for (int other = 0; other < levels.length; other++) {
            Curves.addScaled(other < index + FAR_LEVELS ? near : far, levels[other], band.innerProducts()[other]);
        }
        double share = means[index] == 0 ? 0 : FAR_SHARE * Curves.mean(far) / means[index];
        double[] local = Curves.view(smooth[index], near.length);
        for (int c = 0; c < near.length; c++) {
            double most = share * local[c];
            near[c] += far[c] < most ? far[c] : most;
        }
        return near;
    }
}
