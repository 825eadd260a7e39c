package org.wavelets.analysis.series;

import java.util.List;
import java.util.stream.Stream;
import org.wavelets.analysis.option.ColumnRole;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.time.DateOrder;

/** The input options that the analyses share. */
public final class InputOptions {
    public static final Option<List<String>> COLUMN = Option.columns(
                    "column", "Series columns (none = automatic)", ColumnRole.NUMBER)
            .help("""
                The numeric columns to analyse, each by itself. With none chosen, the likeliest one is taken, and
                reported.
                """)
            .in(Section.SERIES);

    public static final Option<String> REFERENCE = Option.column("reference", "Reference column", ColumnRole.NUMBER)
            .help("""
                The series that each of the others is compared with, where the two overlap in time. A positive delay
                means that a series lags the reference. With none chosen, the likeliest other numeric column is taken,
                and reported.
                """)
            .in(Section.SERIES);

    public static final Option<String> TIME =
            Option.column("time", "Time column", ColumnRole.TIME).help("""
                Puts the rows in order, and gives the plot its time axis. It may hold numbers, dates, dates with times,
                or text such as `2024-03-31` and `1960-Q1`. A time may not repeat within a group. Without a time
                column, the order of the rows is their order in time. The output keeps the input's order either way.
                """).in(Section.ROWS);

    public static final Option<DateOrder> DATE_ORDER = Option.choice(
                    "date-order",
                    "Date order",
                    DateOrder.AUTO,
                    List.of(
                            order(DateOrder.AUTO, "Automatic", "decides from the whole column, and asks if both fit"),
                            order(DateOrder.DAY_FIRST, "Day first", "as in 31/01/2024"),
                            order(DateOrder.MONTH_FIRST, "Month first", "as in 01/31/2024")))
            .help("How to read a date such as 01/02/2024.")
            .in(Section.ROWS)
            .advanced()
            .onlyIf(TIME.isSet().and(Condition.HAS_TEXT_COLUMN));

    public static final Option<List<String>> GROUP =
            Option.columns("group", "Group columns", ColumnRole.ANY).help("""
                Rows with the same values in these columns are analysed as one series, such as one for each country or
                sensor. Groups may be interleaved and may differ in length. A group that cannot be analysed gets
                missing results and a warning, and the others still run.
                """).in(Section.ROWS);

    public static final Option<Preparation> PREPARE = Option.choice(
                    "prepare",
                    "Preparation",
                    Preparation.NONE,
                    List.of(
                            Entry.of(Preparation.NONE, "None", "the values as they are"),
                            Entry.of(Preparation.LOG, "Logarithm", "for what grows by percentages, such as GDP"),
                            Entry.of(
                                    Preparation.DIFFERENCE,
                                    "Difference",
                                    "each value less the one before, which removes a trend"),
                            Entry.of(
                                    Preparation.LOG_RETURN,
                                    "Log return",
                                    "the difference of the logarithms, for prices")))
            .help("What is done to each series first.")
            .in(Section.CLEANING);

    public static final Option<Gaps> GAPS = Option.choice(
                    "gaps",
                    "Gaps",
                    Gaps.AUTO,
                    List.of(
                            Entry.of(Gaps.AUTO, "Automatic", "what suits the analysis"),
                            Entry.of(Gaps.INTERPOLATE, "Interpolate", "bridges each gap with a straight line"),
                            Entry.of(Gaps.SKIP, "Skip", "joins the values on either side"),
                            Entry.of(Gaps.FAIL, "Fail", "stops at the first gap")))
            .help("""
                What is done about missing, NaN and infinite values inside a series. Those at either end are left out.
                A warning counts the gaps, and their rows' results stay missing.
                """)
            .in(Section.CLEANING)
            .advanced();

    /** For an analysis that chooses its columns in its own way. */
    public static final List<Option<?>> FOR_TABLE = List.of(TIME, DATE_ORDER, GROUP);

    /** For an analysis of each chosen column. */
    public static final List<Option<?>> FOR_SERIES = join(FOR_TABLE, List.of(COLUMN, PREPARE, GAPS));

    /** For an analysis of each chosen column against a reference. */
    public static final List<Option<?>> FOR_PAIRS = join(FOR_SERIES, List.of(REFERENCE));

    private InputOptions() {}

    public static InputSettings settings(Values values) {
        return new InputSettings(
                values.get(COLUMN),
                values.get(REFERENCE),
                values.get(GROUP),
                values.get(TIME),
                values.get(DATE_ORDER),
                values.get(PREPARE),
                values.get(GAPS));
    }

    private static Entry<DateOrder> order(DateOrder order, String label, String meaning) {
        return new Entry<>(order, order.id(), label, meaning);
    }

    private static List<Option<?>> join(List<Option<?>> first, List<Option<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
