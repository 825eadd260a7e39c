package org.wavelets.analysis.node.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.core.bivariate.Estimate;

class LeadAndLagTest {
    @Test
    void saysWhoLeadsAtWhichPeriods() {
        assertEquals(
                "France leads Germany by about 5.1 quarters at periods of 32 to 64 quarters. France lags Germany by"
                        + " 0.9 to 2.2 quarters at periods of 4 to 16 quarters.",
                describe(
                        link(1, 1e-9, -3), link(2, 1e-9, 0.9), link(3, 0.01, 2.2), link(4, 0.3, 9), link(5, 0, -5.12)));
    }

    @Test
    void aRoughDelayIsNeitherToldNorDrawn() {
        assertEquals(
                "France is linked to Germany at periods of 2 to 4 quarters, too short to tell which leads.",
                describe(link(1, 1e-9, 1), link(2, 0.5, 2)));
        assertFalse(LeadAndLag.hasDelay(link(1, 1e-9, 1), 0.05));
        assertFalse(LeadAndLag.hasDelay(link(2, 0.5, 1), 0.05));
        assertTrue(LeadAndLag.hasDelay(link(2, 1e-9, 1), 0.05));
    }

    @Test
    void givesOneDelayWhereTheLevelsAgree() {
        Estimate vague = new Estimate(13, 3, 23);
        assertEquals(
                "France lags Germany by about 1 quarter at periods of 4 to 16 quarters.",
                describe(link(2, 0, 1), new Link(3, vague, 0.1, 0, vague, false, false)));
    }

    @Test
    void claimsNothingThatMayBeChance() {
        assertEquals(
                "No level shows a link beyond chance, so neither series can be said to lead.",
                describe(link(1, 0.06, 1), link(2, Double.NaN, Double.NaN)));
        assertEquals(
                "France shows no clear lead or lag on Germany at periods of 4 to 8 quarters. With 2 levels tried, this"
                        + " may be chance.",
                describe(link(1, 0.5, 1), link(2, 0.04, 0.3)));
    }

    @Test
    void aMirrorImageIsNoDelay() {
        Estimate halfCycle = new Estimate(2.6, 2.5, 2.7);
        assertEquals(
                "France moves opposite to Germany at periods of 4 to 8 quarters.",
                describe(new Link(2, halfCycle, 0.1, 0, halfCycle, true, false)));
    }

    private static Link link(int level, double probability, double delay) {
        Estimate estimate = new Estimate(delay, delay - 0.5, delay + 0.5);
        return new Link(level, new Estimate(0.5, 0.4, 0.6), 0.1, probability, estimate, false, level == 1);
    }

    private static String describe(Link... links) {
        return LeadAndLag.describe(List.of(links), 0.05, "France", "Germany", "quarters");
    }
}
