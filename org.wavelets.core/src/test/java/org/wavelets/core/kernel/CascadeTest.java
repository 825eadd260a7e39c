package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wavelets.core.Samples;

class CascadeTest {
    @Property(tries = 25, seed = "1")
    void filteringInPlaceChangesNoBit(
            @ForAll @IntRange(min = 2, max = 13) int taps,
            @ForAll @IntRange(min = 65_536, max = 300_000) int length,
            @ForAll int advance) {
        FilterStage stage = FilterStage.ofOrthonormal(Samples.noise(taps, 1), Samples.noise(taps, 2));
        double[] smooth = Samples.noise(length, 3);
        Cascade cascade = new Cascade(smooth.clone());
        int widestInPlace = length / 8 / (taps - 1);
        for (int stride : new int[] {1, 100, widestInPlace, widestInPlace + 1, 2}) {
            double[] expected = new double[length - 1000];
            double[] actual = new double[expected.length];
            stage.analyse(smooth.clone(), stride, smooth, expected, advance);
            cascade.descend(stage, stride, actual, advance);
            assertArrayEquals(expected, actual);
            assertArrayEquals(smooth, cascade.smooth(0, 0, new double[length]));
        }
    }
}
