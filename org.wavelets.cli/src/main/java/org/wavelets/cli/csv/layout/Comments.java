package org.wavelets.cli.csv.layout;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.wavelets.cli.csv.text.TextSource;

/**
 * The lines at the top of a file that start with a {@code #}. They need not be CSV.
 *
 * @param count how many lines there are, empty ones between them included
 * @param lastLine the number of the last that has any text, or 0
 * @param lastText its text, which may be the column names
 */
record Comments(int count, int lastLine, String lastText) {
    static final Comments NONE = new Comments(0, 0, "");

    private static final int MOST_CHARACTERS = 500_000;
    private static final Pattern CLEAR_COMMENT = Pattern.compile("#([ \\t#].*)?");
    private static final Pattern MARKS = Pattern.compile("^#+ *");
    private static final Pattern ANY_TEXT = Pattern.compile("[\\p{L}\\d]");

    /** What starts with a # and is a row all the same: a spreadsheet's error, or a numbered item. */
    private static final Pattern ROW = Pattern.compile("#(\\d|N/?A|NV|[A-Z/0]+[!?]).*");

    /** A single line such as {@code #days,x} is left to be the header. */
    static Comments of(TextSource text) throws IOException {
        char[] head = new char[MOST_CHARACTERS];
        List<String> lines = new String(head, 0, Math.max(0, text.rewind().read(head)))
                .lines()
                .takeWhile(line -> line.isBlank()
                        || line.startsWith("#") && !ROW.matcher(line).matches())
                .toList();
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        if (filled.isEmpty()
                || filled.size() == 1 && !CLEAR_COMMENT.matcher(filled.get(0)).matches()) {
            return NONE;
        }
        int last = lines.size();
        while (last > 0 && !ANY_TEXT.matcher(lines.get(last - 1)).find()) {
            last--;
        }
        String words = last == 0 ? "" : lines.get(last - 1);
        return new Comments(lines.size(), last, words.startsWith("# of ") ? words : withoutMarks(words));
    }

    /** Whether a row's first cell makes it a comment. */
    static boolean starts(String cell) {
        return cell.startsWith("#") && !ROW.matcher(cell).matches();
    }

    static String withoutMarks(String text) {
        return MARKS.matcher(text).replaceFirst("");
    }
}
