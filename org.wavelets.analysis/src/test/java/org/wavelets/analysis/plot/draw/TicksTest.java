package org.wavelets.analysis.plot.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.plot.Axis.Scale;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.axis.Tick;
import org.wavelets.analysis.plot.axis.Ticks;

class TicksTest {
    @ParameterizedTest
    @CsvSource({
        "LINEAR, 622, 1284, 800 1000 1200",
        "LINEAR, -0.11, 0.11, -0.10 -0.05 0.00 0.05 0.10",
        "LINEAR, 0, 2.1e-100, 0 5e-101 1e-100 1.5e-100 2e-100",
        "LINEAR, -1e200, 1e200, -1e200 -5e199 0 5e199 1e200",
        "LINEAR, 999999999.9995, 1000000000.0025, 1000000000.000 1000000000.001 1000000000.002",
        "LOGARITHMIC, 0.9, 22, 1 2 5 10 20",
        "LOGARITHMIC, 1e-203, 1e-200, 1e-203 1e-202 1e-201 1e-200",
        "PERIOD, 2, 32, 2 4 8 16 32",
        "PERIOD, 2, 1024, 4 16 64 256 1024"
    })
    void numbersAreRound(Scale scale, double min, double max, String expected) {
        assertEquals(expected, String.join(" ", labels(scale, min, max)));
    }

    @ParameterizedTest
    @CsvSource({
        "1959-01-01T00:00:00Z, 2009-07-01T00:00:00Z, 1960|1970|1980|1990|2000",
        "0622-01-01T00:00:00Z, 1284-01-01T00:00:00Z, 800|1000|1200",
        "2020-02-10T00:00:00Z, 2021-01-20T00:00:00Z, 2020-04|2020-07|2020-10|2021-01",
        "2024-02-27T12:00:00Z, 2024-03-01T12:00:00Z, 2024-02-28|2024-02-29|2024-03-01",
        "2024-03-31T00:30:00Z, 2024-03-31T03:40:00Z, 2024-03-31 01:00|2024-03-31 02:00|2024-03-31 03:00"
    })
    void timesAreRoundInUtc(Instant first, Instant last, String expected) {
        assertEquals(expected, String.join("|", labels(Scale.TIME, first.getEpochSecond(), last.getEpochSecond())));
    }

    @Test
    void aPowerBarGoesByTheSquareRoot() {
        List<Tick> ticks = new ColourScale(Layer.Palette.POWER, 100, false).ticks(some -> some.size() <= 4);
        assertEquals(
                List.of("0", "10", "50", "100"), ticks.stream().map(Tick::label).toList());
        assertEquals(Math.sqrt(0.1), ticks.get(1).fraction(), 1e-15);
    }

    @Property(tries = 300, seed = "1")
    void everyLabelNamesItsPlace(
            @ForAll @DoubleRange(min = -100, max = 100) double start,
            @ForAll @DoubleRange(min = 0.01, max = 100) double width,
            @ForAll @IntRange(min = -200, max = 200) int exponent) {
        double unit = Math.pow(10, exponent);
        Ruler ruler = new Ruler(Scale.LINEAR, start * unit, (start + width) * unit);
        List<Tick> ticks = Ticks.choose(ruler, TickedAxis.roomOn(110, label -> 36));
        assertTrue(ticks.size() >= 2);
        for (Tick tick : ticks) {
            assertEquals(ruler.fraction(Double.parseDouble(tick.label())), tick.fraction(), 1e-9);
        }
    }

    private static List<String> labels(Scale scale, double min, double max) {
        Ruler ruler = new Ruler(scale, Ruler.coordinate(scale, min), Ruler.coordinate(scale, max));
        return Ticks.choose(ruler, ticks -> ticks.size() <= 5).stream()
                .map(Tick::label)
                .toList();
    }
}
