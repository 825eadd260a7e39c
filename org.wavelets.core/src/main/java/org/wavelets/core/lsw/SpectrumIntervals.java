package org.wavelets.core.lsw;

import org.wavelets.core.lsw.cells.ObservedRows;

/**
 * Pointwise bootstrap intervals for an {@link LswSpectrum}: (&radic;S &plusmn; z e)&sup2;, where e is the root mean
 * squared error of &radic;S over the replicates and z the Gaussian quantile. They always hold the estimate, and reach
 * below zero only where it does.
 */
public final class SpectrumIntervals {
    /**
     * The default estimate is an average over models, which leaves traces of power in an empty level. So a lower bound
     * under this share of what white noise of the local variance would put there is zero.
     */
    private static final double TRACE_SHARE = 0.05;

    private final boolean averaged;
    private final LswSpectrum spectrum;
    private final ObservedRows rows;

    /** z·e on cells: for the local variance at index 0, then for each level. */
    private final double[][] margins;

    SpectrumIntervals(LswSpectrum spectrum, ObservedRows rows, double[][] margins, boolean averaged) {
        this.averaged = averaged;
        this.spectrum = spectrum;
        this.rows = rows;
        this.margins = margins;
    }

    /**
     * Gives one level's lower bounds.
     *
     * @param level one of the spectrum's levels
     * @return one value for each row
     */
    public double[] lower(int level) {
        double[] lower = bounds(spectrum.level(level), margins[level], -1);
        if (averaged) {
            double[] variance = spectrum.localVariance();
            for (int t = 0; t < lower.length; t++) {
                lower[t] = lower[t] < Math.scalb(TRACE_SHARE * variance[t], -level) ? 0 : lower[t];
            }
        }
        return lower;
    }

    /**
     * Gives one level's upper bounds.
     *
     * @param level one of the spectrum's levels
     * @return one value for each row
     */
    public double[] upper(int level) {
        return bounds(spectrum.level(level), margins[level], 1);
    }

    /** {@return the lower bounds of the local variance, one for each row} */
    public double[] localVarianceLower() {
        return bounds(spectrum.localVariance(), margins[0], -1);
    }

    /** {@return the upper bounds of the local variance, one for each row} */
    public double[] localVarianceUpper() {
        return bounds(spectrum.localVariance(), margins[0], 1);
    }

    private double[] bounds(double[] estimate, double[] margin, int side) {
        double[] bounds = rows.atRows(margin);
        for (int t = 0; t < bounds.length; t++) {
            double amplitude = SpectrumBootstrap.amplitude(estimate[t]) + side * bounds[t];
            double power = amplitude * amplitude;
            bounds[t] = side > 0
                    ? Math.max(estimate[t], amplitude > 0 ? power : 0)
                    : Math.min(estimate[t], amplitude > 0 ? power : 0);
        }
        return bounds;
    }
}
