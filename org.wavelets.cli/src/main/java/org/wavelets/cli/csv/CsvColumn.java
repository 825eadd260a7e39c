package org.wavelets.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.DecimalMark;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.MissingText;
import org.wavelets.cli.csv.text.NumberText;
import org.wavelets.cli.csv.text.Remarks;

/** One column of a file, and how its cells are read. */
final class CsvColumn {
    private final int position;
    private final Schema.Column column;
    private final MarkDecision decision;
    private final boolean plain;
    private final boolean cleanNumbers;
    private final LabelRuns labels = new LabelRuns();

    CsvColumn(int position, Schema.Column column, ColumnProfile profile, MarkDecision decision) {
        this.position = position;
        this.column = column;
        this.decision = decision;
        plain = profile.isAllPlain() && decision.mark() == DecimalMark.POINT;
        cleanNumbers = profile.isNumeric() && decision.mark() != DecimalMark.AUTO;
    }

    /** Its place among the cells of a row. */
    int position() {
        return position;
    }

    /** What was fed as a group column. */
    LabelRuns labels() {
        return labels;
    }

    Schema.Column column() {
        return column;
    }

    /** Before the column is read as a series: refuses an undecided mark, and reports an assumed one. */
    void requireMark(Remarks remarks) {
        if (decision.remark() != null) {
            String sentence = "Column " + CellText.quote(column.name()) + " " + decision.remark();
            if (decision.mark() == DecimalMark.AUTO) {
                throw new DataException(sentence);
            }
            remarks.note(sentence);
        }
    }

    /** The cell as it is written out: numbers plain and their missing values empty, anything else as it came. */
    String text(FileRow row) {
        String cell = row.cell(position);
        if (plain || !cleanNumbers) {
            return cell;
        }
        String number = plainNumber(cell);
        if (number == null) {
            return MissingText.matches(cell) ? "" : cell;
        }
        return cell.endsWith("%") ? number + "%" : number;
    }

    void feed(FileRow row, ColumnSink sink) {
        if (sink.role() == ColumnSink.Role.GROUP) {
            String key = text(row);
            labels.add(sink.size(), key);
            if (key.isEmpty()) {
                sink.addMissing();
            } else {
                sink.addText(key);
            }
            return;
        }
        String cell = row.cell(position);
        String number = column.kind() == Schema.Kind.NUMBER ? plainNumber(cell) : null;
        if (number != null) {
            sink.addNumber(NumberInput.parseDouble(number, true));
        } else if (MissingText.matches(cell) || sink.meansMissing(cell)) {
            sink.addMissing();
        } else if (sink.role() == ColumnSink.Role.TIME) {
            sink.addText(cell);
        } else {
            throw stray(cell, row.line());
        }
    }

    private String plainNumber(String cell) {
        if (decision.mark() == DecimalMark.POINT && NumberText.isPlain(cell)) {
            return cell;
        }
        NumberText number = decision.mark() == DecimalMark.AUTO ? null : NumberText.parse(cell);
        return number == null ? null : number.plain(decision.mark());
    }

    private DataException stray(String cell, long line) {
        return new DataException(Messages.format(
                "Column %s, line %d: %s is not a number%s",
                CellText.quote(column.name()),
                line,
                CellText.quote(cell),
                NumberText.parse(cell) == null
                        ? ". Correct it, or name it with --missing if it stands for a missing value."
                        : " with the chosen decimal mark. Correct it, or change --decimal."));
    }
}
