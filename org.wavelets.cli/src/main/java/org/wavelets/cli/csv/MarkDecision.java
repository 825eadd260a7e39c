package org.wavelets.cli.csv;

import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.cli.csv.ColumnProfile.Example;
import org.wavelets.cli.csv.text.DecimalMark;
import org.wavelets.cli.csv.text.NumberText;

/**
 * The decimal mark of one column.
 *
 * @param mark the mark; AUTO if it cannot be decided
 * @param remark why it cannot be decided, or what was assumed; null if there is nothing to say
 */
record MarkDecision(DecimalMark mark, String remark) {
    private static final String FLAG = "--decimal point or --decimal comma";

    /** The mark that all columns which show one agree on, else AUTO. */
    static DecimalMark shared(List<ColumnProfile> profiles) {
        boolean point = profiles.stream().anyMatch(column -> column.isNumeric() && column.needsPoint() != null);
        boolean comma = profiles.stream().anyMatch(column -> column.isNumeric() && column.needsComma() != null);
        if (point == comma) {
            return DecimalMark.AUTO;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Decides from the column itself, then from the other columns, then from the separator. */
    static MarkDecision of(ColumnProfile column, DecimalMark shared, char separator) {
        if (column.needsPoint() != null && column.needsComma() != null) {
            return new MarkDecision(
                    DecimalMark.AUTO,
                    Messages.format(
                            "mixes decimal marks: %s has a point, and %s has a comma. Write all its numbers one way.",
                            column.needsPoint(), column.needsComma()));
        }
        if (column.needsComma() != null) {
            return new MarkDecision(DecimalMark.COMMA, null);
        }
        if (column.needsPoint() != null || column.fitsBoth() == null) {
            return new MarkDecision(DecimalMark.POINT, null);
        }
        return NumberText.parse(column.fitsBoth().text()).withPoint().indexOf('.') >= 0
                ? ofPoints(column.fitsBoth(), shared, separator)
                : ofCommas(column, shared, separator);
    }

    /** Every mark in the column is like that of 1.234. Semicolons are what decimal-comma spreadsheets write. */
    private static MarkDecision ofPoints(Example example, DecimalMark shared, char separator) {
        if (separator != ',' && shared == DecimalMark.COMMA) {
            return assumed(DecimalMark.COMMA, example, "other columns have decimal commas");
        }
        return separator == ';' && shared == DecimalMark.AUTO
                ? undecided(example)
                : new MarkDecision(DecimalMark.POINT, null);
    }

    /** Every mark in the column is like that of 1,234. */
    private static MarkDecision ofCommas(ColumnProfile column, DecimalMark shared, char separator) {
        if (shared != DecimalMark.AUTO) {
            return assumed(
                    shared,
                    column.fitsBoth(),
                    "other columns have decimal " + (shared == DecimalMark.POINT ? "points" : "commas"));
        }
        return separator == ',' && column.hasUnmarkedNumbers()
                ? assumed(DecimalMark.POINT, column.fitsBoth(), "the column also holds whole numbers")
                : undecided(column.fitsBoth());
    }

    private static MarkDecision assumed(DecimalMark mark, Example example, String reason) {
        return new MarkDecision(
                mark,
                Messages.format(
                        "has %s, which was read as %s because %s. If that is wrong, give %s.",
                        example, NumberText.parse(example.text()).plain(mark), reason, FLAG));
    }

    private static MarkDecision undecided(Example example) {
        NumberText number = NumberText.parse(example.text());
        return new MarkDecision(
                DecimalMark.AUTO,
                Messages.format(
                        "has %s, which may be %s or %s, and no other number tells the decimal mark. Give %s.",
                        example, number.withPoint(), number.withComma(), FLAG));
    }
}
