package org.wavelets.cli.csv.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavelets.cli.csv.text.FileRow;

/**
 * Columns that each hold one period of time, and become rows of their own.
 *
 * @param keys the columns that tell the series apart
 * @param keyNames their names
 * @param yearColumn the column of each row's year, or -1 if the periods are whole times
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
    static final String VALUE = "Value";
    static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

    List<String> names() {
        return Stream.concat(keyNames.stream(), Stream.of(timeName, VALUE)).toList();
    }

    /** Whether the row is one of the table's, and not a mean over the years or a note. */
    public boolean fits(FileRow row) {
        return yearColumn < 0 || YEAR.matcher(row.cell(yearColumn)).matches();
    }

    List<FileRow> unfold(FileRow row) {
        List<FileRow> rows = new ArrayList<>();
        for (int period = 0; period < periods.size(); period++) {
            String time = (yearColumn < 0 ? "" : row.cell(yearColumn)) + periods.get(period);
            String value = row.cell(firstColumn + period);
            String[] cells = Stream.concat(keys.stream().map(row::cell), Stream.of(time, value))
                    .toArray(String[]::new);
            rows.add(new FileRow(row.line(), cells));
        }
        return rows;
    }
}
