package org.wavelets.core.bivariate.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The search for a link: the highest correlation over the lags, in each run of neighbouring octaves. */
public final class LagScan {
    /** Half of the error rate goes to all octaves together, where most links lie. */
    private static final double WHOLE_SHARE = 0.5;

    /** Then come the runs from the longest periods, where a smooth signal under noise lies. */
    private static final double SLOW_SHARE = 0.3;

    private final Whitened series;
    private final Whitened reference;
    private final SearchRange range;
    private final OctaveCorrelations correlations;
    private final List<Peak> peaks = new ArrayList<>();
    private final Peak strongest;

    /** The highest correlation of the octaves from one edge to another, at a step of half a row. */
    record Peak(Coupling coupling, int from, int to, int step, double correlation, PeakChance chance, double bound) {}

    /** Scans two series of one length. */
    public LagScan(Whitened series, Whitened reference, SearchRange range) {
        this.series = series;
        this.reference = reference;
        this.range = range;
        correlations = new OctaveCorrelations(series, reference, range);
        for (int to = correlations.octaves(); to > 0; to--) {
            for (int from = 0; from < to; from++) {
                PeakChance chance = chance(from, to);
                for (Coupling coupling : correlations.couplings()) {
                    int step = correlations.peak(coupling, from, to, -2 * range.maxLag(), 2 * range.maxLag());
                    double correlation = correlations.correlation(coupling, from, to, step);
                    double bound = chance.bound(correlation, step / 2.0);
                    peaks.add(new Peak(coupling, from, to, step, correlation, chance, bound));
                }
            }
        }
        strongest = peaks.stream()
                .filter(peak -> Double.isFinite(peak.bound()))
                .min(Comparator.comparingDouble(Peak::bound))
                .orElse(null);
    }

    /** {@return whether the series overlap enough, within the band, for anything to be said} */
    public boolean isDefined() {
        return strongest != null;
    }

    /** {@return the chance that unrelated series give so strong a peak} */
    public double pValue() {
        return -Math.expm1(-strongest.bound());
    }

    /** {@return the correlations at the whole lags from the most negative, in the run with the strongest evidence} */
    public double[] evidence() {
        double[] evidence = new double[2 * range.maxLag() + 1];
        Arrays.setAll(evidence, i -> {
            int step = 2 * (i - range.maxLag());
            double value = correlations.correlation(strongest.coupling(), strongest.from(), strongest.to(), step);
            return Math.max(-1, Math.min(1, value));
        });
        return evidence;
    }

    /** {@return for each lag, the size of the evidence that has a given p-value; NaN if none has} */
    public IntToDoubleFunction thresholds(double pValue) {
        PeakChance chance = strongest.chance();
        return lag -> chance.threshold(-Math.log1p(-pValue), lag);
    }

    /** {@return the shortest period of the evidence, in rows} */
    public double minPeriod() {
        return 1
                / (strongest.to() == correlations.octaves() ? range.highest() : correlations.frequency(strongest.to()));
    }

    /** {@return the longest period of the evidence, in rows} */
    public double maxPeriod() {
        return 1 / (strongest.from() == 0 ? range.lowest() : correlations.frequency(strongest.from()));
    }

    Whitened series() {
        return series;
    }

    Whitened reference() {
        return reference;
    }

    SearchRange range() {
        return range;
    }

    OctaveCorrelations correlations() {
        return correlations;
    }

    /** Those of all octaves together come first. */
    List<Peak> peaks() {
        return peaks;
    }

    Peak strongest() {
        return strongest;
    }

    private PeakChance chance(int from, int to) {
        double low = correlations.frequency(from);
        double high = correlations.frequency(to);
        double typical = Math.sqrt((low * low + low * high + high * high) / 3);
        return new PeakChance(
                correlations.degrees(from, to),
                correlations.overlap(from, to),
                series.tails().shape(reference.tails(), high, correlations.rows()),
                typical,
                range.maxLag(),
                share(from, to) / correlations.couplings().size());
    }

    private double share(int from, int to) {
        int octaves = correlations.octaves();
        if (from > 0) {
            return (1 - WHOLE_SHARE - SLOW_SHARE) / (octaves * (octaves - 1) / 2.0);
        }
        if (to < octaves) {
            return SLOW_SHARE / (octaves - 1);
        }
        return octaves == 1 ? 1 : WHOLE_SHARE;
    }
}
