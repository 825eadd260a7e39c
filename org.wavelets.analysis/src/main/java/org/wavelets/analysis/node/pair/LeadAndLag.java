package org.wavelets.analysis.node.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.core.bivariate.Estimate;

/** Says in words which series leads. */
final class LeadAndLag {
    /** An exact zero delay comes out as rounding error, with an interval to match. */
    private static final double NO_DELAY = 1e-6;

    /** Among many levels, one often misses the common delay by a little more than its interval. */
    private static final double AGREEMENT = 1.5;

    private static final MathContext SHOWN_DIGITS = new MathContext(2);

    /** How a series stands to the reference at a level where the two are linked. */
    enum Verdict {
        LEADS("leads"),
        LAGS("lags"),
        OPPOSITE("moves opposite to"),
        IN_STEP("shows no clear lead or lag on"),
        UNTIMED("is linked to");

        private final String verb;

        Verdict(String verb) {
            this.verb = verb;
        }

        static Verdict ofDelay(double lower, double upper) {
            if (lower > NO_DELAY) {
                return LAGS;
            }
            return upper < -NO_DELAY ? LEADS : IN_STEP;
        }
    }

    private LeadAndLag() {}

    /** Whether a delay is worth drawing: without a link it is noise, and its interval would dwarf the others. */
    static boolean hasDelay(Link link, double risk) {
        return link.pValue() < risk && !link.rough() && !link.opposite();
    }

    /** One sentence for each verdict. */
    static String describe(List<Link> links, double risk, String series, String reference, String unit) {
        Map<Verdict, List<Link>> verdicts = telling(links, risk).stream()
                .collect(Collectors.groupingBy(
                        LeadAndLag::verdict, () -> new EnumMap<>(Verdict.class), Collectors.toList()));
        if (verdicts.isEmpty()) {
            return "No level shows a link beyond chance, so neither series can be said to lead.";
        }
        List<String> sentences = new ArrayList<>();
        verdicts.forEach((verdict, levels) -> sentences.add(Messages.format(
                "%s %s %s%s at periods of %s %s%s.",
                series,
                verdict.verb,
                reference,
                verdict == Verdict.LEADS || verdict == Verdict.LAGS ? " by " + size(levels, unit) : "",
                periods(levels.stream().mapToInt(Link::level).toArray()),
                unit,
                verdict == Verdict.UNTIMED ? ", too short to tell which leads" : "")));
        if (links.stream().noneMatch(link -> link.pValue() * links.size() < risk)) {
            sentences.add(Messages.format("With %d levels tried, this may be chance.", links.size()));
        }
        return String.join(" ", sentences);
    }

    /** The levels whose link would be chance less often than {@code risk}; a rough one only if there is no other. */
    private static List<Link> telling(List<Link> links, double risk) {
        List<Link> linked = links.stream().filter(link -> link.pValue() < risk).toList();
        List<Link> precise = linked.stream().filter(link -> !link.rough()).toList();
        return precise.isEmpty() ? linked : precise;
    }

    private static Verdict verdict(Link link) {
        if (link.opposite()) {
            return Verdict.OPPOSITE;
        }
        return link.rough()
                ? Verdict.UNTIMED
                : Verdict.ofDelay(link.delay().lower(), link.delay().upper());
    }

    /** The most precise delay if the others agree with it, and otherwise their range. */
    private static String size(List<Link> links, String unit) {
        List<Estimate> delays = links.stream().map(Link::delay).toList();
        Estimate best = Collections.min(delays, Comparator.comparingDouble(LeadAndLag::halfWidth));
        boolean agree = delays.stream()
                .allMatch(delay -> Math.abs(delay.value() - best.value()) <= AGREEMENT * halfWidth(delay));
        DoubleSummaryStatistics sizes = (agree ? List.of(best) : delays)
                .stream().mapToDouble(delay -> Math.abs(delay.value())).summaryStatistics();
        String least = rounded(sizes.getMin());
        String most = rounded(sizes.getMax());
        if (!least.equals(most)) {
            return least + " to " + most + " " + unit;
        }
        return "about " + most + " " + (most.equals("1") ? unit.replaceFirst("s$", "") : unit);
    }

    private static double halfWidth(Estimate delay) {
        return (delay.upper() - delay.lower()) / 2;
    }

    private static String rounded(double size) {
        return Messages.number(size >= 10 ? Math.rint(size) : new BigDecimal(size, SHOWN_DIGITS).doubleValue());
    }

    /** Joins neighbouring levels: "4 to 16 and 64 to 128". */
    static String periods(int[] levels) {
        List<String> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < levels.length; i++) {
            if (i + 1 == levels.length || levels[i + 1] > levels[i] + 1) {
                bands.add(Messages.format("%,d to %,d", 1 << levels[first], 2 << levels[i]));
                first = i + 1;
            }
        }
        return String.join(" and ", bands);
    }
}
