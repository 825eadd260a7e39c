package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/** Holds the estimator's tuned loops to their plain definitions. */
class TunedLoopsTest {
    private static double[] squares(int length) {
        return Arrays.stream(Samples.noise(length, length)).map(x -> x * x).toArray();
    }

    @Property(tries = 300, seed = "1")
    void interpolationIsLinearBetweenCellCentres(
            @ForAll @IntRange(min = 1, max = 40) int cells, @ForAll @IntRange(max = 300) int extra) {
        double[] values = Samples.noise(cells, extra);
        double[] sum = Cells.filled(cells + extra, 3);
        Cells.addInterpolated(sum, values);
        for (int i = 0; i < sum.length; i++) {
            double position = Math.max(0, Math.min(cells - 1, (i + 0.5) * cells / sum.length - 0.5));
            double left = values[(int) position];
            assertEquals(3 + left + position % 1 * (values[(int) Math.ceil(position)] - left), sum[i], 1e-12);
        }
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

    @Property(tries = 50, seed = "2")
    void theRealSpectrumEqualsTheDirectTransform(@ForAll @IntRange(min = 2, max = 200) int length) {
        double[] values = Samples.noise(length, length);
        int size = 2 * Integer.highestOneBit(length - 1);
        double[] power = RealSpectrum.power(values, size, size / 2);
        for (int k = 0; k < power.length; k++) {
            double real = 0;
            double imaginary = 0;
            for (int t = 0; t < length; t++) {
                real += values[t] * Math.cos(2 * Math.PI * k * t / size);
                imaginary += values[t] * Math.sin(2 * Math.PI * k * t / size);
            }
            assertEquals(real * real + imaginary * imaginary, power[k], 1e-9);
        }
    }

    @Test
    void aLevelOverwritesTheTargetThatItIsGiven() {
        LswSpectrum spectrum = LswSpectrum.of(Samples.noise(300, 1), Wavelet.HAAR, 3, Boundary.REFLECT);
        double[] target = Cells.filled(300, 7);
        assertSame(target, spectrum.level(2, target));
        assertArrayEquals(spectrum.level(2), target);
        assertThrows(IllegalArgumentException.class, () -> spectrum.level(2, new double[299]));
    }
}
