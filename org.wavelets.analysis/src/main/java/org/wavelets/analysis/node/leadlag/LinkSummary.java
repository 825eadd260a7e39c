package org.wavelets.analysis.node.leadlag;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;

/** Says a pair's answer in a sentence: "co2 moves opposite to gas_rate, 5.0 rows later". */
final class LinkSummary {
    /** With an interval within so many rows of 0, a pair without a leader moves at the same time. */
    private static final double SAME_TIME = 1;

    private static final String BY_PERIOD = "Hilbert Coherence gives the delay at each period";

    private LinkSummary() {}

    static String of(PairVerdict verdict) {
        String series = verdict.series().column().name();
        String reference = verdict.reference().column().name();
        if (!verdict.linked()) {
            return Messages.format(
                    "%s shows no link to %s within %s either way%s%s",
                    series, reference, verdict.units().span(verdict.result().maxLag()), band(verdict), aside(verdict));
        }
        String link = Messages.format(
                "%s moves %s %s, %s%s",
                series,
                verdict.result().sign() > 0 ? "with" : "opposite to",
                reference,
                timing(verdict),
                band(verdict));
        return switch (verdict.pattern()) {
            case FEEDBACK ->
                "No one delay describes the pair, as each leads the other (feedback). Most strongly, " + link + ". "
                        + BY_PERIOD;
            case SEVERAL_DELAYS ->
                "No one delay describes the pair: it differs by period, or there are several. Most strongly, " + link
                        + ". " + BY_PERIOD;
            case UNCLEAR ->
                link
                        + (verdict.result().strongerOutside().isPresent()
                                ? ", but a delay beyond those searched fits better"
                                : ", but another sign or delay fits nearly as well");
            default -> link;
        };
    }

    private static String timing(PairVerdict verdict) {
        Estimate delay = verdict.result().delay();
        TimeUnits units = verdict.units();
        if (verdict.result().leader() == LeadLagResult.Leader.NEITHER) {
            return Math.max(-delay.lower(), delay.upper()) < SAME_TIME
                    ? "at about the same time"
                    : "and neither clearly leads (a delay of " + units.span(delay.lower(), delay.upper()) + ")";
        }
        double size = Math.abs(delay.value());
        String rows = Messages.format("%,.1f", size);
        String span = units.perRow() == 1 ? rows + " " + units.name() : units.span(size) + " (" + rows + " rows)";
        return span + (delay.value() > 0 ? " later" : " earlier");
    }

    private static String band(PairVerdict verdict) {
        LeadLagSettings settings = verdict.settings();
        double longest = Math.min(settings.maxPeriod(), verdict.series().length());
        return settings.hasBand() ? ", at " + verdict.units().periods(settings.minPeriod(), longest) : "";
    }

    /** Why a pair that looks linked is not. */
    private static String aside(PairVerdict verdict) {
        if (verdict.result().linked()) {
            return ", once the number of pairs is allowed for";
        }
        boolean seasonal = !verdict.series().timeline().seasons().isEmpty()
                && !verdict.reference().timeline().seasons().isEmpty();
        return seasonal ? ", apart from their seasons" : "";
    }
}
