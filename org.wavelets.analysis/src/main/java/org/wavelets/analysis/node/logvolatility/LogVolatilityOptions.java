package org.wavelets.analysis.node.logvolatility;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.option.ColumnRole;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.series.InputOptions;

/** Declares Log Volatility. */
public final class LogVolatilityOptions {

    public static final Option<Method> METHOD = Option.choice(
                    "method",
                    "Estimator",
                    Method.AUTO,
                    List.of(
                            Entry.of(
                                    Method.AUTO,
                                    "Automatic",
                                    "the first of the others that the table has the prices for"),
                            Entry.of(
                                    Method.GARMAN_KLASS,
                                    "Garman-Klass",
                                    "from open, high, low and close, and the least noisy"),
                            Entry.of(
                                    Method.SQUARED_RETURN,
                                    "Squared return, open to close",
                                    "from open to close, or from close to close if there is no open"),
                            Entry.of(
                                    Method.CLOSE_TO_CLOSE,
                                    "Squared return, close to close",
                                    "includes the overnight move")))
            .help("Which prices a day's volatility is measured from.")
            .in(Section.SERIES);

    private static final Condition USES_RANGE = METHOD.is(Method.AUTO, Method.GARMAN_KLASS);

    public static final Option<String> OPEN =
            price("open", "Open", "first").onlyIf(METHOD.isNot(Method.CLOSE_TO_CLOSE));
    public static final Option<String> HIGH = price("high", "High", "highest").onlyIf(USES_RANGE);
    public static final Option<String> LOW = price("low", "Low", "lowest").onlyIf(USES_RANGE);
    public static final Option<String> CLOSE = price("close", "Close", "last").alias("column");

    public static final Declaration DECLARATION = Declaration.named(
                    "log-volatility", "Each day's log volatility from its prices, for long-memory.")
            .example("examples/data/simulated-prices.csv --method garman-klass")
            .tables("series")
            .options(METHOD, OPEN, HIGH, LOW, CLOSE)
            .ofTable((values, schema) ->
                    new LogVolatilityAnalysis(settings(values), InputOptions.settings(values), schema));

    private LogVolatilityOptions() {}

    public static LogVolatilitySettings settings(Values values) {
        return new LogVolatilitySettings(
                values.get(METHOD),
                values.ifApplicable(OPEN),
                values.ifApplicable(HIGH),
                values.ifApplicable(LOW),
                values.get(CLOSE));
    }

    private static Option<String> price(String key, String title, String which) {
        return Option.column(key, title, ColumnRole.NUMBER)
                .help("The column of each day's " + which + " price. With none chosen, it is found by its name.")
                .in(Section.SERIES);
    }
}
