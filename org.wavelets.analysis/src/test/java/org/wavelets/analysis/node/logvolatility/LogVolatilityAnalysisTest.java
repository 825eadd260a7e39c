package org.wavelets.analysis.node.logvolatility;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.node.longmemory.NoiseProperty;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.memory.LogVolatility;

class LogVolatilityAnalysisTest {
    private static final double MISSING = Double.NaN;

    private static LogVolatilityAnalysis analysis(Schema schema, Method method, String high, String close) {
        return new LogVolatilityAnalysis(
                new LogVolatilitySettings(method, "", high, "", close), InputSettings.DEFAULTS, schema);
    }

    private static Schema schema(String names) {
        return new Schema(Arrays.stream(names.split(","))
                .map(name -> new Schema.Column(name, Schema.Kind.NUMBER))
                .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Open,High,Low,Adj Close,Close,Volume | '' | Open,High,Low,Close",
                "Open,High,Low,Adj Close,Close | Close | Open,High,Low,Close",
                "Open,High,Low,Adj Close,Close | Adj Close | Adj Close",
                "Close/Last,Volume,Open,High,Low | '' | Open,High,Low,Close/Last",
                "Price,Open,High,Low,Change % | '' | Open,High,Low,Price",
                "Prev Close,Open Interest,Open Price,High Price,Low Price,Last Price,Close Price | ''"
                        + " | Open Price,High Price,Low Price,Close Price",
                "C.Open,C.High,C.Low,C.Close,F.Open,F.High,F.Low,F.Close | F.Close | F.Open,F.High,F.Low,F.Close",
                "PX_OPEN,PX_HIGH,PX_LOW,PX_LAST | '' | PX_OPEN,PX_HIGH,PX_LOW,PX_LAST",
                "1. open,2. high,3. low,4. close | '' | 1. open,2. high,3. low,4. close",
                "adjClose,adjHigh,adjLow,adjOpen,close | '' | adjOpen,adjHigh,adjLow,adjClose",
                "t,o,h,l,c,v | '' | o,h,l,c",
                "open,close | '' | open,close",
                "year,DCOILWTICO | '' | DCOILWTICO"
            })
    void priceColumnsAreGuessedFromTheirNames(String names, String close, String expected) {
        Schema schema = schema(names);
        assertEquals(
                expected,
                analysis(schema, Method.AUTO, "", close).columns().stream()
                        .map(column -> schema.column(column).name())
                        .collect(Collectors.joining(",")));
    }

    @Test
    void aRangeThatCannotBeCompletedIsRefused() {
        Schema schema = schema("top,close");
        assertThrows(SettingException.class, () -> analysis(schema, Method.GARMAN_KLASS, "", ""));
        assertThrows(SettingException.class, () -> analysis(schema, Method.AUTO, "top", "close"));
        assertThrows(SettingException.class, () -> analysis(schema, Method.AUTO, "close", "close"));
    }

    @Test
    void theColumnCarriesItsMethodsNoiseVariance() {
        Schema schema = schema("open,high,low,close");
        Map.of(Method.AUTO, 0.26, Method.SQUARED_RETURN, Math.PI * Math.PI / 2).forEach((method, variance) -> {
            Map<String, String> properties = analysis(schema, method, "", "")
                    .tables()
                    .get(0)
                    .columns()
                    .get(0)
                    .properties();
            assertEquals(variance, Double.valueOf(properties.get(NoiseProperty.KEY)));
        });
    }

    @Test
    void aCloseAboveTheHighIsReportedThoughItGivesANumber() {
        TestTable table = new TestTable()
                .numbers("Open", 10, 10)
                .numbers("High", 11, 11)
                .numbers("Low", 9, 9)
                .numbers("Close", 11, 11.2);
        TestResult result = table.run(
                new LogVolatilityAnalysis(LogVolatilitySettings.DEFAULTS, InputSettings.DEFAULTS, table.schema()));
        assertTrue(result.warns("impossible in 1 of 2 rows, so those estimates are wrong: in row 2 the close of 11.2 is"
                + " above the high of 11."));
    }

    @Test
    void flawedDaysGetMissingCellsAndOneCountedWarning() {
        TestTable table = new TestTable()
                .numbers("open", 5, 5, 5, 0, 5, 5, 5)
                .numbers("high", 6, 5, 4, 6, MISSING, 6, 5)
                .numbers("low", 4, 5, 6, 4, 4, 4, 5)
                .numbers("close", 5, 5, 5, 5, 5, 90, 5)
                .plotted();
        TestResult result = table.run(analysis(table.schema(), Method.AUTO, "", ""));
        assertArrayEquals(
                new double[] {
                    LogVolatility.garmanKlass(5, 6, 4, 5), MISSING, MISSING, MISSING, MISSING, MISSING, MISSING
                },
                result.numbers("series", "Log volatility"));
        assertEquals(1, result.warnings().size());
        assertTrue(result.warns("6 of 7 rows (first in row 2): 1 with a missing price, 1 with a price of zero or less,"
                + " 1 with a high below the low, 2 with no range, 1 with an open or close far outside the range."));
        assertTrue(result.plot().isPresent());
    }

    @Test
    void closeToCloseReturnsFollowTimeWithinEachGroup() {
        TestTable table = new TestTable()
                .numbers("share", 1, 2, 1, 2, 1)
                .numbers("when", 3, 1, 2, 2, 1)
                .numbers("quote", 11, 50, 11, 40, 10);
        InputSettings input = InputSettings.DEFAULTS.withGroups("share").withTime("when");
        TestResult result =
                table.run(new LogVolatilityAnalysis(LogVolatilitySettings.DEFAULTS, input, table.schema()), input);
        assertEquals(List.of("Log volatility"), result.columnNames("series"));
        assertArrayEquals(
                new double[] {
                    MISSING, MISSING, LogVolatility.squaredReturn(10, 11), LogVolatility.squaredReturn(50, 40), MISSING
                },
                result.numbers("series", "Log volatility"));
        assertTrue(result.warns("1 with a zero return"));
    }
}
