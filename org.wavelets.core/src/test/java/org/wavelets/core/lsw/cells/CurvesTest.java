package org.wavelets.core.lsw.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wavelets.core.Samples;

class CurvesTest {
    @Property(tries = 300, seed = "1")
    void interpolationIsLinearBetweenCellCentres(
            @ForAll @IntRange(min = 1, max = 40) int cells, @ForAll @IntRange(max = 300) int extra) {
        double[] values = Samples.noise(cells, extra);
        double[] sum = Curves.filled(cells + extra, 3);
        Curves.addInterpolated(sum, values);
        for (int i = 0; i < sum.length; i++) {
            double position = Math.max(0, Math.min(cells - 1, (i + 0.5) * cells / sum.length - 0.5));
            double left = values[(int) position];
            assertEquals(3 + left + position % 1 * (values[(int) Math.ceil(position)] - left), sum[i], 1e-12);
        }
    }
}
