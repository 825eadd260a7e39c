package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.lsw.Samples;
import org.wavelets.core.lsw.cells.Curves;

class WaveTest {
    private static final int KNOTS = 600;
    private static final double PRECISION = 1000;

    @ParameterizedTest
    @ValueSource(doubles = {12.4, 57.13})
    void findsASineWaveAndTheEvidenceOfItsFourParameters(double cycles) {
        double[] truth = Samples.curve(KNOTS, k -> 0.3 + 0.5 * Math.sin(2 * Math.PI * cycles * k / KNOTS + 1));
        Wave wave = new Wave(truth, 2, 100);
        double[] curve = {};
        for (int step = 0; step < 6; step++) {
            curve = wave.solve(Curves.filled(KNOTS, PRECISION), Curves.scaled(truth, PRECISION));
        }
        assertArrayEquals(truth, curve, 1e-4);
        // The information is N on the level, N/2 on each amplitude, and N (π a)²/6 on the cycles, whose prior has 12.
        double total = KNOTS * PRECISION;
        double determinant = total * total / 2 * total / 2 * total * Math.pow(Math.PI * 0.5, 2) / 6 / 12;
        double expected = -Math.log(cycles * Math.log(50)) - (Math.log(determinant) + 0.09 + 0.25) / 2;
        // The frequency's own penalty is at most 12 (1/4)² / 2.
        assertEquals(expected - 0.19, wave.logOccamFactor(), 0.22);
    }
}
