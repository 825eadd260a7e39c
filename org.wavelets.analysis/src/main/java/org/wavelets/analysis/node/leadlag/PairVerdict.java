package org.wavelets.analysis.node.leadlag;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.LeadLagResult;

/**
 * What is said of one pair.
 *
 * @param result the estimator's answer; it may be null if the p-value is NaN
 * @param pValue the p-value that decides, which among all pairs is the adjusted one
 */
record PairVerdict(Series series, Series reference, LeadLagResult result, double pValue, LeadLagSettings settings) {
    /** A trend, a season or one event can fill so many swings, if each lasts at least so many rows. */
    private static final int FEW_SWINGS = 16;

    boolean isDefined() {
        return !Double.isNaN(pValue);
    }

    boolean linked() {
        return pValue <= 1 - settings.confidence() && result.linked();
    }

    LeadLagResult.Pattern pattern() {
        return linked() ? result.pattern() : LeadLagResult.Pattern.NONE;
    }

    TimeUnits units() {
        return series.timeline().units();
    }

    String names() {
        return Messages.quote(series.column().name()) + " against "
                + Messages.quote(reference.column().name());
    }

    /** Says where the search fell short. The opening names the pair where the warner does not. */
    void advise(Warner warner, String opening) {
        result.strongerOutside()
                .ifPresent(lag -> warner.warn(
                        "%sthe evidence is stronger at a lag of %,d rows than within the %,d searched. %s",
                        opening,
                        lag,
                        result.maxLag(),
                        Math.abs(lag) <= series.length() / 2
                                ? "Raise the largest lag (--max-lag)."
                                : "A delay of more than half the length needs a longer series."));
        if (restsOnFewSwings()) {
            warner.warn(
                    "%sthe link rests on a few slow swings that coincide. A trend, a season or one event that both"
                            + " series share looks the same, so check the plot.",
                    opening);
        }
        if (opening.isEmpty() && settings.maxLag() > result.maxLag()) {
            warner.note("lags were searched up to %,d rows, which is half the length.", result.maxLag());
        }
    }

    private boolean restsOnFewSwings() {
        return linked()
                && !settings.hasBand()
                && result.leader() == LeadLagResult.Leader.NEITHER
                && result.minPeriod() >= Math.max(FEW_SWINGS, (double) series.length() / FEW_SWINGS);
    }
}
