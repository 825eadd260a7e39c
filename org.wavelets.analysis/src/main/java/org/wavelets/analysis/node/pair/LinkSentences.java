package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;

/**
 * Says in words which series leads at which periods.
 *
 * @param series the series' name
 * @param reference the reference's name
 * @param units the units of their time
 */
record LinkSentences(String series, String reference, TimeUnits units) {
    /** Among many levels, one often misses the common delay by a little more than its interval. */
    private static final double AGREEING_HALF_WIDTHS = 1.5;

    /**
     * One sentence for each sign and direction that some level has.
     *
     * @param risk the p-value below which a level counts as linked
     * @param whole the link over all periods
     */
    String describe(List<Link> links, double risk, LeadLagResult whole) {
        List<String> sentences = new ArrayList<>();
        for (int direction : new int[] {-1, 1, 0}) {
            for (int sign : new int[] {1, -1}) {
                List<Link> alike = links.stream()
                        .filter(link -> link.sign() == sign && link.direction() == direction)
                        .toList();
                // Where one delay holds for all periods, a level that is too vague to confirm it adds nothing.
                boolean vague =
                        direction == 0 && !sentences.isEmpty() && whole.pattern() == LeadLagResult.Pattern.ONE_DELAY;
                if (!alike.isEmpty() && !vague) {
                    String relation = relation(sign, direction, size(alike));
                    sentences.add(
                            direction == 0
                                    ? "At " + periods(alike) + ", " + relation + "."
                                    : relation + " at " + periods(alike) + ".");
                }
            }
        }
        if (sentences.isEmpty()) {
            sentences.add(untimed(links, risk, whole));
        }
        if (whole.pattern() == LeadLagResult.Pattern.FEEDBACK) {
            sentences.add("Over all periods each leads the other, at once or by turns.");
        }
        return String.join(" ", sentences);
    }

    /** Joins neighbouring levels: "periods of 4 to 16 days and 64 to 128 days". */
    static String periods(int[] levels, TimeUnits units) {
        List<String> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < levels.length; i++) {
            if (i + 1 == levels.length || levels[i + 1] > levels[i] + 1) {
                double shortest = Math.scalb(1.0, levels[first]);
                double longest = Math.scalb(2.0, levels[i]);
                bands.add(bands.isEmpty() ? units.periods(shortest, longest) : units.band(shortest, longest));
                first = i + 1;
            }
        }
        return String.join(" and ", bands);
    }

    private String periods(List<Link> links) {
        return periods(links.stream().mapToInt(Link::level).toArray(), units);
    }

    private String untimed(List<Link> links, double risk, LeadLagResult whole) {
        if (whole.pattern() == LeadLagResult.Pattern.ONE_DELAY) {
            double delay = whole.delay().value();
            int direction = Link.namesNoLeader(whole) ? 0 : (int) Math.signum(delay);
            return "No single level tells which leads. Over all periods, "
                    + relation(whole.sign(), direction, "about " + units.span(Math.abs(delay))) + ".";
        }
        List<Link> linked = links.stream().filter(link -> link.pValue() < risk).toList();
        if (linked.isEmpty()) {
            return "No level shows a link beyond chance, so neither series can be said to lead.";
        }
        double[] adjusted =
                Holm.adjusted(links.stream().mapToDouble(Link::pValue).toArray());
        if (Arrays.stream(adjusted).noneMatch(pValue -> pValue < risk)) {
            return Messages.format(
                    "The link at %s may be chance, as %d levels were tried. Neither series can be said to lead.",
                    periods(linked), links.size());
        }
        return Messages.format(
                "%s is linked to %s at %s, but the data cannot tell which leads.", series, reference, periods(linked));
    }

    private String relation(int sign, int direction, String size) {
        if (direction == 0) {
            return Messages.format(
                    "%s moves %s %s, and neither clearly leads", series, sign > 0 ? "with" : "opposite to", reference);
        }
        String verb = direction > 0 ? "lags" : "leads";
        return sign > 0
                ? Messages.format("%s %s %s by %s", series, verb, reference, size)
                : Messages.format("%s moves opposite to %s, and %s it by %s", series, reference, verb, size);
    }

    /** The most precise delay if the others agree with it, and otherwise their range. */
    private String size(List<Link> links) {
        List<Estimate> delays = links.stream().map(Link::delay).toList();
        Estimate best = Collections.min(delays, Comparator.comparingDouble(LinkSentences::halfWidth));
        boolean agree = delays.stream()
                .allMatch(delay -> Math.abs(delay.value() - best.value()) <= AGREEING_HALF_WIDTHS * halfWidth(delay));
        DoubleSummaryStatistics sizes = (agree ? List.of(best) : delays)
                .stream().mapToDouble(delay -> Math.abs(delay.value())).summaryStatistics();
        String most = units.span(sizes.getMax());
        return most.equals(units.span(sizes.getMin())) ? "about " + most : units.span(sizes.getMin(), sizes.getMax());
    }

    private static double halfWidth(Estimate delay) {
        return (delay.upper() - delay.lower()) / 2;
    }
}
