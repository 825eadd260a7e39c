package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wavelets.core.Samples;

class RealSpectrumTest {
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
}
