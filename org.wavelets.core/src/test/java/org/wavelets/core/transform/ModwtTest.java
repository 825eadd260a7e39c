package org.wavelets.core.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.PeerValues;
import org.wavelets.core.PlainModwt;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.work.Cancellation;

class ModwtTest {
    @ParameterizedTest
    @EnumSource(names = {"HAAR", "D4", "D6", "D8", "D16", "LA8", "LA16", "LA20"})
    void equalsWaveslim(Wavelet wavelet) {
        double[] series = PeerValues.of("series");
        for (Boundary boundary : Boundary.values()) {
            Modwt modwt = Modwt.of(series, wavelet, 3, boundary);
            for (int part = 1; part <= 4; part++) {
                double[] unaligned = PeerValues.of("modwt", wavelet.id(), boundary.id(), part);
                long delay = part == 4 ? wavelet.scalingDelay(3) : wavelet.delay(part);
                double[] actual = part == 4 ? modwt.scaling() : modwt.coefficients(part);
                assertArrayEquals(PlainModwt.rotate(unaligned, delay, series.length), actual, 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anImpulseIsCentredOnItsOwnRow(Wavelet wavelet) {
        int levels = 11;
        int row = (int) wavelet.width(levels);
        double[] impulse = new double[2 * row + 1];
        impulse[row] = 1;
        for (Boundary boundary : Boundary.values()) {
            Pyramid pyramid = Pyramid.of(impulse, wavelet, levels, boundary);
            while (pyramid.hasNext()) {
                assertEquals(row, centreOfEnergy(pyramid.next()), 0.501, "level " + pyramid.level());
                assertEquals(row, centreOfEnergy(pyramid.scaling()), 0.501, "scaling " + pyramid.level());
            }
        }
    }

    @Test
    void aStepPeaksAtItsFirstRowWithHaar() {
        double[] step = new double[200];
        Arrays.fill(step, 77, 200, 1);
        Modwt modwt = Modwt.of(step, Wavelet.HAAR, 6, Boundary.REFLECT);
        for (int level = 1; level <= 6; level++) {
            assertEquals(0.5, modwt.coefficients(level)[77]);
        }
    }

    @Property(tries = 150, seed = "1")
    void everyPathEqualsTheDefinition(
            @ForAll Wavelet wavelet,
            @ForAll Boundary boundary,
            @ForAll @IntRange(min = 1, max = 3000) int length,
            @ForAll @IntRange(min = 1, max = 13) int levels) {
        assertEqualsDefinition(
                Samples.affine(Samples.noise(length, length), 1, length % 3 * 5), wavelet, levels, boundary);
    }

    @ParameterizedTest
    @CsvSource({"HAAR, 88373, 16", "LA8, 140001, 14", "D6, 65537, 5", "D20, 1001, 30"})
    void longSeriesAndCoarseLevelsEqualTheDefinition(Wavelet wavelet, int length, int levels) {
        for (Boundary boundary : Boundary.values()) {
            assertEqualsDefinition(Samples.noise(length, 2), wavelet, levels, boundary);
        }
    }

    @Property(tries = 50, seed = "2")
    void keepsEnergyAndFollowsShifts(
            @ForAll Wavelet wavelet, @ForAll @IntRange(min = 1, max = 700) int length, @ForAll int shift) {
        double[] series = Samples.noise(length, shift);
        Modwt modwt = Modwt.of(series, wavelet, 5, Boundary.PERIODIC);
        Modwt shifted = Modwt.of(PlainModwt.rotate(series, shift, length), wavelet, 5, Boundary.PERIODIC);
        double energy = Samples.energy(modwt.scaling());
        for (int level = 1; level <= 5; level++) {
            energy += Samples.energy(modwt.coefficients(level));
            assertArrayEquals(PlainModwt.rotate(modwt.coefficients(level), shift, length), shifted.coefficients(level));
        }
        assertEquals(1, energy / Samples.energy(series), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"1e-100, 0", "1e100, 0", "1, 1e9", "-1, -1e9"})
    void followsScaleAndIgnoresAnOffset(double scale, double offset) {
        // Multiples of 2^-16 stay exact on the offset.
        double[] series = Arrays.stream(Samples.noise(663, 3))
                .map(x -> Math.rint(x * 256) / 65536)
                .toArray();
        Modwt plain = Modwt.of(series, Wavelet.LA8, 6, Boundary.REFLECT);
        Modwt moved = Modwt.of(Samples.affine(series, scale, offset), Wavelet.LA8, 6, Boundary.REFLECT);
        for (int level = 1; level <= 6; level++) {
            assertArrayEquals(
                    plain.coefficients(level), Samples.affine(moved.coefficients(level), 1 / scale, 0), 1e-16);
        }
    }

    @Test
    void constantsAndStretchesOfZerosGiveExactZeros() {
        double[] series = new double[300];
        Arrays.fill(series, 0.1);
        assertEquals(
                0,
                Samples.energy(
                        Modwt.of(series, Wavelet.D12, 3, Boundary.REFLECT).coefficients(3)));
        Arrays.fill(series, 50, 250, 0);
        assertEquals(0, Modwt.of(series, Wavelet.D12, 3, Boundary.REFLECT).coefficients(3)[150]);
    }

    @Test
    void doesNotDependOnTheNumberOfThreads() {
        double[] series = Samples.noise(300_001, 4);
        Supplier<double[]> work =
                () -> Modwt.of(series, Wavelet.LA8, 4, Boundary.REFLECT).coefficients(4);
        assertArrayEquals(Samples.onOneThread(work), work.get());
    }

    @ParameterizedTest
    @EnumSource
    void theInteriorIsExactlyWhereTheBoundaryDoesNotMatter(Wavelet wavelet) {
        double[] series = Samples.noise(100, 5);
        Modwt periodic = Modwt.of(series, wavelet, 2, Boundary.PERIODIC);
        double[] wrapped = periodic.coefficients(2);
        double[] mirrored = Modwt.of(series, wavelet, 2, Boundary.REFLECT).coefficients(2);
        Interior interior = periodic.interior(2);
        assertArrayEquals(
                IntStream.range(interior.from(), interior.to()).toArray(),
                IntStream.range(0, 100).filter(t -> wrapped[t] == mirrored[t]).toArray());
        assertEquals(0, Interior.of(wavelet, 7, 100).count());
    }

    @Test
    void changedCoefficientsAreInverted() {
        double[] series = Samples.noise(500, 6);
        Modwt smoothed =
                Modwt.of(series, Wavelet.D6, 2, Boundary.REFLECT).map(1, w -> 0).map(2, w -> 0);
        assertArrayEquals(new PlainModwt(series, Wavelet.D6, 2, Boundary.REFLECT).smooth(), smoothed.inverse(), 1e-13);

        Modwt periodic = Modwt.of(series, Wavelet.D6, 2, Boundary.PERIODIC);
        double[][] coefficients = {periodic.coefficients(1), periodic.coefficients(2)};
        assertArrayEquals(
                series,
                Modwt.ofPeriodicCoefficients(coefficients, periodic.scaling(), Wavelet.D6)
                        .inverse(),
                1e-13);
    }

    @Test
    void refusesWhatItCannotTransform() {
        for (double[] series :
                new double[][] {{}, {1, Double.NaN, 2}, {Double.NEGATIVE_INFINITY}, {1, 2, Double.POSITIVE_INFINITY}}) {
            assertThrows(IllegalArgumentException.class, () -> Modwt.of(series, Wavelet.HAAR, 1, Boundary.REFLECT));
        }
        assertThrows(IllegalArgumentException.class, () -> Modwt.of(new double[4], Wavelet.HAAR, 0, Boundary.PERIODIC));
        Pyramid pyramid = Pyramid.of(new double[4], Wavelet.HAAR, 1, Boundary.REFLECT);
        assertThrows(IllegalArgumentException.class, () -> pyramid.next(new double[3]));
        pyramid.next();
        assertThrows(NoSuchElementException.class, pyramid::next);
    }

    @Test
    void findsAValueThatIsNotFiniteAmongValuesOfBothSigns() {
        for (int row = 0; row < 11; row++) {
            for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                double[] series = {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6};
                series[row] = bad;
                IllegalArgumentException refusal = assertThrows(
                        IllegalArgumentException.class, () -> Modwt.of(series, Wavelet.HAAR, 1, Boundary.REFLECT));
                assertEquals(
                        "The series must be finite, but is " + bad + " at index " + row + ".", refusal.getMessage());
            }
        }
    }

    @Test
    void acceptsFiniteValuesWhoseSumOverflows() {
        double[] series = {-1, 1e308, 1e308, 1e308};
        assertEquals(
                1e308 / 2, Modwt.of(series, Wavelet.HAAR, 1, Boundary.PERIODIC).coefficients(1)[1]);
    }

    @Test
    void canBeCancelled() {
        assertThrows(
                CancellationException.class,
                () -> Cancellation.callWith(
                        () -> true, () -> Modwt.of(new double[9], Wavelet.D4, 1, Boundary.REFLECT)));
    }

    private static void assertEqualsDefinition(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        PlainModwt plain = new PlainModwt(series, wavelet, levels, boundary);
        Modwt modwt = Modwt.of(series, wavelet, levels, boundary);
        Pyramid pyramid = Pyramid.of(series, wavelet, levels, boundary);
        for (int level = 1; level <= levels; level++) {
            assertArrayEquals(plain.coefficients(level), modwt.coefficients(level), 1e-13);
            assertArrayEquals(modwt.coefficients(level), pyramid.next());
        }
        assertArrayEquals(plain.scaling(), modwt.scaling(), 1e-12);
        assertArrayEquals(modwt.scaling(), pyramid.scaling());
        assertArrayEquals(series, modwt.inverse(), 1e-12);
    }

    private static double centreOfEnergy(double[] values) {
        double moment = 0;
        for (int t = 0; t < values.length; t++) {
            moment += t * values[t] * values[t];
        }
        return moment / Samples.energy(values);
    }
}
