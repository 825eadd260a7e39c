package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.change.kalman.Regime;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.noise.VarianceLaw;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.trend.Trend;

/** Tells the trend's filter what the search of the noise found, so that a loud or sluggish stretch invents no step. */
final class Regimes {
    private static final double MAX_CORRELATION = 0.995;

    /** A stretch without noise would pin the trend so hard that the filter loses its digits. */
    private static final double QUIETEST = 1e-4;

    private static final int LOUDNESS_PIECES = 32;

    private Regimes() {}

    /** A variance that follows the level, in short pieces. */
    static List<Regime> following(VarianceLaw loudness, int length) {
        int rows = (length - 1) / LOUDNESS_PIECES + 1;
        double mean =
                IntStream.range(0, length).mapToDouble(loudness::at).average().orElseThrow();
        return IntStream.iterate(0, t -> t < length, t -> t + rows)
                .mapToObj(t -> new Regime(
                        t,
                        Math.max(
                                QUIETEST, Math.max(loudness.at(t), loudness.at(Math.min(length, t + rows) - 1)) / mean),
                        0,
                        0))
                .toList();
    }

    /** Changes of variance share their correlations; each change of spectrum starts new ones. */
    static List<Regime> of(double[] values, Trend trend, List<NoiseShift> shifts, double floor) {
        int[] bounds = new int[shifts.size() + 2];
        for (int i = 0; i < shifts.size(); i++) {
            bounds[i + 1] = shifts.get(i).place().row();
        }
        bounds[bounds.length - 1] = values.length;
        boolean spectra = shifts.stream().anyMatch(NoiseShift::spectrum);
        double[] noise = new double[spectra ? values.length : 0];
        for (int t = 0; t < noise.length; t++) {
            noise[t] = values[t] - trend.course()[t];
        }
        double general = trend.errorVariance() + floor;
        List<Regime> regimes = new ArrayList<>();
        Lags shared = new Lags(0, 0, 0);
        for (int i = 0; i <= shifts.size(); i++) {
            if (spectra && (i == 0 || shifts.get(i - 1).spectrum())) {
                int end = i;
                while (end < shifts.size() && !shifts.get(end).spectrum()) {
                    end++;
                }
                shared = Lags.of(noise, bounds[i], bounds[end + 1]);
            }
            Lags own = Lags.of(trend.innovations(), bounds[i], bounds[i + 1]);
            double variance = ((spectra ? own.unexplained() : own.variance()) + floor) / general;
            regimes.add(new Regime(
                    bounds[i],
                    Math.max(QUIETEST, variance),
                    FastMath.atanh(shared.first()),
                    FastMath.atanh(shared.second())));
        }
        return regimes;
    }

    /** A stretch's mean square and first two partial autocorrelations about 0, by Burg's method. */
    private record Lags(double variance, double first, double second) {
        static Lags of(double[] values, int from, int to) {

            double first = MAX_CORRELATION * RowSums.autocorrelation(values, from, to);
            double second = MAX_CORRELATION * RowSums.partialAutocorrelation(values, from, to, 2, first);
            return new Lags(RowSums.meanSquare(values, from, to), first, second);
        }

        double unexplained() {
            return variance * (1 - first * first) * (1 - second * second);
        }
    }
}
