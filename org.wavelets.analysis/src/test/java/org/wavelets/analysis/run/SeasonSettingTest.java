package org.wavelets.analysis.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.SeasonChoice;
import org.wavelets.analysis.series.Seasonality;

class SeasonSettingTest {
    private final double[] noise = new Random(1).doubles(240, -1, 1).toArray();
    private final double[] seasonal = IntStream.range(0, noise.length)
            .mapToDouble(t -> noise[t] + (t % 12 == 11 ? 22 : -2))
            .toArray();

    @ParameterizedTest
    @CsvSource({
        "KEEP,'',false,false",
        "KEEP,auto,true,false",
        "KEEP,12,true,false",
        "WARN,'',false,true",
        "WARN,12,true,false",
        "WARN,7,false,true",
        "REMOVE,'',true,false",
        "REMOVE,none,false,true"
    })
    void theUsersWordOverrulesTheAnalysis(Seasonality wish, String setting, boolean removed, boolean warned) {
        TestResult result = run(wish, setting, seasonal);
        assertEquals(removed, Math.abs(result.numbers("series", "x value")[119] - noise[119]) < 0.5);
        assertEquals(
                removed,
                result.notes("a season of 12 rows (99% of the variance around the trend) was removed"),
                result.notes().toString());
        assertEquals(warned, result.warns("was not removed, and may distort"));
    }

    @Test
    void aSeriesWithoutASeasonKeepsEveryBit() {
        TestResult result = run(Seasonality.REMOVE, "auto", noise);
        assertArrayEquals(noise, result.numbers("series", "x value"));
        assertTrue(result.notes("no season was found"));
        assertTrue(run(Seasonality.KEEP, "365", noise).warns("fewer than two cycles"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "-12", "weekly", "none,12", "NaN"})
    void whatIsNoSeasonIsRefused(String text) {
        assertEquals(
                Optional.of("season"),
                assertThrows(SettingException.class, () -> SeasonChoice.parse(text))
                        .setting());
    }

    private static TestResult run(Seasonality wish, String setting, double[] values) {
        Analysis analysis = new Echo.Single() {
            @Override
            public Seasonality defaultSeasons() {
                return wish;
            }
        };
        return new TestTable()
                .numbers("x", values)
                .run(analysis, InputSettings.DEFAULTS.with(InputOptions.SEASON, SeasonChoice.parse(setting)));
    }
}
