package org.wavelets.core.lsw;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.Candidate.Curve;
import org.wavelets.core.lsw.CurveAverage.Model;
import org.wavelets.core.lsw.HaarFiszEstimator.Threshold;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Workers;

/**
 * The default spectrum estimator. Level j's periodogram has mean Σ A[j][i] S[i], so with the other levels held still
 * it is a noisy view of S[j] over a known background. Starting from a Haar-Fisz pilot, each level in turn is estimated
 * from that view. Arrays are indexed by level - 1, and each level has its own grid of cells.
 */
final class SpectrumFit {
    private static final double SWEEPS = 3;
    private static final double PILOT_CONSTANT = 0.7;
    private static final double TEMPER = 1;
    private static final double FLOOR = 1e-3;
    private static final double BLUR = 0.02;
    private static final double FINEST_CELL = 4;
    private static final int PILOT_SWEEPS = 8;

    private final int length;
    private final int levels;
    private final double[][] innerProducts;
    private final double[][] observed;
    private final double[] freedom;
    private final double[][] spectrum;
    private final double[][] jumps;
    private final double[][] modelWeights;
    private Curve volatility;

    private SpectrumFit(int length, double[][] innerProducts) {
        this.length = length;
        this.innerProducts = innerProducts;
        levels = innerProducts.length;
        observed = new double[levels][];
        freedom = new double[levels];
        spectrum = new double[levels][];
        jumps = new double[levels][];
        modelWeights = new double[levels][Model.values().length];
    }

    /** Returns each level's spectrum on its cells, for a series that is not constant. */
    static double[][] estimate(double[] series, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        SpectrumFit fit = new SpectrumFit(series.length, innerProducts);
        Pyramid pyramid = Pyramid.of(series, wavelet, fit.levels, boundary);
        double[] buffer = new double[series.length];
        for (int index = 0; index < fit.levels; index++) {
            fit.observe(index, LevelPower.next(pyramid, buffer, innerProducts));
        }
        return fit.solve(series);
    }

    private void observe(int index, LevelPower power) {
        double own = innerProducts[index][index];
        double finest = Math.min(length / 32.0, Math.max(FINEST_CELL, Math.min(32, length / 8192.0)));
        int count = Cells.count(length, finest * Math.max(1, (2 << index) / 16.0));
        observed[index] = Cells.scaled(Cells.resample(power.periodogram(), count), 1 / own);
        freedom[index] = length / (TEMPER * power.dispersion()) / count;
        spectrum[index] = new double[count];
        jumps[index] = new double[count];
    }

    private double[][] solve(double[] series) {
        Workers.forEach(2, task -> {
            if (task == 0) {
                volatility = PowerSmoother.onCells(Innovations.squared(series));
            } else {
                startFromPilot();
            }
        });
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int index = 0; index < levels; index++) {
                update(index);
            }
        }
        return spectrum;
    }

    /** Smooths each level, and minimises S'AS/2 - S'β over S ≥ 0 by projected Gauss-Seidel. */
    private void startFromPilot() {
        double[][] smooth = new double[levels][];
        for (int index = 0; index < levels; index++) {
            double threshold = PILOT_CONSTANT * Math.sqrt(2 * Math.log(length) / freedom[index]);
            RunningSums sums = new RunningSums(FiszShrinkage.mirrored(observed[index]));
            smooth[index] = new FiszShrinkage(Threshold.HARD, threshold).invariant(sums);
        }
        for (int sweep = 0; sweep < PILOT_SWEEPS; sweep++) {
            for (int index = 0; index < levels; index++) {
                double[] leakage = leakage(index);
                for (int c = 0; c < leakage.length; c++) {
                    spectrum[index][c] = Math.max(0, smooth[index][c] - leakage[c]);
                }
            }
        }
    }

    /** Returns what the other levels add to a level's periodogram, in units of its spectrum. */
    private double[] leakage(int index) {
        double[] leakage = new double[observed[index].length];
        for (int other = 0; other < levels; other++) {
            if (other != index) {
                double share = innerProducts[index][other] / innerProducts[index][index];
                Cells.addScaled(leakage, Cells.resample(spectrum[other], leakage.length), share);
            }
        }
        return leakage;
    }

    private void update(int index) {
        double[] power = observed[index];
        int count = power.length;
        if (Cells.max(power) == 0) {
            Arrays.fill(spectrum[index], 0);
            return;
        }
        CurveAverage models = new CurveAverage(new CellPower(power, background(index), freedom[index]));
        double[] common = Cells.resample(volatility.mean(), count);
        models.addFixed(Model.ZERO, new double[count]);
        models.addFixed(Model.WHITE, Cells.scaled(common, 1.0 / (2 << index)));
        models.addScaled(Model.COMMON, common);
        if (index > 0) {
            models.addFixed(Model.FLAT, Cells.scaled(Cells.resample(spectrum[index - 1], count), 0.5));
        }
        models.addSharedJumps(jumpsElsewhere(index));
        Curve curve = models.average(ModelPriors.learnt(modelWeights, index));
        spectrum[index] = curve.mean();
        jumps[index] = curve.jumps();
        modelWeights[index] = models.modelWeights();
    }

    private double[] background(int index) {
        double[] power = observed[index];
        double[] background = leakage(index);
        double floor = FLOOR * Cells.smallestPositive(power);
        int reach = (int) Math.ceil((2 << index) * (double) power.length / length);
        RunningSums sums = new RunningSums(power);
        for (int c = 0; c < power.length; c++) {
            // A wavelet spreads power over its own width, so a quiet stretch is never silent beside a loud one.
            double nearby = sums.mean(Math.max(0, c - reach), Math.min(power.length, c + reach + 1));
            background[c] = Math.max(background[c], floor + BLUR * nearby);
        }
        return background;
    }

    private double[] jumpsElsewhere(int index) {
        double[] total = new double[observed[index].length];
        for (int other = 0; other < levels; other++) {
            double[] seen = other == index ? volatility.jumps() : jumps[other];
            Cells.addScaled(total, Cells.resample(seen, total.length), (double) seen.length / total.length);
        }
        return total;
    }
}
