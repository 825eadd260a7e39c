package org.wavelets.cli.csv.layout;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;
import org.wavelets.cli.csv.text.TextSource;

/**
 * How a file's table is laid out.
 *
 * @param names the columns' names as written; some may be empty or repeated
 * @param headerRows the rows that gave the names, to know them if they come again
 * @param firstDataLine the line of the first row, from 1
 * @param valueColumns the columns that hold mostly numbers or times
 * @param sample the first records
 * @param periods present if time runs across the columns
 */
public record FileLayout(
        List<String> names,
        List<FileRow> headerRows,
        long firstDataLine,
        BitSet valueColumns,
        FileSample sample,
        Optional<PeriodColumns> periods) {

    public static FileLayout of(TextSource text, CsvOptions options, Remarks remarks) throws IOException {
        FileSample sample = FileSample.of(text, options);
        Optional<FileLayout> wide = WideLayouts.find(sample, options, remarks);
        return wide.isPresent() ? wide.get() : new HeaderSearch(text, sample, options, remarks).layout();
    }

    int width() {
        return names.size();
    }

    boolean isSpaced() {
        return sample.separator() == ' ';
    }

    public Alignment alignment() {
        return Alignment.of(
                sample.rows().stream()
                        .filter(row -> row.line() >= firstDataLine && CellText.isValue(row.cell(width() - 1)))
                        .toList(),
                width());
    }

    /** The names of the table that is analysed. */
    public List<String> tableNames() {
        return periods.map(PeriodColumns::names).orElse(names);
    }

    /** The rows of the table that is analysed which one of the file's rows holds. */
    public List<FileRow> tableRows(FileRow row) {
        return periods.isPresent() ? periods.get().unfold(row) : List.of(row);
    }
}
