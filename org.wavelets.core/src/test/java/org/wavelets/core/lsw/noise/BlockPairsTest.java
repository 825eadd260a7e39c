package org.wavelets.core.lsw.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.Samples;

class BlockPairsTest {
    private static double[] squares(int length) {
        return Arrays.stream(Samples.noise(length, length)).map(x -> x * x).toArray();
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "50, 3", "50, 25", "500, 12", "500, 15", "501, 22", "5000, 1249", "100000, 1", "100003, 9"})
    void blockRatiosEqualTheDirectSums(int length, int block) {
        double[] power = squares(length);
        Arrays.fill(power, length / 4, length / 2, 0);
        int stride = Math.max(block / 4, (length - 2 * block + 1) / 16384) | 1;
        DoubleStream.Builder expected = DoubleStream.builder();
        for (int from = 0; from + 2 * block <= length; from += stride) {
            double left = Arrays.stream(power, from, from + block).sum();
            double right = Arrays.stream(power, from + block, from + 2 * block).sum();
            if (left + right > 0) {
                expected.add(Math.pow((left - right) / (left + right), 2));
            }
        }
        assertArrayEquals(expected.build().toArray(), BlockPairs.squaredRatios(power, block), 1e-13);
    }
}
