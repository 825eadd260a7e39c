package org.wavelets.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;

/** A surveyed file. No cell is held: each use is another pass over the text. */
public final class CsvTable {
    private final TextSource text;
    private final char separator;
    private final long firstDataLine;
    private final int rowCount;
    private final RowLines lines;
    private final List<CsvColumn> columns = new ArrayList<>();
    private final Consumer<String> warnings;

    /** Works out how the file is written and what its columns hold, or throws a DataException. */
    public CsvTable(ByteSource bytes, CsvOptions options, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        text = TextSource.of(bytes, options.encoding(), warnings);
        Sample sample = Sample.of(text, options);
        separator = sample.separator();
        Header header = new Header(sample, options, warnings);
        firstDataLine = header.firstDataLine();
        Survey survey = new Survey(new Rows(text.rewind(), separator, firstDataLine), header);
        rowCount = survey.rowCount();
        lines = survey.lines();
        survey.report(warnings);
        if (rowCount == 0) {
            throw sample.fault() != null
                    ? sample.fault()
                    : new DataException("The file has no rows below its column names. Check where it came from.");
        }
        addColumns(header.names(), survey.profiles(), options);
    }

    public Schema schema() {
        return new Schema(columns.stream().map(CsvColumn::column).toList());
    }

    public int rowCount() {
        return rowCount;
    }

    /** The line, counted from 1, on which a zero-based row starts. */
    public long lineOf(int row) {
        return lines.lineOf(row);
    }

    /** Reads the columns that the input asks for. */
    public void fill(InputTable input) throws IOException {
        input.numbers().forEach(sink -> columns.get(sink.column()).requireMark(warnings));
        ColumnSink[] sinks = input.sinks().toArray(new ColumnSink[0]);
        Pass pass = pass();
        for (int index = 0; index < rowCount; index++) {
            Row row = pass.next();
            for (ColumnSink sink : sinks) {
                columns.get(sink.column()).feed(row, sink);
            }
        }
    }

    List<CsvColumn> columns() {
        return columns;
    }

    /** Starts a pass, which ends the one before it. */
    Pass pass() throws IOException {
        return new Pass(new Rows(text.rewind(), separator, firstDataLine));
    }

    /** Gives the table's rows, and must be asked for no more than there are. */
    record Pass(Rows rows) {
        Row next() {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.blank()) {
                    return row;
                }
            }
            throw new DataException("The file became shorter while it was being read. Run the command again.");
        }
    }

    private void addColumns(List<String> names, List<ColumnProfile> profiles, CsvOptions options) {
        Set<String> named = options.namedColumns().stream().map(Names::fold).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        DecimalMark shared = MarkDecision.shared(profiles);
        for (int position = 0; position < names.size(); position++) {
            ColumnProfile profile = profiles.get(position);
            String written = names.get(position);
            if (written.isEmpty() && profile.isEmpty()) {
                continue;
            }
            String name = Names.claim(written.isEmpty() ? nameless(position, names) : written, taken);
            if (!written.isEmpty() && !name.equals(written) && named.contains(Names.fold(written))) {
                warnings.accept(Messages.format(
                        "Several columns are called %s. That name means the first; column %d is now %s.",
                        Cells.quote(written), position + 1, Cells.quote(name)));
            }
            MarkDecision mark = options.decimal() == DecimalMark.AUTO
                    ? MarkDecision.of(profile, shared, separator)
                    : new MarkDecision(options.decimal(), null);
            Schema.Kind kind = profile.kind(named.contains(Names.fold(name)));
            columns.add(
                    new CsvColumn(position, new Schema.Column(name, kind, Map.of(), profile.content()), profile, mark));
        }
    }

    /** R and pandas leave the first name empty above the row labels, which must not be guessed to be the series. */
    private static String nameless(int position, List<String> names) {
        return position == 0 && names.size() > 1 && !names.get(1).isEmpty() ? "Index" : "Column " + (position + 1);
    }
}
