package org.wavelets.core.lsw;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.smooth.CellSmoother;
import org.wavelets.core.transform.Boundary;

/**
 * Estimates the local mean of non-negative data whose spread is proportional to that mean, such as squared returns or
 * a periodogram. It has no settings.
 *
 * <p>The data are taken as mean &times; &chi;<sup>2</sup><sub>&nu;</sub>/&nu;, where &nu; comes from the variance of
 * their Haar-Fisz ratios and so allows for correlation, heavy tails and averaging. The estimate is the posterior mean
 * over constant, stepped, gradual and cyclic curves. It is never negative, and scales with the data.
 */
public final class PowerSmoother {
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
        double scale = Curves.max(power);
        if (Curves.min(power) == scale) {
            return power.clone();
        }
        double[] unit = power.clone();
        Curves.divide(unit, scale);
        double[] curve = Circle.estimate(unit, boundary, line ->
                new double[][] {CellSmoother.smooth(line).values()})[0];
        return Curves.resample(Curves.scaled(curve, scale), unit.length);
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
