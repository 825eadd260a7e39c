package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.wavelets.core.work.Cancellation;

class FftTest {
    private static double[] noise(int length, int seed) {
        return new Random(seed).doubles(length, -1, 1).toArray();
    }

    private static double[][] direct(double[] real, double[] imaginary) {
        int n = real.length;
        double[][] sums = new double[2][n];
        for (int k = 0; k < n; k++) {
            for (int t = 0; t < n; t++) {
                double angle = -2 * Math.PI * (k * t % n) / n;
                sums[0][k] += real[t] * Math.cos(angle) - imaginary[t] * Math.sin(angle);
                sums[1][k] += real[t] * Math.sin(angle) + imaginary[t] * Math.cos(angle);
            }
        }
        return sums;
    }

    @Test
    void everyLengthEqualsTheDefinitionAndInverts() {
        for (int n = 1; n <= 130; n++) {
            double[] real = noise(n, 1);
            double[] imaginary = noise(n, 2);
            double[][] expected = direct(real, imaginary);
            Fft.of(n).forward(real, imaginary);
            assertArrayEquals(expected[0], real, 1e-12);
            assertArrayEquals(expected[1], imaginary, 1e-12);
            Fft.of(n).inverse(real, imaginary);
            assertArrayEquals(noise(n, 1), real, 1e-13);
            assertArrayEquals(noise(n, 2), imaginary, 1e-13);
        }
    }

    @Test
    void paddedRealValuesEqualTheDefinitionAndInvert() {
        for (int n = 1; n <= 100; n++) {
            double[] values = noise(n - n / 7, n);
            double[] padded = Arrays.copyOf(values, n);
            double[][] expected = direct(padded, new double[n]);
            RealFft plan = RealFft.of(n);
            RealFft.HalfSpectrum found = plan.forward(values);
            assertArrayEquals(Arrays.copyOf(expected[0], n / 2 + 1), found.real(), 1e-12);
            assertArrayEquals(Arrays.copyOf(expected[1], n / 2 + 1), found.imaginary(), 1e-12);
            assertArrayEquals(padded, plan.inverse(found.real(), found.imaginary()), 1e-13);
            double modulus = Math.hypot(expected[0][n / 3], expected[1][n / 3]);
            assertEquals(modulus * modulus, plan.power(values)[n / 3], 1e-11);
        }
    }

    @Test
    void aLongTransformEqualsCommonsMaths() {
        int n = 1 << 15;
        double[][] expected = {noise(n, 1), noise(n, 2)};
        FastFourierTransformer.transformInPlace(expected, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] real = noise(n, 1);
        double[] imaginary = noise(n, 2);
        Fft.of(n).forward(real, imaginary);
        assertArrayEquals(expected[0], real, 1e-9);
        assertArrayEquals(expected[1], imaginary, 1e-9);
    }

    @Test
    void theCosineTransformEqualsItsDefinition() {
        for (int n = 1; n <= 40; n++) {
            double[] values = noise(n, n);
            double[] expected = new double[n];
            for (int j = 0; j < n; j++) {
                for (int t = 0; t < n; t++) {
                    expected[j] +=
                            Math.sqrt((j == 0 ? 1.0 : 2.0) / n) * values[t] * Math.cos(Math.PI * j * (t + 0.5) / n);
                }
            }
            assertArrayEquals(expected, CosineTransform.of(n).apply(values), 1e-13);
        }
    }

    @Test
    void fastLengthsHaveOnlySmallFactors() {
        assertArrayEquals(
                new int[] {1, 1, 8, 15, 100, 1024, 10_125},
                IntStream.of(0, 1, 7, 13, 97, 1001, 10_001)
                        .map(Fft::nextFastLength)
                        .toArray());
        assertEquals(16, RealFft.nextFastLength(13));
    }

    @Test
    void aLongTransformCanBeCancelled() {
        RealFft plan = RealFft.of(1 << 17);
        assertThrows(
                CancellationException.class, () -> Cancellation.callWith(() -> true, () -> plan.power(new double[1])));
    }
}
