package org.wavelets.core.bivariate.lag;

import java.util.OptionalInt;
import org.wavelets.core.bivariate.lag.LagScan.Peak;

/**
 * The checks that one delay describes a pair. Each wants evidence that is both significant and large, since a long
 * series makes any trifle significant, and a response that is spread over neighbouring lags is still one answer.
 */
public final class Misfit {
    /** The p-value that a second link must reach on its own. */
    private static final double SECOND_LINK = 0.01;

    /** A peak outside the lags searched draws a warning, so it must be rarer still. */
    private static final double OUTSIDE_LINK = 1e-4;

    /** A second peak counts from this share of the first. The side lobes of a fractional delay reach 0.22. */
    private static final double SECOND_PEAK = 0.3;

    /** The standard errors by which a second peak must exceed its mirror image about the delay. */
    private static final double ASYMMETRY = 2.5;

    /** A band disagrees if the pair's delay keeps less than this share of its correlation: 53° of phase. */
    private static final double AGREEMENT = 0.6;

    /** And if its own delay gains this log likelihood, which chance does in one band of 2,000. */
    private static final double DISAGREEMENT = 6;

    /** A band that holds this share of the pair's likelihood may disagree by the smallest delay, or by sign alone. */
    private static final double MAJOR_BAND = 0.35;

    /** Delays that are closer than this, in rows, belong to one response. */
    private static final double ONE_RESPONSE = 2.25;

    private final LagScan scan;
    private final OctaveCorrelations octaves;
    private final DelayFit fit;
    private final Peak whole;

    /** Checks a fit against the scan that it came from. */
    public Misfit(LagScan scan, DelayFit fit) {
        this.scan = scan;
        this.fit = fit;
        octaves = scan.correlations();
        whole = scan.peaks().stream()
                .filter(peak -> peak.coupling() == fit.summit().coupling())
                .findFirst()
                .orElseThrow();
    }

    /** {@return the lag of a peak beyond those searched that is stronger than any within, if there is one} */
    public static OptionalInt strongerOutside(LagScan scan) {
        int first = 2 * scan.range().maxLag() + 2;
        int last = scan.range().window() - 2;
        double least = Math.min(OUTSIDE_LINK, scan.strongest().bound());
        OptionalInt found = OptionalInt.empty();
        for (Peak peak : scan.peaks()) {
            for (int side = -1; side <= 1 && peak.from() == 0; side += 2) {
                int step = scan.correlations()
                        .peak(peak.coupling(), 0, peak.to(), side < 0 ? -last : first, side < 0 ? -first : last);
                double bound = peak.chance()
                        .bound(scan.correlations().correlation(peak.coupling(), 0, peak.to(), step), step / 2.0);
                if (bound < least) {
                    least = bound;
                    found = OptionalInt.of(step / 2);
                }
            }
        }
        return found;
    }

    /** {@return whether the series that lags also leads: there is a second peak on the other side of lag 0} */
    public boolean hasFeedback() {
        Coupling shocks =
                Coupling.distinct(scan.series(), scan.reference()).size() > 1 ? Coupling.SHOCKS : Coupling.COPY;
        int side = fit.delay() > 0 ? -1 : 1;
        double least = leastSecondPeak();
        for (int lag = 1; lag <= scan.range().maxLag() && Math.abs(fit.delay()) >= 0.5; lag++) {
            // Only a peak between the innovations shows that one series helps to forecast the other.
            if (size(shocks, 2 * side * lag) > least && standsAlone(side * lag)) {
                return true;
            }
        }
        return false;
    }

    /** {@return whether there is a second peak, with a valley between it and the first} */
    public boolean hasEcho() {
        double least = leastSecondPeak();
        for (int side = -1; side <= 1; side += 2) {
            double valley = Double.POSITIVE_INFINITY;
            for (int lag = (int) Math.round(fit.delay());
                    Math.abs(lag) <= scan.range().maxLag();
                    lag += side) {
                double size = size(whole.coupling(), 2 * lag);
                if (size > Math.max(least, 3 * valley) && isApart(lag) && standsAlone(lag)) {
                    return true;
                }
                valley = Math.min(valley, size);
            }
        }
        return false;
    }

    /** {@return whether some run of octaves has a link of its own, at another delay or with the other sign} */
    public boolean differsByPeriod() {
        return scan.peaks().stream()
                .anyMatch(peak -> peak.coupling() == whole.coupling() && peak.bound() < SECOND_LINK && disagrees(peak));
    }

    private boolean disagrees(Peak peak) {
        int below = (int) Math.floor(2 * fit.delay());
        double atFit = Math.max(
                fit.sign() * octaves.correlation(peak.coupling(), peak.from(), peak.to(), below),
                fit.sign() * octaves.correlation(peak.coupling(), peak.from(), peak.to(), below + 1));
        double own = Math.min(PeakChance.HIGHEST_CORRELATION, Math.abs(peak.correlation()));
        double degrees = peak.chance().degrees();
        double gain = BandLikelihood.gain(own, degrees) - BandLikelihood.gain(atFit, degrees);
        boolean large = gain > MAJOR_BAND * fit.summit().height()
                || isApart(peak.step() / 2.0) && own > SECOND_PEAK * fit.strength();
        return atFit < AGREEMENT * own && gain > DISAGREEMENT && large;
    }

    /** A smooth link is as wide as a quarter of its period. */
    private boolean isApart(double lag) {
        return Math.abs(lag - fit.delay()) > Math.max(ONE_RESPONSE, 0.25 / fit.frequency());
    }

    private double leastSecondPeak() {
        return Math.max(
                whole.chance().threshold(SECOND_LINK, scan.range().maxLag() / 3.0),
                SECOND_PEAK * Math.abs(whole.correlation()));
    }

    /** One delay makes the correlations symmetric about it, whatever the spectra. */
    private boolean standsAlone(int lag) {
        double mirror = size(whole.coupling(), (int) Math.round(4 * fit.delay() - 2 * lag));
        double excess = size(whole.coupling(), 2 * lag) - mirror;
        return excess
                > Math.max(mirror, ASYMMETRY * Math.sqrt(2 / whole.chance().degrees()));
    }

    private double size(Coupling coupling, int step) {
        return Math.abs(octaves.correlation(coupling, 0, octaves.octaves(), step));
    }
}
