package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.local.LocalAutoregression;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.lsw.smooth.CellPower;
import org.wavelets.core.lsw.smooth.FittedCurve;
import org.wavelets.core.lsw.smooth.PowerModels;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.gap.Imputation;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * The default spectrum estimator. It blends two accounts by their evidence: each level goes its own way, or all follow
 * from a changing autoregression. Arrays are indexed by level - 1.
 */
public final class SpectrumFit {
    /** The cells in each sweep over the levels. All but the last only learn what leaks where, which takes few. */
    private static final int[] SWEEP_CELLS = {512, 2048, Integer.MAX_VALUE};

    /** The bands overlap, so their log-likelihood counts the same data about this many times. */
    private static final double OVERLAP = 1.5;

    /** Neither account is exact, and their errors partly cancel, so their log odds are divided by this. */
    private static final double DOUBT = 10;

    /** The levels may lack this share of the variance by chance. More comes from a tone, which no level resembles. */
    private static final double VARIANCE_SLACK = 0.05;

    private SpectrumFit() {}

    /** Returns each level's spectrum on cells of the observed rows, for a series of about unit size. */
    public static double[][] estimate(double[] series, Wavelet wavelet, Boundary boundary, double[][] innerProducts) {
        ObservedRows rows = new ObservedRows(series);
        double[] complete = Imputation.of(series);
        Ties ties = Ties.of(rows.kept(series));
        Bands[] bands = new Bands[1];
        LocalAutoregression[] model = new LocalAutoregression[1];
        Workers.forEach(2, task -> {
            if (task == 0) {
                bands[0] = new Bands(complete, rows, ties, wavelet, boundary, innerProducts);
            } else {
                model[0] = new LocalAutoregression(complete, rows, ties);
            }
        });
        return estimate(bands[0], model[0], wavelet);
    }

    private static double[][] estimate(Bands bands, LocalAutoregression model, Wavelet wavelet) {
        bands.addDispersion(bands.length() / model.errorFreedom() - 1);
        Account[] accounts = new Account[2];
        Workers.forEach(
                2, i -> accounts[i] = i == 0 ? levelByLevel(bands) : AutoregressiveFit.of(model, bands, wavelet));
        Account separate = accounts[0];
        Account joint = accounts[1];
        double advantage = joint.logLikelihood()
                - separate.logLikelihood()
                + AutoregressiveFit.advantage(model, separate.spectrum(), bands, wavelet);
        return blend(separate, joint, (advantage / OVERLAP - joint.cost() + separate.cost()) / DOUBT);
    }

    private static Account levelByLevel(Bands bands) {
        double[][] spectrum = bands.pilot();
        double[][] jumps = new double[spectrum.length][1];
        double[] costs = new double[spectrum.length];
        for (int cells : SWEEP_CELLS) {
            for (int index = 0; index < spectrum.length; index++) {
                Cancellation.check();
                if (bands.mean(index) > 0) {
                    CellPower view = new LevelView(bands, index, spectrum).pooled();
                    int count = Math.min(cells, view.count());
                    FittedCurve fit = PowerModels.ofLevel(view.binned(count), jumpsElsewhere(jumps, index, count));
                    jumps[index] = fit.jumps();
                    spectrum[index] = fit.values();
                    costs[index] = fit.cost();
                }
            }
        }
        double[][] means = new double[spectrum.length][];
        for (int index = 0; index < means.length; index++) {
            means[index] = bands.band(index).leakage(bands.others(index, spectrum));
            Curves.addScaled(
                    means[index],
                    Curves.view(spectrum[index], means[index].length),
                    bands.band(index).own());
        }
        restoreVariance(bands, means, spectrum);
        return new Account(
                spectrum, bands.logLikelihood(means), Arrays.stream(costs).sum());
    }

    /** Gives the strongest level what the fitted bands clearly lack of the series' variance, Σ β_j / 2^j. */
    private static void restoreVariance(Bands bands, double[][] means, double[][] spectrum) {
        double lack = 0;
        for (int index = 0; index < means.length; index++) {
            lack += ((1 - VARIANCE_SLACK) * bands.mean(index) - Curves.mean(means[index])) / (2L << index);
        }
        double[] sizes = Arrays.stream(spectrum).mapToDouble(Curves::mean).toArray();
        int strongest = Curves.indexOfLargest(sizes);
        if (lack > 0 && sizes[strongest] > 0) {
            spectrum[strongest] = Curves.scaled(spectrum[strongest], 1 + lack / sizes[strongest]);
        }
    }

    private static double[] jumpsElsewhere(double[][] jumps, int index, int count) {
        double[] sum = new double[count];
        for (int other = 0; other < jumps.length; other++) {
            if (other != index) {
                Curves.addScaled(sum, Curves.view(jumps[other], count), (double) jumps[other].length / count);
            }
        }
        return sum;
    }

    private static double[][] blend(Account separate, Account joint, double logOdds) {
        double share = 1 / (1 + Math.exp(-logOdds));
        double[][] blend = new double[joint.spectrum().length][];
        for (int index = 0; index < blend.length; index++) {
            blend[index] = Curves.scaled(joint.spectrum()[index], share);
            Curves.addScaled(blend[index], separate.spectrum()[index], 1 - share);
        }
        return blend;
    }
}
