package org.wavelets.core.lsw;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.HaarFiszEstimator.Threshold;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * A series' periodogram, each level averaged on its own grid of cells. Band b has the mean Σ A[b][j] S[j], so with the
 * other levels held still, it and its neighbours are noisy views of one level's spectrum over a known background.
 * Arrays are indexed by level - 1.
 */
final class Bands {
    /** Rows to a cell at the four finest levels; each coarser level doubles it. Long series get wider cells. */
    private static final double FINEST_CELL = 4;

    private static final double WIDEST_FINEST_CELL = 48;
    private static final double USUAL_CELLS = 8192;

    /** Allows for the uncertainty of a view's background. */
    private static final double TEMPER = 1.1;

    /** Beside its own band, a level is seen in this many finer ones and in the next coarser one. */
    private static final int FINER_BANDS = 3;

    /** A neighbouring band is correlated with the level's own, so it counts this much; further ones count less. */
    private static final double TRUST = 0.35;

    private static final double TRUST_DECAY = 0.8;

    /** A band that disagrees with the level's own by this many standard errors loses half its weight. */
    private static final double TOLERATED = 3;

    /** How far a wavelet spreads its power to either side, as a share of 2^j. */
    private static final double SPREAD = 0.5;

    /** The share of the nearby power that is added to the data and the background alike. */
    private static final double HAZE = 0.02;

    /** The same for the strongest band's mean power, when whole spectra are compared. */
    private static final double COMPARISON_NOISE = 0.01;

    /** The smallest power worth telling from none, as a share of the background. */
    private static final double NOTICEABLE = 0.1;

    private static final double PILOT_CONSTANT = 0.7;
    private static final int PILOT_SWEEPS = 6;

    private final int length;
    private final double[][] innerProducts;
    private final double[][] power;

    /** The degrees of freedom of each whole band. */
    private final double[] freedom;

    private final double[] floors;

    Bands(double[] series, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        this.innerProducts = innerProducts;
        length = series.length;
        power = new double[innerProducts.length][];
        freedom = new double[power.length];
        floors = new double[power.length];
        double finest =
                Math.max(Math.min(length / 32.0, FINEST_CELL), Math.min(WIDEST_FINEST_CELL, length / USUAL_CELLS));
        Pyramid pyramid = Pyramid.of(series, wavelet, power.length, boundary);
        double[] buffer = new double[length];
        for (int band = 0; band < power.length; band++) {
            LevelPower level = LevelPower.next(pyramid, buffer, innerProducts);
            power[band] = Cells.resample(buffer, Cells.count(length, finest * Math.max(1, (2 << band) / 16.0)));
            floors[band] = CellPower.floor(power[band]);
            freedom[band] = length / (TEMPER * level.dispersion());
        }
    }

    boolean isSilent(int band) {
        return Cells.max(power[band]) == 0;
    }

    /**
     * Smooths each band by translation-invariant Haar-Fisz thresholding, and finds the S ≥ 0 whose autocovariance is
     * nearest to theirs: the minimum of S'AS/2 - S'β, by projected Gauss-Seidel.
     */
    double[][] pilot() {
        double[][] smooth = new double[power.length][];
        double[][] spectrum = new double[power.length][];
        Workers.forEach(power.length, band -> {
            double threshold = PILOT_CONSTANT * Math.sqrt(2 * Math.log(length) * power[band].length / freedom[band]);
            RunningSums sums = new RunningSums(FiszShrinkage.mirrored(power[band]));
            smooth[band] = new FiszShrinkage(Threshold.HARD, threshold).invariant(sums);
            spectrum[band] = new double[power[band].length];
        });
        for (int sweep = 0; sweep < PILOT_SWEEPS; sweep++) {
            Cancellation.check();
            for (int index = 0; index < power.length; index++) {
                double[] leakage = leakage(index, others(index, spectrum, false));
                for (int c = 0; c < leakage.length; c++) {
                    spectrum[index][c] = Math.max(0, smooth[index][c] - leakage[c]) / innerProducts[index][index];
                }
            }
        }
        return spectrum;
    }

    /**
     * Returns one view of a level, given the others: the bands that it shows in, each weighted by its precision at the
     * level's present estimate.
     */
    CellPower view(int index, double[][] spectrum) {
        double[][] others = others(index, spectrum, true);
        CellPower own = view(index, index, others);
        int count = own.count();
        double[] reference = Cells.blurred(spectrum[index], 2.0 * (2 << index) * count / length);
        Cells.addScaled(reference, own.background(), NOTICEABLE);
        double[] observed = new double[count];
        double[] background = new double[count];
        double[] precision = new double[count];
        for (int band = Math.max(0, index - FINER_BANDS); band <= Math.min(power.length - 1, index + 1); band++) {
            CellPower view = band == index ? own : view(band, index, others);
            double trust = band == index ? 1 : TRUST * Math.pow(TRUST_DECAY, Math.abs(index - band) - 1);
            trust /= 1 + Math.pow(disagreement(own, view, reference) / TOLERATED, 4);
            for (int c = 0; c < count; c++) {
                double weight = trust / view.variance(c, reference[c]);
                observed[c] += weight * view.observed()[c];
                background[c] += weight * view.background()[c];
                precision[c] += weight;
            }
        }
        double[] cellFreedom = new double[count];
        for (int c = 0; c < count; c++) {
            observed[c] /= precision[c];
            background[c] /= precision[c];
            double mean = reference[c] + background[c];
            cellFreedom[c] = 2 * precision[c] * mean * mean;
        }
        return new CellPower(observed, background, cellFreedom);
    }

    /** Returns by how many standard errors two views differ on a level's power, as they do for a pure tone. */
    private static double disagreement(CellPower one, CellPower other, double[] reference) {
        double sum = 0;
        double total = 0;
        for (int c = 0; c < reference.length; c++) {
            double precision = 1 / (one.variance(c, reference[c]) + other.variance(c, reference[c]));
            sum += precision * (one.excess(c) - other.excess(c));
            total += precision;
        }
        return sum / Math.sqrt(total);
    }

    /**
     * Returns the log-likelihood of a spectrum, taking the bands as independent. A little noise is added to the data
     * and the model alike, or the faint tails of wavelets in silent stretches and empty bands would decide it.
     */
    double logLikelihood(double[][] spectrum) {
        double sum = 0;
        double strongest = 0;
        for (int index = 0; index < power.length; index++) {
            strongest = Math.max(strongest, Cells.mean(power[index]));
            if (!isSilent(index)) {
                CellPower view = view(index, index, others(index, spectrum, true));
                double[] added = Cells.filled(view.count(), COMPARISON_NOISE * strongest / innerProducts[index][index]);
                Cells.addScaled(view.observed(), added, 1);
                Cells.addScaled(view.background(), added, 1);
                sum += view.logLikelihood(spectrum[index], 1);
            }
        }
        return sum;
    }

    /** Returns one band on a level's cells, in units of that level's spectrum. */
    private CellPower view(int band, int index, double[][] others) {
        int count = power[index].length;
        double unit = 1 / innerProducts[band][index];
        double[] observed = Cells.scaled(Cells.resample(power[band], count), unit);
        double[] background = Cells.scaled(leakage(band, others), unit);
        double floor = floors[index] / innerProducts[index][index];
        // A wavelet spreads power over its own width, so contrasts beyond a limit say nothing more about its place.
        double[] nearby = Cells.blurred(observed, (2 << index) * (double) count / length);
        for (int c = 0; c < count; c++) {
            double added = floor + HAZE * nearby[c];
            observed[c] += added;
            background[c] += added;
        }
        return new CellPower(observed, background, Cells.filled(count, freedom[band] / count));
    }

    /** Returns the other levels on one level's cells, with that level empty. */
    private double[][] others(int index, double[][] spectrum, boolean spread) {
        int count = power[index].length;
        double[][] others = new double[power.length][];
        for (int other = 0; other < others.length; other++) {
            double[] curve = other == index ? new double[1] : spectrum[other];
            if (curve.length > count) {
                curve = Cells.resample(curve, count);
            }
            if (spread) {
                curve = Cells.blurred(curve, SPREAD * (2 << Math.max(index, other)) * curve.length / length);
            }
            others[other] = Cells.resample(curve, count);
        }
        return others;
    }

    private double[] leakage(int band, double[][] others) {
        double[] leakage = new double[others[0].length];
        for (int other = 0; other < others.length; other++) {
            Cells.addScaled(leakage, others[other], innerProducts[band][other]);
        }
        return leakage;
    }
}
