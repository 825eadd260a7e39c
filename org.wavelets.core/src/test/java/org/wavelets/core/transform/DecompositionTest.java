package org.wavelets.core.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.PeerValues;
import org.wavelets.core.PlainModwt;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;

class DecompositionTest {
    @ParameterizedTest
    @CsvSource({"HAAR, PERIODIC", "HAAR, REFLECT", "LA8, PERIODIC", "LA8, REFLECT"})
    void equalsWaveslim(Wavelet wavelet, Boundary boundary) {
        Decomposition parts = Decomposition.of(PeerValues.of("series"), wavelet, 3, boundary);
        for (int part = 1; part <= 4; part++) {
            double[] expected = PeerValues.of("mra", wavelet.id(), boundary.id(), part);
            assertArrayEquals(expected, part == 4 ? parts.smooth() : parts.detail(part), 1e-9);
        }
    }

    @Property(tries = 60, seed = "1")
    void equalsTheDefinitionAndAddsUp(
            @ForAll Wavelet wavelet,
            @ForAll Boundary boundary,
            @ForAll @IntRange(min = 1, max = 2500) int length,
            @ForAll @IntRange(min = 1, max = 7) int levels) {
        double[] series = Samples.affine(Samples.noise(length, length), 1, 10);
        PlainModwt plain = new PlainModwt(series, wavelet, levels, boundary);
        Decomposition parts = Decomposition.of(series, wavelet, levels, boundary);
        double[] sum = parts.smooth();
        assertArrayEquals(plain.smooth(), sum, 1e-12);
        for (int level = 1; level <= levels; level++) {
            double[] detail = parts.detail(level);
            assertArrayEquals(plain.detail(level), detail, 1e-12);
            Arrays.setAll(sum, t -> sum[t] + detail[t]);
        }
        assertArrayEquals(series, sum, 1e-13);
    }
}
