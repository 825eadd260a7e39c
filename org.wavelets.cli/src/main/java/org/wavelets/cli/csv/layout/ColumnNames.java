package org.wavelets.cli.csv.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;
import org.wavelets.cli.csv.text.TextSource;

/** Makes one name for each column out of a header's rows, or out of a comment. */
final class ColumnNames {
    static final String NUMBERED = ", so the columns are called \"Column 1\" and so on.";

    private final TextSource text;
    private final FileSample sample;
    private final CsvOptions options;
    private final Remarks remarks;
    private final int width;
    private List<String> names;

    /** The width is that of the table's rows. */
    ColumnNames(TextSource text, FileSample sample, CsvOptions options, Remarks remarks, int width) {
        this.text = text;
        this.sample = sample;
        this.options = options;
        this.remarks = remarks;
        this.width = width;
    }

    /**
     * The names in a header.
     *
     * @param header its row that reads most like names
     * @param headerRows all its rows
     * @param widest the most cells in any row of values, or 0 if there is none
     */
    List<String> fromHeader(FileRow header, List<FileRow> headerRows, int widest) throws IOException {
        names = new ArrayList<>();
        for (String cell : header.cells()) {
            names.add(cell.replaceAll("\\R\\s*", " "));
        }
        dropCommentMark(header);
        if (sample.separator() == ' ') {
            fitToRows(header, widest);
        } else if (joinHeaderRows(headerRows)) {
            return names;
        }
        headerRows.stream()
                .filter(row -> row.line() > header.line())
                .forEach(row -> remarks.note("Line " + row.line()
                        + " was skipped, because it holds no numbers and reads like a row of units."));
        return names;
    }

    /** The last comment gives the names if it has one for each column. With more or fewer, some would be wrong. */
    List<String> fromComment(int columns) throws IOException {
        Comments comments = sample.comments();
        Optional<List<String>> above = aboveUnits(comments, columns);
        if (above.isPresent()) {
            remarks.note(Messages.format(
                    "The column names were taken from the comment on line %d, and the next was taken for units.",
                    comments.lastLine() - 1));
            return above.get();
        }
        Optional<List<String>> fitted = NameLine.fitted(comments.lastText(), sample.separator(), columns);
        if (fitted.isPresent()) {
            remarks.note("The column names were taken from the comment on line " + comments.lastLine()
                    + ". If it holds none, give --header-line 0.");
        } else {
            remarks.note(Messages.format(
                    "The last comment, on line %d, does not have one name for each of the %s%s",
                    comments.lastLine(), Messages.count(columns, "column"), NUMBERED));
        }
        return fitted.orElse(Collections.nCopies(columns, ""));
    }

    /** The last comment but one gives the names if both fit, and it alone has a column that the user names. */
    private Optional<List<String>> aboveUnits(Comments comments, int columns) throws IOException {
        Optional<List<String>> last = NameLine.fitted(comments.lastText(), sample.separator(), columns);
        if (comments.lastLine() < 2 || last.isEmpty() || last.get().stream().anyMatch(this::isNamed)) {
            return Optional.empty();
        }
        String line = Comments.withoutMarks(NameLine.read(text, comments.lastLine() - 1));
        return NameLine.fitted(line, sample.separator(), columns)
                .filter(found -> found.stream().anyMatch(this::isNamed));
    }

    /** A # before the first name, or in a cell of its own that has no column, only makes the line a comment. */
    private void dropCommentMark(FileRow header) {
        String first = header.cell(0);
        if (first.matches("#+") && header.width() > width) {
            names.remove(0);
        } else if (first.matches("#+ +(?!of ).*") || first.startsWith("#") && isNamed(Comments.withoutMarks(first))) {
            names.set(0, Comments.withoutMarks(first));
        }
    }

    /** Spaces inside names make more of them than there are columns, and the later ones would name the wrong values. */
    private void fitToRows(FileRow header, int widest) throws IOException {
        if (widest == 0 || names.size() <= widest) {
            return;
        }
        Optional<List<String>> fitted =
                NameLine.fitted(Comments.withoutMarks(NameLine.read(text, header.line())), ' ', widest);
        if (fitted.isEmpty()) {
            remarks.warn(Messages.format(
                    "Line %d has %s, but the rows have %s%s Put names that contain a space in quotation marks.",
                    header.line(), Messages.count(names.size(), "name"), Messages.count(widest, "cell"), NUMBERED));
        }
        names = fitted.orElse(Collections.nCopies(widest, ""));
    }

    /**
     * Joins the header's rows where one alone does not tell the columns apart. A call that uses a name of that one row
     * keeps it.
     */
    private boolean joinHeaderRows(List<FileRow> headerRows) {
        FileRow last = headerRows.get(headerRows.size() - 1);
        // pandas names the row labels in a row of their own.
        boolean labelsRow = headerRows.size() > 1 && last.width() == 1;
        if (labelsRow && !isNamed(names.get(0))) {
            names.set(0, last.cell(0));
        }
        List<FileRow> stacked =
                headerRows.stream().filter(row -> !(labelsRow && row == last)).toList();
        List<String> joined = new ArrayList<>(StackedNames.joined(stacked, Math.max(names.size(), width)));
        joined.set(0, names.get(0).isEmpty() ? joined.get(0) : names.get(0));
        boolean clearer = joined.size() > names.size() || StackedNames.unclear(joined) < StackedNames.unclear(names);
        if (stacked.size() < 2 || !clearer || losesANamedColumn(joined)) {
            return false;
        }
        names = joined;
        remarks.note(Messages.format(
                "Lines %d to %d were joined into the column names, such as %s.",
                stacked.get(0).line(), last.line(), CellText.quote(joined.get(Math.min(1, joined.size() - 1)))));
        return true;
    }

    private boolean losesANamedColumn(List<String> joined) {
        Set<String> taken = new HashSet<>();
        return names.stream()
                .map(name -> Names.claim(name, taken))
                .anyMatch(name -> isNamed(name) && !joined.contains(name));
    }

    private boolean isNamed(String name) {
        return options.namedColumns().stream().anyMatch(named -> named.strip().equalsIgnoreCase(name));
    }
}
