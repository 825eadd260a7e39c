package org.wavelets.cli.csv.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.TimeText;
import org.wavelets.cli.csv.text.FileRow;

/**
 * Columns that each hold one period of time, and become rows of their own.
 *
 * @param keys the columns that tell the series apart
 * @param keyNames their names
 * @param yearColumn the column of each row's year, or else {@link #WHOLE_TIMES} or {@link #MONTHS_DOWN}
 * @param firstColumn the first period's column
 * @param periods each period's time, or what follows the year in it
 * @param timeName the name for the column of times
 */
public record PeriodColumns(
        List<Integer> keys,
        List<String> keyNames,
        int yearColumn,
        int firstColumn,
        List<String> periods,
        String timeName) {
    static final int WHOLE_TIMES = -1;

    /** The periods are years, and each row starts with its month. */
    static final int MONTHS_DOWN = -2;

    static final String VALUE = "Value";
    static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

    /** A year as a spreadsheet or pandas may write it, such as 1,980 or 1980.0. */
    private static final Pattern FORMATTED_YEAR = Pattern.compile("([12])[,.'\\h]?(\\d{3})(?:[.,]0+)?");

    /** Eurostat puts letters after a value, such as p for provisional. Its header has a backslash before the times. */
    private static final Pattern STATUS_FLAGS = Pattern.compile(" [a-z]{1,3}$");

    /** The four digits of the year in a cell; empty if it holds none. */
    static String yearIn(String cell) {
        Matcher year = FORMATTED_YEAR.matcher(cell);
        return year.matches() ? year.group(1) + year.group(2) : "";
    }

    /** What each of the file's rows holds, for a message. */
    String rowContent() {
        return switch (yearColumn) {
            case WHOLE_TIMES -> "a series each, with time across the columns";
            case MONTHS_DOWN -> "a month each, with years across the columns";
            default -> "a year each of a " + (periods.size() == 4 ? "quarterly" : "monthly") + " series";
        };
    }

    List<String> names() {
        return Stream.concat(keyNames.stream(), Stream.of(timeName, VALUE)).toList();
    }

    /** Whether the row is one of the table's, and not a mean over the years or a note. */
    public boolean fits(FileRow row) {
        return switch (yearColumn) {
            case WHOLE_TIMES -> true;
            case MONTHS_DOWN -> TimeText.monthNamed(row.cell(0)) > 0;
            default -> !yearIn(row.cell(yearColumn)).isEmpty();
        };
    }

    List<FileRow> unfold(FileRow row) {
        List<FileRow> rows = new ArrayList<>();
        boolean flagged = keyNames.stream().anyMatch(name -> name.contains("\\"));
        String year = yearColumn < 0 ? "" : yearIn(row.cell(yearColumn));
        String month = yearColumn == MONTHS_DOWN ? Messages.format("-%02d", TimeText.monthNamed(row.cell(0))) : "";
        for (int period = 0; period < periods.size(); period++) {
            String time = year + periods.get(period) + month;
            String cell = row.cell(firstColumn + period);
            String value = flagged ? STATUS_FLAGS.matcher(cell).replaceFirst("") : cell;
            String[] cells = Stream.concat(keys.stream().map(row::cell), Stream.of(time, value))
                    .toArray(String[]::new);
            rows.add(new FileRow(row.line(), cells));
        }
        return rows;
    }
}
