package org.wavelets.core.lsw.fit;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Autocorrelations;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;

/**
 * Makes a narrow band around the period 2^j, where every coarser Haar wavelet has no power at all. Haar's own bands
 * overlap so much that a level is hard to tell from the next coarser one; this band sees it almost alone.
 */
final class NotchBand {
    /** The level's coefficients are differenced this many times at the lag 2^(j - 1). It must be even. */
    private static final int ORDER = 12;

    private static final int COARSEST_LEVEL = 10;
    private static final double[] TAPS = differences(ORDER);
    private static final double[] TAP_AUTOCORRELATION = differences(2 * ORDER);

    private NotchBand() {}

    /** Tells whether a level of a series has such a band. */
    static boolean exists(Wavelet wavelet, int level, int length) {
        return wavelet == Wavelet.HAAR && level <= COARSEST_LEVEL && ORDER << (level + 1) <= length;
    }

    /** Returns the band's power on cells, up to a factor, from a level's MODWT coefficients. */
    static double[] power(double[] coefficients, ObservedRows rows, int level, int cells) {
        int lag = 1 << (level - 1);
        int reach = ORDER / 2 * lag;
        // Two samples to a cycle of the power are enough.
        int spacing = Math.max(1, lag / 2);
        double[] power = new double[rows.count() / spacing];
        int start = (rows.count() - (power.length - 1) * spacing) / 2;
        for (int i = 0; i < power.length; i++) {
            // Near an end, the nearest whole filter stands in.
            int centre = Math.max(reach, Math.min(coefficients.length - 1 - reach, rows.row(start + i * spacing)));
            double sum = TAPS[ORDER / 2] * coefficients[centre];
            for (int k = 1; k <= ORDER / 2; k++) {
                sum += TAPS[ORDER / 2 + k] * (coefficients[centre - k * lag] + coefficients[centre + k * lag]);
            }
            power[i] = sum * sum;
        }
        return Curves.resample(power, cells);
    }

    /** Returns the band with that {@link #power}, beside the level's own. */
    static Band of(double[] power, Band wide) {
        double[] autocorrelation = autocorrelation(wide.level());
        double[] unit = Curves.scaled(autocorrelation, 1 / autocorrelation[0]);
        double[] innerProducts = new double[wide.innerProducts().length];
        for (int other = 1; other <= innerProducts.length; other++) {
            innerProducts[other - 1] = symmetricProduct(unit, haar(other, unit.length - 1));
        }
        double freedom = wide.freedom() * wide.own() / symmetricProduct(unit, unit);
        return new Band(
                wide.level(),
                Curves.scaled(power, (1 << wide.level()) / autocorrelation[0]),
                innerProducts,
                freedom,
                wide.floor());
    }

    /** Returns the autocorrelation, from lag 0 on, of the level's wavelet after the differencing. */
    private static double[] autocorrelation(int level) {
        int lag = 1 << (level - 1);
        double[] wavelet = haar(level, (2 * ORDER + 2) * lag);
        double[] autocorrelation = new double[(ORDER + 2) * lag];
        for (int shift = 0; shift < autocorrelation.length; shift++) {
            for (int k = 0; k < TAP_AUTOCORRELATION.length; k++) {
                autocorrelation[shift] += TAP_AUTOCORRELATION[k] * wavelet[Math.abs(shift + (k - ORDER) * lag)];
            }
        }
        return autocorrelation;
    }

    private static double[] haar(int level, int maxLag) {
        return Autocorrelations.atLevel(
                Autocorrelations.of(Wavelet.HAAR.waveletFilter()),
                Autocorrelations.of(Wavelet.HAAR.scalingFilter()),
                level,
                maxLag + 1);
    }

    private static double[] differences(int order) {
        double[] taps = new double[order + 1];
        for (int k = 0; k <= order; k++) {
            taps[k] = CombinatoricsUtils.binomialCoefficientDouble(order, k) * (k % 2 == 0 ? 1 : -1);
        }
        return taps;
    }

    private static double symmetricProduct(double[] one, double[] other) {
        double sum = one[0] * other[0];
        for (int lag = 1; lag < one.length; lag++) {
            sum += 2 * one[lag] * other[lag];
        }
        return sum;
    }
}
