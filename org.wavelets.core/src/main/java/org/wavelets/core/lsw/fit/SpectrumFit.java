package org.wavelets.core.lsw.fit;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.local.LocalAutoregression;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.gap.Imputation;
import org.wavelets.core.work.Workers;

/**
 * The default spectrum estimator. It blends two accounts by their evidence: each level goes its own way, or all follow
 * from a changing autoregression. Arrays are indexed by level - 1.
 */
public final class SpectrumFit {
    /** The bands overlap, so their log-likelihood counts the same data about this many times. */
    private static final double OVERLAP = 1.5;

    /** Neither account is exact, and their errors partly cancel, so their log odds are divided by this. */
    private static final double DOUBT = 8;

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
                2, i -> accounts[i] = i == 0 ? LevelwiseFit.of(bands) : AutoregressiveFit.of(model, bands, wavelet));
        Account separate = accounts[0];
        Account joint = accounts[1];
        double advantage = joint.logLikelihood()
                - separate.logLikelihood()
                + AutoregressiveFit.advantage(model, separate.spectrum(), bands, wavelet);
        return blend(separate, joint, (advantage / OVERLAP - joint.cost() + separate.cost()) / DOUBT);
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
