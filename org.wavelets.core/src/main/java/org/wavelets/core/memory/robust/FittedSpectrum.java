package org.wavelets.core.memory.robust;

import org.apache.commons.math3.special.Gamma;

/**
 * One model at its best parameters. Spectra are by band.
 *
 * @param model the model
 * @param innovationVariance the variance of the shocks that drive the signal
 * @param noiseVariance the variance of the noise
 * @param terms the AR coefficients, and then the MA coefficient
 * @param total the spectrum
 * @param memoryAlone the signal's spectrum without the AR and MA terms
 * @param shortRunAlone the signal's spectrum with d = 0
 */
public record FittedSpectrum(
        Model model,
        double innovationVariance,
        double noiseVariance,
        double[] terms,
        double[] total,
        double[] memoryAlone,
        double[] shortRunAlone) {

    /** The sum of the bands' squared normal scores, by Wilson and Hilferty's cube root. */
    public double chiSquare(PowerBands bands) {
        double sum = 0;
        for (int b = 0; b < bands.size; b++) {
            double variance = 2 / (9 * bands.degrees[b]);
            double distance = Math.cbrt(bands.power[b] / total[b]) - 1 + 2.0 / (9 * bands.count(b));
            sum += distance * distance / variance;
        }
        return sum;
    }

    /** The bands beyond the parameters. */
    public int degreesOfFreedom() {
        return Math.max(0, total.length - model.parameters() - 1);
    }

    /** The chance of so large a chi-square if the model holds; NaN without a degree of freedom. */
    public double pValue(PowerBands bands) {
        if (degreesOfFreedom() == 0) {
            return Double.NaN;
        }
        double statistic = chiSquare(bands);
        return Double.isFinite(statistic) ? Gamma.regularizedGammaQ(degreesOfFreedom() / 2.0, statistic / 2) : 0;
    }
}
