package org.wavelets.core.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LevinsonTest {
    /** x(t) = 0.5 x(t − 1) + 0.25 x(t − 2) + e(t) has the autocorrelations 2/3, 7/12 and 11/24. */
    @Test
    void anAutoregressionIsRecoveredFromItsAutocorrelations() {
        double[] correlations = {1, 2.0 / 3, 7.0 / 12, 11.0 / 24};
        double[] partials = {2.0 / 3, 0.25, 0};
        double[] filter = {1, 0, 0, 0};
        double error = 1;
        for (int order = 1; order <= partials.length; order++) {
            double partial = Levinson.raise(filter, order, correlations, error);
            assertEquals(partials[order - 1], partial, 1e-14);
            error *= 1 - partial * partial;
        }
        assertArrayEquals(new double[] {1, -0.5, -0.25, 0}, filter, 1e-14);
    }
}
