package org.wavelets.core.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void aShortSeriesIsTakenWhole() {
        assertArrayEquals(new double[] {0, 1, 2}, Sample.of(3, 5, row -> row));
    }

    /** An even stride would be 24 rows here, and meet one hour only. */
    @Test
    void aLongSeriesGivesEveryPhaseOfItsSeason() {
        double[] hours = Sample.of(24 * 1000, 1000, row -> row % 24);
        assertEquals(1000, hours.length);
        assertEquals(24, Arrays.stream(hours).distinct().count());
    }
}
