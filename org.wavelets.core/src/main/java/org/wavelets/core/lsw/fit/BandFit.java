package org.wavelets.core.lsw.fit;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.CellPower;

/**
 * Holds a whole spectrum against the bands. A little noise is added to the data and the model alike, or the faint
 * tails of wavelets in silent stretches and empty bands would decide the comparison.
 */
final class BandFit {
    /** That noise, as a share of the strongest band up to the one at hand. */
    private static final double NOISE_FLOOR_SHARE = 0.01;

    /** The chi-square of the bands' means at which half the correction of the variance is made. */
    private static final double HALF_CORRECTION_CHI_SQUARE = 20;

    private static final double MAX_CORRECTION = 2.5;

    private BandFit() {}

    /**
     * Returns the log-likelihood of a spectrum, taking the bands as independent.
     *
     * @param sharp whether the levels are sharper than their bands, and have to be spread to match them
     */
    static double logLikelihood(Bands bands, double[][] spectrum, boolean sharp) {
        double sum = 0;
        double strongest = 0;
        for (int index = 0; index < bands.count(); index++) {
            strongest = Math.max(strongest, bands.mean(index));
            if (bands.mean(index) > 0) {
                CellPower view = new LevelView(bands, index, spectrum).own();
                double[] noise = Curves.filled(
                        view.count(),
                        NOISE_FLOOR_SHARE * strongest / bands.band(index).own());
                Curves.addScaled(view.observed(), noise, 1);
                Curves.addScaled(view.background(), noise, 1);
                sum += view.logLikelihood(sharp ? bands.spread(spectrum[index], index) : spectrum[index], 1);
            }
        }
        return sum;
    }

    /**
     * Returns the factor that gives a spectrum the series' variance, as far as it clearly fails to fit the bands. A
     * tone or a sharp resonance is narrower than any level, and the nearest spectrum has too much or too little power.
     */
    static double varianceCorrection(Bands bands, double[][] spectrum) {
        double observedVariance = 0;
        double fittedVariance = 0;
        double misfit = 0;
        double strongest = 0;
        for (int index = 0; index < bands.count(); index++) {
            Band band = bands.band(index);
            double[] fitted = bands.leakage(band, bands.others(index, spectrum, true));
            Curves.addScaled(fitted, spectrum[index], band.own());
            double observedMean = bands.mean(index);
            double fittedMean = Curves.mean(fitted);
            observedVariance += observedMean / (2 << index);
            fittedVariance += fittedMean / (2 << index);
            strongest = Math.max(strongest, observedMean);
            double spread = 0;
            for (double value : fitted) {
                spread += Math.pow(Math.max(value, observedMean) + NOISE_FLOOR_SHARE * strongest, 2) / fitted.length;
            }
            misfit += spread > 0 ? Math.pow(observedMean - fittedMean, 2) * band.freedom() / (2 * spread) : 0;
        }
        double share = 1 - 1 / (1 + Math.pow(misfit / HALF_CORRECTION_CHI_SQUARE, 4));
        return fittedVariance > 0 ? 1 + share * (Math.min(MAX_CORRECTION, observedVariance / fittedVariance) - 1) : 1;
    }
}
