package org.wavelets.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.ColumnContent;
import org.wavelets.analysis.table.Schema.Kind;
import org.wavelets.analysis.time.TimeText;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.MissingText;
import org.wavelets.cli.csv.text.NumberText;

/** What the cells of one whole column say about its kind and its decimal mark. */
final class ColumnProfile {
    private static final int WORDS_TRIED_AS_TIMES = 100;

    private final ColumnContent.Tally tally = new ColumnContent.Tally();
    private long numbers;
    private long words;
    private int times;
    private String lastWord;
    private boolean allPlain = true;
    private boolean hasUnmarkedNumbers;
    private Example needsPoint;
    private Example needsComma;
    private Example fitsBoth;

    /** A cell for a message. */
    record Example(long line, String text) {
        @Override
        public String toString() {
            return Messages.format("%s on line %d", CellText.quote(text), line);
        }
    }

    void add(String cell, long line) {
        if (cell.isEmpty()) {
            return;
        }
        // Most cells end here: a number like those before it, or a group's name again, has nothing to add.
        if (!tally.isOpen() && (needsPoint != null ? NumberText.isPlain(cell) : hasUnmarkedNumbers && isDigits(cell))) {
            numbers++;
            return;
        }
        if (words >= WORDS_TRIED_AS_TIMES && cell.equals(lastWord)) {
            words++;
            return;
        }
        NumberText number = NumberText.parse(cell);
        if (number != null) {
            addNumber(number, cell, line);
            return;
        }
        allPlain = false;
        if (!MissingText.matches(cell)) {
            lastWord = cell;
            times += words++ < WORDS_TRIED_AS_TIMES && TimeText.looksLikeTime(cell) ? 1 : 0;
        }
    }

    private static boolean isDigits(String cell) {
        int at = cell.length() > 1 && cell.charAt(0) == '-' ? 1 : 0;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at == cell.length();
    }

    private void addNumber(NumberText number, String cell, long line) {
        numbers++;
        if (tally.isOpen()) {
            tally.add(NumberInput.parseDouble(
                    number.withPoint() == null ? number.withComma() : number.withPoint(), true));
        }
        allPlain &= cell.equals(number.withPoint());
        if (number.withComma() == null) {
            needsPoint = needsPoint == null ? new Example(line, cell) : needsPoint;
        } else if (number.withPoint() == null) {
            needsComma = needsComma == null ? new Example(line, cell) : needsComma;
        } else if (number.withPoint().equals(number.withComma())) {
            hasUnmarkedNumbers = true;
        } else if (fitsBoth == null) {
            fitsBoth = new Example(line, cell);
        }
    }

    /** A column that the user named counts as numeric whenever it can, so that its stray words get their line. */
    Kind kind(boolean named) {
        if (numbers == 0 && words == 0) {
            return named ? Kind.NUMBER : Kind.OTHER;
        }
        if (numbers >= words) {
            return Kind.NUMBER;
        }
        if (2L * times > Math.min(words, WORDS_TRIED_AS_TIMES)) {
            return Kind.TIME;
        }
        return named && numbers > 0 ? Kind.NUMBER : Kind.TEXT;
    }

    ColumnContent content() {
        return tally.verdict();
    }

    boolean isEmpty() {
        return numbers == 0 && words == 0 && allPlain;
    }

    /** Whether the column has numbers, and nothing else but missing values. */
    boolean isNumeric() {
        return numbers > 0 && words == 0;
    }

    /** Whether every cell is empty or a number as programs write it. */
    boolean isAllPlain() {
        return allPlain;
    }

    boolean hasUnmarkedNumbers() {
        return hasUnmarkedNumbers;
    }

    /** The first number that can only have a decimal point, or null. */
    Example needsPoint() {
        return needsPoint;
    }

    /** The first number that can only have a decimal comma, or null. */
    Example needsComma() {
        return needsComma;
    }

    /** The first number whose value depends on the mark, such as 1,234, or null. */
    Example fitsBoth() {
        return fitsBoth;
    }
}
