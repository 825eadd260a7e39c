package org.wavelets.core.lsw;

import java.util.Map;
import org.wavelets.core.transform.Boundary;

/**
 * Estimates the local mean of non-negative data whose spread is proportional to that mean, such as squared returns or
 * a periodogram. It has no settings.
 *
 * <p>The data are taken as mean &times; &chi;<sup>2</sup><sub>&nu;</sub>/&nu;, where &nu; comes from the variance of
 * their Haar-Fisz ratios and so allows for correlation, heavy tails and averaging. The estimate is the posterior mean
 * over constant, stepped and drifting curves. It is never negative, and scales with the data.
 */
public final class PowerSmoother {
    /** Cells hold about two degrees of freedom, but a long series gets wider ones, up to a limit. */
    private static final double USUAL_CELLS = 1 << 14;

    private static final double WIDEST_CELL = 48;
    private static final double CELL_FREEDOM = 2;

    private PowerSmoother() {}

    /**
     * Estimates the local mean.
     *
     * @param power at least one value, all finite and none negative
     * @param boundary {@code PERIODIC} if the end of the series leads on to its start
     * @return the estimate for each value
     * @throws IllegalArgumentException if the values are not as described
     */
    public static double[] smooth(double[] power, Boundary boundary) {
        requirePower(power);
        double scale = Cells.max(power);
        if (Cells.min(power) == scale) {
            return power.clone();
        }
        double[] unit = power.clone();
        Cells.divide(unit, scale);
        return switch (boundary) {
            case REFLECT -> Cells.resample(Cells.scaled(onCells(unit).curve().mean(), scale), unit.length);
            case PERIODIC ->
                Circle.estimate(unit, cut -> new double[][] {
                    Cells.scaled(onCells(Circle.rotated(unit, cut)).curve().mean(), scale)
                })[0];
        };
    }

    /** Smooths power that is not all zero, on a grid of its own choosing. */
    static CurveAverage.Average onCells(double[] power) {
        double dispersion = Dispersion.of(power);
        double width = Math.max(CELL_FREEDOM * dispersion, Math.min(WIDEST_CELL, power.length / USUAL_CELLS));
        double[] observed = Cells.resample(power, Cells.count(power.length, width));
        double[] background = Cells.filled(observed.length, CellPower.floor(observed));
        double freedom = power.length / dispersion / observed.length;
        CellPower data = new CellPower(observed, background, Cells.filled(observed.length, freedom));
        CurveAverage models = new CurveAverage(data);
        models.addFreeCurves(null, Map.of());
        return models.average(CurveModel.priors());
    }

    static void requirePower(double[] power) {
        if (power.length == 0) {
            throw new IllegalArgumentException("The series is empty.");
        }
        for (int t = 0; t < power.length; t++) {
            if (!(power[t] >= 0 && Double.isFinite(power[t]))) {
                throw new IllegalArgumentException(
                        "The values must be finite and not negative, but index " + t + " holds " + power[t] + ".");
            }
        }
    }
}
