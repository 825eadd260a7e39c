package org.wavelets.analysis.node.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.analysis.node.simulate.SimulateSettings.DEFAULTS;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.simulate.SimulateSettings.Model;

class SimulationTest {
    private static final String SERIES = "series";

    private static SimulateSettings settings(Model model, int length, int paths) {
        return new SimulateSettings(model, length, paths, 1, DEFAULTS.lsw(), DEFAULTS.fractional(), DEFAULTS.pair());
    }

    private static TestResult fromSpectrum(TestTable table, int length) {
        return table.run(new Simulation(settings(Model.LSW, length, 1), Optional.of(table.schema())));
    }

    /** Saved workflows rely on a seed's numbers, so the first is pinned to what this code gave when it was written. */
    @ParameterizedTest
    @CsvSource({
        "LSW, Value, -1.013574385696484",
        "FRACTIONAL, Value, -0.1847516629305987",
        "DELAYED_PAIR, Y, 1.0722278051166603"
    })
    void aSeedKeepsItsNumbersHoweverManyPathsFollow(Model model, String column, double first) {
        TestResult one = new TestTable().plotted().run(new Simulation(settings(model, 3, 1), Optional.empty()));
        TestResult two = new TestTable().run(new Simulation(settings(model, 3, 2), Optional.empty()));
        assertEquals(first, one.numbers(SERIES, column)[0]);
        assertArrayEquals(one.numbers(SERIES, column), Arrays.copyOf(two.numbers(SERIES, column), 3));
        assertArrayEquals(new double[] {1, 1, 1, 2, 2, 2}, two.numbers(SERIES, "Path"));
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3}, two.numbers(SERIES, "Time"));
        assertEquals(6, Arrays.stream(two.numbers(SERIES, column)).distinct().count());
        assertTrue(one.plot().isPresent());
    }

    @Test
    void columnsNamedForLevelsAreFoundAndStretchedOverTheLength() {
        TestResult result = fromSpectrum(
                new TestTable()
                        .numbers("x", -1, -2)
                        .numbers("x spectrum 3", 5, Double.NaN)
                        .numbers("x spectrum 1", 1, 2),
                4);
        assertArrayEquals(new double[] {1, 1, 2, 2}, result.numbers(SERIES, "True spectrum 1"));
        assertArrayEquals(new double[4], result.numbers(SERIES, "True spectrum 2"));
        assertArrayEquals(new double[] {6, 6, 2, 2}, result.numbers(SERIES, "True variance"));
        assertTrue(result.warns("1 missing value"));
    }

    @Test
    void otherColumnsAreLevelsInTheirOrderAndSetTheLength() {
        TestResult result = fromSpectrum(
                new TestTable()
                        .numbers("time", 1, 2, 3)
                        .numbers("fast", 1, 1, 1)
                        .numbers("slow", 0, 2, 0),
                0);
        assertArrayEquals(new double[] {0, 2, 0}, result.numbers(SERIES, "True spectrum 2"));
        assertTrue(result.notes("\"slow\" as level 2"));
    }

    @Test
    void badSpectraAndSizesAreRefused() {
        DataException negative =
                assertThrows(DataException.class, () -> fromSpectrum(new TestTable().numbers("S1", 1, -0.5), 0));
        assertTrue(negative.getMessage().contains("\"S1\" has the value -0.5 in row 2"));
        assertThrows(DataException.class, () -> fromSpectrum(new TestTable().numbers("S1"), 0));
        assertThrows(DataException.class, () -> fromSpectrum(new TestTable().texts("S1", "a"), 0));
        assertThrows(
                SettingException.class,
                () -> fromSpectrum(new TestTable().numbers("a spectrum 1", 1).numbers("b spectrum 1", 1), 0));
        assertThrows(SettingException.class, () -> new TestTable()
                .run(new Simulation(settings(Model.LSW, 1_000_000, 5000), Optional.empty())));
    }

    @Test
    void cancellingStopsIt() {
        TestTable cancelled = new TestTable() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> cancelled.run(new Simulation(settings(Model.FRACTIONAL, 1000, 1), Optional.empty())));
    }
}
