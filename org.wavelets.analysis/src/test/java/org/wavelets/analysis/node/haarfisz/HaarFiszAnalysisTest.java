package org.wavelets.analysis.node.haarfisz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings.Mode;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.transform.Boundary;

class HaarFiszAnalysisTest {
    private static HaarFiszAnalysis analysis(Mode mode, boolean square) {
        return new HaarFiszAnalysis(
                new HaarFiszSettings(mode, square, SmoothingSettings.DEFAULTS, Boundary.REFLECT, 0));
    }

    private static double[] returns() {
        Random random = new Random(1);
        double[] values = new double[1001];
        Arrays.setAll(values, t -> random.nextGaussian() * (t < 500 ? 1 : 3));
        return values;
    }

    @Test
    void smoothsSquaresIntoTheVarianceAndPlotsIt() {
        TestResult result = new TestTable().numbers("x", returns()).plotted().run(analysis(Mode.SMOOTH, true));
        assertEquals(List.of("x smooth"), result.columnNames("series"));
        assertEquals(1, result.numbers("series", "x smooth")[250], 0.2);
        assertEquals(9, result.numbers("series", "x smooth")[750], 1.8);
        assertTrue(result.plot().isPresent());
    }

    @Test
    void theInverseUndoesTheTransform() {
        double[] transform = new TestTable()
                .numbers("x", returns())
                .run(analysis(Mode.TRANSFORM, true))
                .numbers("series", "x transform");
        double[] inverse = new TestTable()
                .numbers("u", transform)
                .run(analysis(Mode.INVERSE, false))
                .numbers("series", "u inverse");
        assertArrayEquals(Arrays.stream(returns()).map(x -> x * x).toArray(), inverse, 1e-9);
    }

    @Test
    void negativeInputIsRefusedWithItsRowAndTheRemedy() {
        TestTable table = new TestTable().numbers("x", 1, 2, -3, 4);
        String message = assertThrows(DataException.class, () -> table.run(analysis(Mode.SMOOTH, false)))
                .getMessage();
        assertTrue(message.contains("row 3") && message.contains("square"), message);
    }

    @Test
    void warnsWhenTheTransformLosesDigits() {
        assertTrue(new TestTable()
                .numbers("x", 1e-12, 3e-12)
                .run(analysis(Mode.TRANSFORM, false))
                .warns("Rescale"));
    }

    @Test
    void refusesANegativeConstantAndNeverSquaresATransform() {
        assertThrows(
                SettingException.class,
                () -> SmoothingOptions.settings(Values.NONE.with(SmoothingOptions.CONSTANT, -1.0)));
        Values inverse = Values.NONE.with(HaarFiszOptions.MODE, Mode.INVERSE).with(HaarFiszOptions.SQUARE, true);
        assertFalse(HaarFiszOptions.settings(inverse).square());
    }
}
