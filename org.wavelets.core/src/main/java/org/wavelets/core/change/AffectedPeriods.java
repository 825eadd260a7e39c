package org.wavelets.core.change;

import org.wavelets.core.stats.Autoregression;

/** The periods that a change affects most: an octave, or the one period of a season. */
public final class AffectedPeriods {
    private static final int MAX_ORDER = 8;
    private static final int FREQUENCIES = 16;

    /** Fewer cycles than this in the shorter segment do not show a period's power. */
    private static final int MIN_CYCLES = 2;

    private final double shortest;
    private final double longest;
    private final double ratio;

    AffectedPeriods(double shortest, double longest, double ratio) {
        this.shortest = shortest;
        this.longest = longest;
        this.ratio = ratio;
    }

    /** The octave with the most evidence: its width times the mean squared log ratio of two autoregressive spectra. */
    static AffectedPeriods between(double[] before, double[] after) {
        Autoregression early = Autoregression.fit(before, MAX_ORDER);
        Autoregression late = Autoregression.fit(after, MAX_ORDER);
        double variances = Math.pow(late.deviation() / early.deviation(), 2);
        AffectedPeriods best = new AffectedPeriods(2, 4, variances);
        double most = 0;
        for (double period = 2; MIN_CYCLES * period <= Math.min(before.length, after.length); period *= 2) {
            double evidence = 0;
            double earlyPower = 0;
            double latePower = 0;
            for (int k = 0; k < FREQUENCIES; k++) {
                double frequency = (1 + (k + 0.5) / FREQUENCIES) / (2 * period);
                double was = early.relativeSpectrum(frequency);
                double is = variances * late.relativeSpectrum(frequency);
                evidence += Math.pow(Math.log(is / was), 2) / period;
                earlyPower += was;
                latePower += is;
            }
            if (evidence > most) {
                most = evidence;
                best = new AffectedPeriods(period, 2 * period, latePower / earlyPower);
            }
        }
        return best;
    }

    /** {@return the shortest period, in rows} */
    public double shortest() {
        return shortest;
    }

    /** {@return the longest period, in rows; the same as the shortest for a season} */
    public double longest() {
        return longest;
    }

    /** {@return the power at these periods after the change, over that before it} */
    public double ratio() {
        return ratio;
    }
}
