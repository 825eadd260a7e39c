package org.wavelets.analysis.node.pair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;

class LinkSentencesTest {
    private static final TimeUnits QUARTERS = new TimeUnits("quarters", 1, TimeUnits.Style.COUNTED);
    private static final LeadLagResult UNLINKED = LeadLag.DEFAULT.compare(new double[100], new double[100]);
    private static final double[] NOISE = new Random(1).doubles(403).toArray();

    @Test
    void saysWhoLeadsAtWhichPeriods() {
        assertEquals(
                "France leads Germany by about 5.1 quarters at periods of 32 to 64 quarters. France lags Germany by"
                        + " 0.9 to 2.2 quarters at periods of 4 to 16 quarters.",
                describe(
                        UNLINKED, untimed(1, 0), link(2, 1, 0.9), link(3, 1, 2.2), untimed(4, 0.3), link(5, 1, -5.12)));
    }

    @Test
    void givesOneDelayWhereTheLevelsAgree() {
        Estimate vague = new Estimate(13, 3, 23);
        assertEquals(
                "France lags Germany by about 1 quarter at periods of 4 to 16 quarters.",
                describe(UNLINKED, link(2, 1, 1), new Link(3, vague, 0.1, 0, 1, vague)));
    }

    @Test
    void saysTheSign() {
        assertEquals(
                "France moves opposite to Germany, and lags it by about 3 quarters at periods of 4 to 8 quarters.",
                describe(UNLINKED, link(2, -1, 3)));
        assertEquals(
                "At periods of 4 to 8 quarters, France moves opposite to Germany, and neither clearly leads.",
                describe(UNLINKED, link(2, -1, 0.3)));
    }

    @Test
    void claimsNothingThatMayBeChance() {
        assertEquals(
                "No level shows a link beyond chance, so neither series can be said to lead.",
                describe(UNLINKED, untimed(1, 0.06), untimed(2, Double.NaN)));
        assertEquals(
                "The link at periods of 4 to 8 quarters may be chance, as 2 levels were tried. Neither series can be"
                        + " said to lead.",
                describe(UNLINKED, untimed(1, 0.5), untimed(2, 0.04)));
        assertEquals(
                "France is linked to Germany at periods of 2 to 4 quarters, but the data cannot tell which leads.",
                describe(UNLINKED, untimed(1, 1e-9), untimed(2, 0.5)));
    }

    @Test
    void fallsBackOnAllPeriodsTogether() {
        assertEquals(
                "No single level tells which leads. Over all periods, France lags Germany by about 3 quarters.",
                describe(delayedBy(3), untimed(1, 0.5)));
    }

    @Test
    void aLevelNamesNoLeaderWhereAllPeriodsTogetherNameNone() {
        assertEquals(0, link(2, 1, 2).within(delayedBy(0)).sign());
        assertEquals(1, link(2, 1, 0.3).within(delayedBy(0)).sign());
        assertEquals(1, link(2, 1, 2).within(delayedBy(3)).sign());
    }

    @Test
    void holmMultipliesByTheTestsThatAreLeft() {
        // As R's p.adjust(c(0.04, NA, 0.01, 0.03, 0.6), "holm").
        double[] adjusted = Holm.adjusted(new double[] {0.04, Double.NaN, 0.01, 0.03, 0.6});
        assertArrayEquals(new double[] {0.09, Double.NaN, 0.04, 0.09, 0.6}, adjusted, 1e-15);
    }

    private static LeadLagResult delayedBy(int rows) {
        return LeadLag.DEFAULT.compare(Arrays.copyOf(NOISE, 400), Arrays.copyOfRange(NOISE, rows, 400 + rows));
    }

    private static Link link(int level, int sign, double delay) {
        return new Link(
                level, new Estimate(0.5, 0.4, 0.6), 0.1, 0, sign, new Estimate(delay, delay - 0.5, delay + 0.5));
    }

    private static Link untimed(int level, double probability) {
        return new Link(level, new Estimate(0.5, 0.4, 0.6), 0.1, probability, 0, new Estimate(3, 2, 4));
    }

    private static String describe(LeadLagResult whole, Link... links) {
        return new LinkSentences("France", "Germany", QUARTERS).describe(List.of(links), 0.05, whole);
    }
}
