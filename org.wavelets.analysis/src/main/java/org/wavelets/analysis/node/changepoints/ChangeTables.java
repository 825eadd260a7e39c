package org.wavelets.analysis.node.changepoints;

import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.change.Change;
import org.wavelets.core.change.Segment;
import org.wavelets.core.change.Segmentation;

/** The columns and rows of the three tables. */
final class ChangeTables {
    static final String EVENTS = "events";
    static final String SEGMENTS = "segments";

    private static final String TIME = "Time";
    private static final String KIND = "Kind";
    private static final String BEFORE = "Before";
    private static final String AFTER = "After";
    private static final String MIN_PERIOD = "Min period";
    private static final String MAX_PERIOD = "Max period";
    private static final String SCORE = "Score";
    private static final String SUMMARY = "Summary";

    private static final String SEGMENT = "Segment";
    private static final String START = "Start";
    private static final String END = "End";
    private static final String ROWS = "Rows";
    private static final String MEAN = "Mean";
    private static final String FIRST_LEVEL = "Level at start";
    private static final String LAST_LEVEL = "Level at end";
    private static final String SLOPE = "Slope";
    private static final String DEVIATION = "Standard deviation";
    private static final String AUTOCORRELATION = "Autocorrelation";

    private static final String ROW_SEGMENT = "segment";
    private static final String ROW_LEVEL = "level";

    static final List<TableLayout> LAYOUTS = List.of(
            TableLayout.findings(
                    EVENTS,
                    new Columns()
                            .add(
                                    OutputColumn.time(TIME),
                                    OutputColumn.time(Columns.lower(TIME)),
                                    OutputColumn.time(Columns.upper(TIME)),
                                    OutputColumn.text(KIND))
                            .numbers(BEFORE, AFTER, MIN_PERIOD, MAX_PERIOD, SCORE)
                            .add(OutputColumn.text(SUMMARY))
                            .toList()),
            TableLayout.summary(
                    SEGMENTS,
                    new Columns()
                            .add(
                                    OutputColumn.integer(SEGMENT),
                                    OutputColumn.time(START),
                                    OutputColumn.time(END),
                                    OutputColumn.integer(ROWS))
                            .numbers(MEAN, FIRST_LEVEL, LAST_LEVEL, SLOPE, DEVIATION, AUTOCORRELATION)
                            .toList()),
            new TableLayout(
                    TableLayout.SERIES,
                    TableLayout.Shape.APPENDED,
                    List.of(OutputColumn.integer(ROW_SEGMENT), OutputColumn.number(ROW_LEVEL))));

    private ChangeTables() {}

    static void fill(Series series, Segmentation found, ChangeWords words, Output output) {
        for (Change change : found.changes()) {
            Output.Row row = output.addRow(EVENTS)
                    .setTime(TIME, change.index())
                    .setTime(Columns.lower(TIME), change.earliest())
                    .setTime(Columns.upper(TIME), change.latest())
                    .set(KIND, ChangeWords.name(change.kind()))
                    .set(BEFORE, change.before())
                    .set(AFTER, change.after())
                    .set(SCORE, change.score())
                    .set(SUMMARY, words.sentence(change));
            change.periods().ifPresent(periods -> row.set(MIN_PERIOD, periods.shortest())
                    .set(MAX_PERIOD, periods.longest()));
        }
        double[] levels = found.levels();
        double[] numbers = new double[levels.length];
        int number = 0;
        for (Segment segment : found.segments()) {
            Arrays.fill(numbers, segment.start(), segment.end(), ++number);
            int last = segment.end() - 1;
            while (last > segment.start() && series.timeline().isGap(last)) {
                last--;
            }
            output.addRow(SEGMENTS)
                    .set(SEGMENT, number)
                    .setTime(START, segment.start())
                    .setTime(END, last)
                    .set(ROWS, segment.count())
                    .set(MEAN, segment.mean())
                    .set(FIRST_LEVEL, levels[segment.start()])
                    .set(LAST_LEVEL, levels[last])
                    .set(SLOPE, segment.slope())
                    .set(DEVIATION, segment.deviation())
                    .set(AUTOCORRELATION, segment.autocorrelation());
        }
        output.put(TableLayout.SERIES, ROW_SEGMENT, numbers);
        output.put(TableLayout.SERIES, ROW_LEVEL, levels);
    }
}
