package org.wavelets.analysis.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.time.grid.Sampling;

class TimeUnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quarter  | 4   | periods of 4 to 8 quarters   | 4 quarters
            1 month  | 1   | periods of 1 to 2 months     | 1 month
            6 months | 2   | periods of 4 to 8 quarters   | 4 quarters
            4 weeks  | 2   | periods of 8 to 16 weeks     | 8 weeks
            1 day    | 512 | periods of 512 to 1,024 days | 512 days
            30 min   | 16  | periods of 8 to 16 hours     | 8 hours
            1h       | 16  | periods of 16 to 32 hours    | 16 hours
            1h       | 168 | periods of 7 to 14 days      | 7 days
            9        | 4   | periods of 36 to 72 seconds  | 36 seconds
            4 ms     | 8   | frequencies of 16 to 31 Hz   | 32 milliseconds
            """)
    void periodsAndDelaysAreSaidInTheUnitThatReadsBest(String interval, double rows, String periods, String span) {
        TimeUnits units =
                Sampling.ofStep(Sampling.parseInterval("interval", interval)).units();
        assertEquals(periods, units.periods(rows, 2 * rows));
        assertEquals(span, units.span(rows));
    }

    @Test
    void aRateGivesFrequenciesOnTheAxisToo() {
        TimeUnits units =
                Sampling.ofRate(Sampling.parseRate("rate", "44.1 kHz")).units();
        assertEquals("441 Hz", units.period(100));
        assertEquals("Frequency (Hz)", units.periodAxis().label());
        assertEquals(22_050, units.periodAxis().reading().of(2), 1e-9);
    }

    @Test
    void theCalendarSuggestsADayAWeekAndAYear() {
        assertEquals(List.of(24.0, 168.0, 8765.82), Sampling.ofStep(3600).likelyPeriods());
        assertEquals(List.of(12.0), Sampling.ofStep(31 * 86_400).likelyPeriods());
    }
}
