package org.wavelets.cli.csv.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;

/** One pass over the records of a file. */
public final class FileRows {
    /** Stands for the separator of a file with one column. */
    public static final char NO_SEPARATOR = '\u001f';

    static final int MOST_COLUMNS = 100_000;
    static final int LONGEST_LINE = 8_000_000;

    private final Collector collector;
    private final Iterator<FileRow> records;

    /** Starts at the given line, counted from 1. A space as the separator stands for any run of spaces. */
    public FileRows(Reader reader, char separator, long firstLine) {
        EndedReader source = new EndedReader(reader);
        collector = new Collector(source, separator == ' ');
        CsvReader<FileRow> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != ' ')
                .maxBufferSize(LONGEST_LINE)
                .build(collector, source);
        Iterator<FileRow> remaining;
        try {
            csv.skipLines(Math.toIntExact(firstLine - 1));
            remaining = csv.iterator();
        } catch (CsvParseException fewerLines) {
            remaining = List.<FileRow>of().iterator();
        }
        records = remaining;
    }

    /** From now on leaves the cells beyond this column empty, which is faster. Runs of spaces are always read whole. */
    public void readUpTo(int column) {
        collector.lastColumn = collector.joinsSeparators ? Integer.MAX_VALUE : column;
    }

    /** The next record, or null after the last. */
    public FileRow next() {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof DataException known) {
                throw known;
            }
            boolean tooLong = String.valueOf(e.getCause()).contains("buffer size");
            throw tooLong ? tooLong(collector.line()) : misquoted(collector.line());
        }
    }

    private static DataException misquoted(long line) {
        return new DataException("Line " + line + " has a quotation mark that is not closed at the end of its cell."
                + " Close it, and double any quotation mark inside a quoted cell."
                + (line == 1 ? " If the line is a title, give --header-line." : ""));
    }

    private static DataException tooLong(long line) {
        return new DataException(Messages.format(
                "Line %d is longer than the limit of %,d characters. Check that the file is a table with one row on"
                        + " each line, and that no quotation mark is left open.",
                line, LONGEST_LINE));
    }

    /** Ends the text with line breaks, so that only an open quotation can make a cell reach its very end. */
    private static final class EndedReader extends FilterReader {
        private int breaksLeft = 2;
        private boolean exhausted;

        EndedReader(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && breaksLeft > 0) {
                breaksLeft--;
                buffer[offset] = '\n';
                return 1;
            }
            exhausted = count < 0;
            return count;
        }
    }

    private static final class Collector extends AbstractBaseCsvCallbackHandler<FileRow> {
        private final EndedReader source;
        private final boolean joinsSeparators;
        private final List<String> cells = new ArrayList<>();
        private int[] places = new int[16];
        private int lastColumn = Integer.MAX_VALUE;
        private int length;
        private boolean blank;

        Collector(EndedReader source, boolean joinsSeparators) {
            this.source = source;
            this.joinsSeparators = joinsSeparators;
        }

        long line() {
            return getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            cells.clear();
            length = 0;
            blank = true;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
            if (index > lastColumn && !blank) {
                return;
            }
            int start = length;
            length += size + (quoted ? 3 : 1);
            if (length > LONGEST_LINE) {
                throw tooLong(line());
            }
            if (cells.size() == MOST_COLUMNS) {
                throw new DataException(Messages.format(
                        "Line %d has more than the limit of %,d columns. Put each series in a column, not in a row,"
                                + " or stack the series and use --group.",
                        line(), MOST_COLUMNS));
            }
            String cell = trimmed(buffer, offset, offset + size);
            if (!cell.isEmpty() || quoted || !joinsSeparators) {
                if (joinsSeparators) {
                    place(start, length - 1);
                }
                cells.add(cell);
            }
            if (quoted && source.exhausted) {
                throw misquoted(line());
            }
            // A quoted empty first cell is how a row of missing values is written, here and by pandas.
            blank &= cell.isEmpty() && !(quoted && index == 0);
        }

        @Override
        protected FileRow buildRecord() {
            return new FileRow(
                    line(),
                    cells.toArray(new String[0]),
                    blank,
                    joinsSeparators ? Arrays.copyOf(places, 2 * cells.size()) : FileRow.NO_PLACES);
        }

        private void place(int start, int end) {
            int at = 2 * cells.size();
            places = at < places.length ? places : Arrays.copyOf(places, 2 * at);
            places[at] = start;
            places[at + 1] = end;
        }

        private static String trimmed(char[] buffer, int from, int to) {
            int start = from;
            int end = to;
            while (start < end && isPadding(buffer[start])) {
                start++;
            }
            while (end > start && isPadding(buffer[end - 1])) {
                end--;
            }
            return start == end ? "" : CellText.unprotect(new String(buffer, start, end - start));
        }

        private static boolean isPadding(char c) {
            return c <= ' ' || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b');
        }
    }
}
