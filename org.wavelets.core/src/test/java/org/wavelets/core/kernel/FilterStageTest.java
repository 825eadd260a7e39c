package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wavelets.core.PlainModwt;
import org.wavelets.core.Samples;

class FilterStageTest {
    @Property(tries = 200, seed = "1")
    void equalsTheDirectSumForAnyTaps(
            @ForAll @IntRange(min = 2, max = 23) int taps,
            @ForAll @IntRange(min = 1, max = 4000) int length,
            @ForAll @IntRange(min = 1, max = 5000) int stride,
            @ForAll int advance) {
        double[] g = Samples.noise(taps, 1);
        double[] h = Samples.noise(taps, 2);
        double[] input = Samples.noise(length, 3);
        FilterStage stage = FilterStage.ofOrthonormal(g, h);
        double[] low = new double[length];
        double[] high = new double[1 + Math.floorMod(advance, length)];
        stage.analyse(input, stride, low, high, advance);
        assertArrayEquals(PlainModwt.filter(input, g, stride), low, 1e-13);
        assertArrayEquals(PlainModwt.rotate(PlainModwt.filter(input, h, stride), advance, high.length), high, 1e-13);

        double[] output = new double[length];
        double[] fromLow = PlainModwt.filter(low, g, -stride);
        double[] fromHigh = PlainModwt.filter(input, h, -stride);
        stage.synthesise(null, input, stride, output);
        assertArrayEquals(fromHigh, output, 1e-12);
        stage.synthesise(low, input, stride, output);
        assertArrayEquals(
                IntStream.range(0, length)
                        .mapToDouble(t -> fromLow[t] + fromHigh[t])
                        .toArray(),
                output,
                1e-12);
    }
}
