package org.wavelets.core.monitor.normal;

import java.util.Arrays;

/** How the size of the forecast errors varies over a season, as where nights are quiet and days are busy. */
final class PhaseSpread {
    private static final PhaseSpread EVEN = new PhaseSpread(0, new double[0], new double[0], 1);

    /** Neighbouring phases are pooled until each size rests on so many errors. */
    private static final int POOLED = 16;

    /** The phases must differ by so many times what chance gives. */
    private static final double LEAST_VARIANCE_RATIO = 2;

    /** In mean sizes; it keeps an outlier from marking its phase. */
    private static final double CLIP = 6;

    private final double cycle;
    private final double[] factors;
    private final double[] pooled;
    private final double mean;

    private PhaseSpread(double cycle, double[] factors, double[] pooled, double mean) {
        this.cycle = cycle;
        this.factors = factors;
        this.pooled = pooled;
        this.mean = mean;
    }

    /** A factor for each phase, with a mean of about 1; all are 1 if they hardly differ. */
    static PhaseSpread of(double[] errors, double cycle) {
        int period = (int) Math.ceil(cycle);
        if (period == 0) {
            return EVEN;
        }
        double[] sizes = new double[errors.length];
        Arrays.setAll(sizes, t -> Math.abs(errors[t]));
        double limit = CLIP * Stretches.mean(sizes);
        Arrays.setAll(sizes, t -> Math.min(limit, sizes[t]));
        double mean = Stretches.mean(sizes);
        double[] sums = new double[period];
        double[] counts = new double[period];
        for (int t = 0; t < sizes.length; t++) {
            if (!Double.isNaN(sizes[t])) {
                int phase = Math.min(period - 1, PhaseMeans.phase(t, cycle));
                sums[phase] += sizes[t];
                counts[phase]++;
            }
        }
        double perPhase = (double) Stretches.count(sizes) / period;
        int reach = (int) Math.min(period / 4, POOLED / perPhase / 2);
        double[] factors = new double[period];
        double[] pooled = new double[period];
        double between = 0;
        for (int phase = 0; phase < period; phase++) {
            // One error of the mean size joins each pool, so that no factor is 0.
            double sum = mean;
            double count = 1;
            for (int near = phase - reach; near <= phase + reach; near++) {
                sum += sums[Math.floorMod(near, period)];
                count += counts[Math.floorMod(near, period)];
            }
            factors[phase] = sum / count / mean;
            pooled[phase] = count;
            between += count * Math.pow(factors[phase] - 1, 2) / period;
        }
        double ratio = between / (Stretches.meanSquare(sizes) / (mean * mean) - 1);
        return ratio > LEAST_VARIANCE_RATIO ? new PhaseSpread(cycle, factors, pooled, mean) : EVEN;
    }

    /** The factor of a row, counted from the first error's. */
    double at(int row) {
        return this == EVEN ? 1 : factors[phase(row)];
    }

    /** The same without the row's own error, which a new row's factor does not hold either. */
    double without(int row, double error) {
        if (this == EVEN) {
            return 1;
        }
        double count = pooled[phase(row)];
        return (at(row) * count - Math.min(CLIP, Math.abs(error) / mean)) / (count - 1);
    }

    private int phase(int row) {
        return Math.min(factors.length - 1, PhaseMeans.phase(row, cycle));
    }
}
