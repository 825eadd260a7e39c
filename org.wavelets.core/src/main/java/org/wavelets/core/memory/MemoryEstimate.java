package org.wavelets.core.memory;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.memory.classic.Fit;
import org.wavelets.core.memory.classic.LevelPlan;

/** What a {@link MemoryEstimator} found in one series. Unless it is {@link Outcome#FITTED}, estimates are NaN. */
public final class MemoryEstimate {
    private static final double WEAK_STANDARD_ERROR = 0.1;

    private final Outcome outcome;
    private final LevelPlan plan;
    private final double[] observed;
    private final double unit;
    private final Fit fit;
    private final double confidence;

    /** Whether there is an estimate, and if not, why. */
    public enum Outcome {
        /** There is an estimate. */
        FITTED,
        /** The series has fewer of the chosen levels than the model has parameters. */
        TOO_FEW_LEVELS,
        /** The series does not vary at the chosen levels or, for a method that takes logarithms, at one of them. */
        NO_VARIATION,
        /** The noise leaves no signal to fit. */
        NO_SIGNAL
    }

    /** The fit is null if there is none; its variances are multiples of the unit. */
    MemoryEstimate(Outcome outcome, LevelPlan plan, double[] observed, double unit, Fit fit, double confidence) {
        this.outcome = outcome;
        this.plan = plan;
        this.observed = observed;
        this.unit = unit;
        this.fit = fit;
        this.confidence = confidence;
    }

    /** {@return whether there is an estimate, and if not, why} */
    public Outcome outcome() {
        return outcome;
    }

    /** {@return the memory parameter; the Hurst exponent is d + 1/2} */
    public double d() {
        return fit == null ? Double.NaN : fit.d();
    }

    /** {@return the standard error of d, allowing for the correlation between levels} */
    public double standardError() {
        return fit == null ? Double.NaN : fit.standardError();
    }

    /** {@return the lower end of the confidence interval for d} */
    public double lower() {
        return fit == null ? Double.NaN : fit.lower();
    }

    /** {@return the upper end of the confidence interval for d} */
    public double upper() {
        return fit == null ? Double.NaN : fit.upper();
    }

    /** {@return whether d has reached an end of the range that the filter allows, so that the truth may lie beyond} */
    public boolean isAtBound() {
        return fit != null && fit.limit() == Fit.Limit.ESTIMATE;
    }

    /** {@return whether the standard error exceeds 0.1, or the interval reaches an end of the range of d} */
    public boolean isWeaklyIdentified() {
        return fit != null && (!(fit.standardError() <= WEAK_STANDARD_ERROR) || fit.limit() == Fit.Limit.INTERVAL);
    }

    /** {@return σ<sub>E</sub>², the variance of the signal's innovations} */
    public double innovationVariance() {
        return fit == null ? Double.NaN : fit.model().signalVariance() * unit;
    }

    /** {@return σ<sub>Z</sub>², the variance of the noise, as given or as estimated} */
    public double noiseVariance() {
        return fit == null ? Double.NaN : fit.model().noiseVariance() * unit;
    }

    /** {@return the distance of the wavelet variances from the fit: chi-square if the model holds} */
    public double fitStatistic() {
        if (fitDegreesOfFreedom() == 0) {
            return Double.NaN;
        }
        double[] ratios = new double[observed.length];
        Arrays.setAll(ratios, j -> observed[j] / unit / fit.model().fitted()[j]);
        return fit.model().covariance().lackOfFit(ratios, fit.model().gradients());
    }

    /** {@return the number of levels less the number of parameters; at 0 the fit cannot be tested} */
    public int fitDegreesOfFreedom() {
        return fit == null ? 0 : observed.length - fit.model().gradients().length;
    }

    /** {@return the chance of a {@link #fitStatistic()} at least this large if the model holds} */
    public double fitPValue() {
        double statistic = fitStatistic();
        return Double.isFinite(statistic)
                ? Gamma.regularizedGammaQ(fitDegreesOfFreedom() / 2.0, statistic / 2)
                : Double.NaN;
    }

    /** {@return the finest level used} */
    public int minLevel() {
        return plan.first();
    }

    /** {@return the coarsest level used; below {@link #minLevel()} if there is none} */
    public int maxLevel() {
        return plan.last();
    }

    /**
     * Counts the coefficients that are clear of the boundary.
     *
     * @param level a level that was used
     * @return M<sub>j</sub>
     */
    public int count(int level) {
        return plan.count(index(level));
    }

    /**
     * Gives an observed wavelet variance.
     *
     * @param level a level that was used
     * @return the unbiased estimate; NaN if there were too few levels to start
     */
    public double variance(int level) {
        return outcome == Outcome.TOO_FEW_LEVELS ? Double.NaN : observed[index(level)];
    }

    /**
     * Gives the model's wavelet variance.
     *
     * @param level a level that was used
     * @return the variance of signal and noise together
     */
    public double fittedVariance(int level) {
        return fit == null ? Double.NaN : fit.model().fitted()[index(level)] * unit;
    }

    /**
     * Gives the noise's part of the model's wavelet variance.
     *
     * @param level a level that was used
     * @return σ<sub>Z</sub>² / 2<sup>j</sup>
     */
    public double noiseFloor(int level) {
        return noiseVariance() * plan.whiteVariances()[index(level)];
    }

    /**
     * Gives the lower end of an observed variance's chi-square interval, with the fitted model's degrees of freedom.
     *
     * @param level a level that was used
     * @return the bound
     */
    public double varianceLower(int level) {
        return Confidence.varianceLower(variance(level), degrees(level), confidence);
    }

    /**
     * Gives the upper end of the same interval.
     *
     * @param level a level that was used
     * @return the bound
     */
    public double varianceUpper(int level) {
        return Confidence.varianceUpper(variance(level), degrees(level), confidence);
    }

    private double degrees(int level) {
        return fit == null ? Double.NaN : fit.model().covariance().degrees(index(level));
    }

    private int index(int level) {
        if (level < minLevel() || level > maxLevel()) {
            throw new IllegalArgumentException(
                    "The level must be from " + minLevel() + " to " + maxLevel() + ", but is " + level + ".");
        }
        return level - plan.first();
    }
}
