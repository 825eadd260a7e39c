package org.wavelets.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.layout.FileLayout;
import org.wavelets.cli.csv.layout.PeriodColumns;
import org.wavelets.cli.csv.text.ByteSource;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.DecimalMark;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.FileRows;
import org.wavelets.cli.csv.text.Remarks;
import org.wavelets.cli.csv.text.TextSource;

/** A surveyed file. No cell is held: each use is another pass over the text. */
public final class CsvTable {
    private final TextSource text;
    private final FileLayout layout;
    private final Set<Long> skipped;
    private final int rowCount;
    private final RowLines lines;
    private final List<CsvColumn> columns = new ArrayList<>();
    private final Remarks remarks;

    /** Works out how the file is written and what its columns hold, or throws a DataException. */
    public CsvTable(ByteSource bytes, CsvOptions options, Remarks remarks) throws IOException {
        this.remarks = remarks;
        text = TextSource.of(bytes, options.encoding(), remarks);
        layout = FileLayout.of(text, options, remarks);
        Survey survey = new Survey(rows(), layout);
        skipped = survey.skipped();
        rowCount = survey.rowCount();
        lines = survey.lines();
        survey.report(remarks);
        if (rowCount == 0) {
            throw layout.sample().fault() != null
                    ? layout.sample().fault()
                    : new DataException("The file has no rows below its column names. Check where it came from.");
        }
        addColumns(layout.tableNames(), survey.profiles(), options);
    }

    public Schema schema() {
        return new Schema(columns.stream().map(CsvColumn::column).toList());
    }

    /** Present if the file's time ran across its columns. */
    public Optional<PeriodColumns> periods() {
        return layout.periods();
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
        input.numbers().forEach(sink -> columns.get(sink.column()).requireMark(remarks));
        ColumnSink[] sinks = input.sinks().toArray(new ColumnSink[0]);
        SideTables sides = new SideTables(columns, input);
        FileRows rows = rows();
        if (layout.periods().isEmpty()) {
            rows.readUpTo(input.sinks().stream()
                    .mapToInt(sink -> columns.get(sink.column()).position())
                    .max()
                    .orElse(0));
        }
        Pass pass = new Pass(rows, layout, skipped);
        for (int index = 0; index < rowCount; index++) {
            FileRow row = pass.next();
            sides.check(row);
            for (ColumnSink sink : sinks) {
                columns.get(sink.column()).feed(row, sink);
            }
        }
        sides.report(remarks);
    }

    List<CsvColumn> columns() {
        return columns;
    }

    /** Starts a pass, which ends the one before it. */
    Pass pass() throws IOException {
        return new Pass(rows(), layout, skipped);
    }

    private FileRows rows() throws IOException {
        return new FileRows(text.rewind(), layout.sample().separator(), layout.firstDataLine());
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
                remarks.warn(Messages.format(
                        "Several columns are called %s. That name means the first; column %d is now %s.",
                        CellText.quote(written), position + 1, CellText.quote(name)));
            }
            MarkDecision mark = options.decimal() == DecimalMark.AUTO
                    ? MarkDecision.of(profile, shared, layout.sample().separator())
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
