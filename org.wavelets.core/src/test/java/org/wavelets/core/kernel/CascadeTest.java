package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;

/** Series that are long enough for the lattice, against the sums over taps. */
class CascadeTest {
    @ParameterizedTest
    @EnumSource
    void theLatticeEqualsTheSumsAtEveryLevel(Wavelet wavelet) {
        Random random = new Random(wavelet.ordinal());
        int length = random.nextInt(65_536, 300_000);
        FilterStage stage = stageOf(wavelet);
        double[] smooth = Samples.noise(length, 3);
        Cascade cascade = new Cascade(stage, smooth.clone());
        for (int stride = 1; stride < length; stride *= 2) {
            int advance = random.nextInt();
            double[] expected = new double[length - 1000];
            double[] actual = new double[expected.length];
            stage.analyse(smooth.clone(), stride, smooth, expected, advance);
            cascade.descend(actual, advance);
            assertArrayEquals(expected, actual, 4e-15);
            assertArrayEquals(smooth, cascade.smooth(0, 0, length), 4e-15);
        }
    }

    @ParameterizedTest
    @EnumSource
    void zerosStayExactBesideLargeValues(Wavelet wavelet) {
        int length = 140_000;
        int quiet = 60_000;
        double[] series = Samples.affine(Samples.noise(length, 1), 1e100, 0);
        Arrays.fill(series, quiet, length, 0);
        Cascade cascade = new Cascade(stageOf(wavelet), series);
        double[] high = new double[length];
        for (int level = 1; level <= 9; level++) {
            cascade.descend(high, 0);
            double[] beyond = Arrays.copyOfRange(high, quiet + (int) wavelet.width(level) - 1, length);
            assertArrayEquals(new double[beyond.length], beyond, 0);
        }
    }

    private static FilterStage stageOf(Wavelet wavelet) {
        return FilterStage.ofOrthonormal(wavelet.scalingFilter(), wavelet.waveletFilter());
    }
}
