package org.wavelets.core.bivariate.lag;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class LagFormulasTest {
    @Test
    void withoutASearchThePeakHasStudentsTest() {
        PeakChance chance = new PeakChance(30, 1, new Tails.Shape(0, 0), 0.29, 0, 1);
        double t = 0.4 * Math.sqrt(29 / (1 - 0.4 * 0.4));
        assertEquals(2 * new TDistribution(29).cumulativeProbability(-t), chance.bound(-0.4, 0), 1e-12);
        assertEquals(0.4, chance.threshold(chance.bound(0.4, 0), 0), 1e-5);
    }

    /** Eight coincidences where one is expected are seven deviations, which a normal sum has once in 10^12 tries. */
    @Test
    void rareCoincidencesGetAboutTheirPoissonChance() {
        double exact = 1 - new PoissonDistribution(1).cumulativeProbability(7);
        double ours = Erf.erfc(new Tails.Shape(1, 1).normalised(7) / Math.sqrt(2)) / 2;
        assertTrue(ours > exact / 2 && ours < 5 * exact, ours + " for " + exact);
    }

    @Test
    void theBestDivisionOfTheBandsIsThatOfAFullSearch() {
        Random random = new Random(2);
        double[] degrees = {8, 12, 25, 50, 100, 200};
        for (int trial = 0; trial < 100; trial++) {
            double[] correlations = random.doubles(degrees.length, -0.3, 0.9).toArray();
            correlations[4] = 0.5;
            assertEquals(search(degrees, correlations, 0), new BandLikelihood(degrees).of(correlations), 1e-9);
        }
    }

    private static double search(double[] degrees, double[] correlations, int from) {
        if (from == degrees.length) {
            return 0;
        }
        double best = search(degrees, correlations, from + 1);
        double total = 0;
        double sum = 0;
        for (int last = from; last < degrees.length; last++) {
            total += degrees[last];
            sum += degrees[last] * correlations[last];
            double r = Math.max(0, sum / total);
            double run = -(total - 1) / 2 * Math.log(1 - r * r) - Math.log(total) / 2 - 1.5;
            best = Math.max(best, run + search(degrees, correlations, last + 1));
        }
        return best;
    }
}
