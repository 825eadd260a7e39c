package org.wavelets.analysis.series;

import java.util.List;
import java.util.stream.Stream;
import org.wavelets.analysis.option.ColumnRole;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Spelling;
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

    public static final Option<String> TIME = Option.column("time", "Time column", ColumnRole.TIME)
            .help("""
                Puts the rows in order, shows where rows are absent, and gives periods and delays their units. It may
                hold numbers, dates, dates with times, or text such as `2024-03-31` and `1960-Q1`. Without a time
                column, the order of the rows is their order in time. The output keeps the input's order either way.
                A command takes several to join them, such as a year and a month.
                """)
            .in(Section.ROWS)
            .spelled(new Spelling("COLUMN", true, InputOptions::readTimes));

    public static final Option<List<String>> TIME_PARTS = Option.columns(
                    "time-parts", "Further time columns", ColumnRole.TIME)
            .help("Columns that complete the time column: a month and a day after a year, or a time of day"
                    + " after a date.")
            .in(Section.ROWS)
            .advanced()
            .onlyIf(TIME.isSet())
            .onlyIn(Option.Hosts.DIALOG);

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

    public static final Option<String> REFERENCE_GROUP = Option.text("reference-group", "Reference group")
            .help("""
                A value of a group column, such as a country. Each other group is then compared with that one, matched
                by time. The reference column is the series' own, unless one is chosen.
                """)
            .in(Section.ROWS)
            .advanced()
            .spelled(typed("reference-group", "VALUE"));

    public static final Option<Repeats> REPEATS = Option.choice(
                    "repeats",
                    "Repeated times",
                    Repeats.FAIL,
                    List.of(
                            Entry.of(Repeats.FAIL, "Fail", "stops at the first"),
                            Entry.of(Repeats.MEAN, "Mean", "for readings"),
                            Entry.of(Repeats.SUM, "Sum", "for amounts, such as sales"),
                            Entry.of(Repeats.FIRST, "First", "keeps a time's first row"),
                            Entry.of(Repeats.LAST, "Last", "keeps its last row")))
            .help("""
                What is done about rows of one group that share a time. The hour that is repeated when the clocks go
                back needs no setting.
                """)
            .in(Section.ROWS)
            .advanced()
            .onlyIf(TIME.isSet());

    public static final Option<String> SAMPLING_INTERVAL = Option.text("sampling-interval", "Sampling interval")
            .help("""
                The time between rows, such as `15 min`, `1 day` or `3 months`. A bare number is seconds. It gives
                periods and delays their units, where no time column does.
                """)
            .in(Section.ROWS)
            .advanced()
            .spelled(typed("sampling-interval", "TIME"));

    public static final Option<String> SAMPLING_RATE = Option.text("sampling-rate", "Sampling rate")
            .help("The rows per second, such as `250` or `44.1 kHz`, in the interval's place. Periods are then"
                    + " said in Hz.")
            .in(Section.ROWS)
            .advanced()
            .spelled(typed("sampling-rate", "HZ"));

    public static final Option<MissingCodes> MISSING = Option.text(
                    "missing", "Missing-value codes", MissingCodes.AUTOMATIC, MissingCodes::parse, MissingCodes::text)
            .help("""
                Values that stand for missing ones, with commas between them, such as `-200`. A code of nines, such as
                -999, counts without being named if it lies far outside the rest. `none` turns that off.
                """)
            .in(Section.CLEANING)
            .advanced()
            .repeatable("CODE");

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

    public static final Option<SeasonChoice> SEASON = Option.text(
                    "season", "Season", SeasonChoice.UNSTATED, SeasonChoice::parse, SeasonChoice::text)
            .help("""
                Removes a repeating pattern after the preparation, and reports it: `auto` to find it, or its length in
                rows, such as `12`, or `24,168` for a day and a week. The pattern may change slowly. `none` removes
                none beforehand, even for an analysis that would. A method that allows for seasons still does.
                """)
            .in(Section.CLEANING)
            .advanced()
            .repeatable("none|auto|N");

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
                What is done about missing, NaN and infinite values inside a series, and rows absent from its times.
                Those at either end are left out. A warning counts the gaps, and their rows' results stay missing.
                """)
            .in(Section.CLEANING)
            .advanced();

    public static final Option<String> PLOT_GROUP = Option.text("plot-group", "Group in the picture")
            .help("""
    The group that the PNG shows, by its value in a group column. With none given, it is the first. The view
    and an HTML plot offer all.
    """)
            .in(Section.OUTPUT)
            .advanced()
            .spelled(typed("plot-group", "VALUE"));

    public static final Option<String> PLOT_SERIES = Option.column(
                    "plot-series", "Series in the picture", ColumnRole.NUMBER)
            .help("Which of the analysed columns the PNG shows. With none chosen, it is the first.")
            .in(Section.OUTPUT)
            .advanced();

    /** For an analysis that chooses its columns in its own way. */
    public static final List<Option<?>> FOR_TABLE = List.of(
            TIME, TIME_PARTS, DATE_ORDER, GROUP, REPEATS, SAMPLING_INTERVAL, SAMPLING_RATE, MISSING, PLOT_GROUP);

    /** For an analysis of each chosen column. */
    public static final List<Option<?>> FOR_SERIES =
            join(FOR_TABLE, List.of(COLUMN, PREPARE, SEASON, GAPS, PLOT_SERIES));

    /** For an analysis of each chosen column against a reference. */
    public static final List<Option<?>> FOR_PAIRS = join(FOR_SERIES, List.of(REFERENCE, REFERENCE_GROUP));

    private InputOptions() {}

    /** The settings, or a SettingException if they contradict each other. */
    public static InputSettings settings(Values values) {
        InputSettings settings = new InputSettings(values);
        settings.sampling();
        return settings;
    }

    private static Values readTimes(Values values, List<String> names) {
        return values.with(TIME, names.get(0)).with(TIME_PARTS, names.subList(1, names.size()));
    }

    private static Spelling typed(String key, String label) {
        return new Spelling(label, false, (values, texts) -> values.withStored(key, texts.get(0)));
    }

    private static Entry<DateOrder> order(DateOrder order, String label, String meaning) {
        return new Entry<>(order, order.id(), label, meaning);
    }

    private static List<Option<?>> join(List<Option<?>> first, List<Option<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
