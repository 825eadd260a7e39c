package org.wavelets.analysis.node.coherencemap;

import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.map.MapTables;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.continuous.Patch;

/** Says in words how a pair moves in a patch, or at a period. */
record PatchSentences(Series series, Series reference) {
    /** A phase within a sixteenth of a cycle of 0 or π is said to be that. */
    private static final double NEARLY = Math.PI / 8;

    String of(Patch patch, Optional<LeadLagResult> link, double phase) {
        String place = units().periods(patch.minPeriod(), patch.maxPeriod()) + ", "
                + MapTables.during(patch, series.timeline());
        if (link.isEmpty()) {
            return Messages.format(
                    "%s is coherent with %s at %s. The patch is too narrow or too regular to tell the sign and which"
                            + " leads; at its peak %s",
                    name(series), name(reference), place, phase(phase, patch.peakPeriod()));
        }
        return Messages.format(
                "%s moves %s %s at %s, and %s%s",
                name(series),
                link.get().sign() > 0 ? "with" : "opposite to",
                name(reference),
                place,
                lead(link.get()),
                link.get().pattern() == LeadLagResult.Pattern.ONE_DELAY
                        ? ""
                        : ". That is the strongest of several delays in the patch");
    }

    /** A period that is significant over the whole series. */
    String of(double period) {
        return Messages.format(
                "%s is coherent with %s at %s. One period cannot tell which leads; the patches may",
                name(series), name(reference), units().period(period));
    }

    private String lead(LeadLagResult link) {
        String delay = units().span(Math.abs(link.delay().value()));
        return switch (link.leader()) {
            case REFERENCE -> name(reference) + " leads by " + delay;
            case SERIES -> name(series) + " leads by " + delay;
            case NEITHER -> "neither clearly leads";
        };
    }

    /** One period cannot tell a lag from a lead of the rest of the cycle, so this names no leader. */
    private String phase(double phase, double period) {
        if (Math.abs(phase) < NEARLY || Math.abs(phase) > Math.PI - NEARLY) {
            return Math.abs(phase) < NEARLY
                    ? "their crests about coincide"
                    : "the crests of one meet the other's troughs";
        }
        double rows = Math.abs(phase) / (2 * Math.PI) * period;
        return Messages.format(
                "the crests of %s come %s %s those of %s, or %s %s",
                name(series),
                units().span(rows),
                phase < 0 ? "after" : "before",
                name(reference),
                units().span(period - rows),
                phase < 0 ? "before" : "after");
    }

    private TimeUnits units() {
        return series.timeline().units();
    }

    static String name(Series one) {
        return one.column().name();
    }
}
