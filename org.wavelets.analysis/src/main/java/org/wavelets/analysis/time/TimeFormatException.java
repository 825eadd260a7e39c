package org.wavelets.analysis.time;

/** A column cannot be read as times. The message is a clause that quotes the text; the host adds column and row. */
public final class TimeFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    private final int row;
    private final String text;
    private final boolean ambiguous;

    TimeFormatException(int row, String text, boolean ambiguous, String cause) {
        super(quote(text) + " " + cause);
        this.row = row;
        this.text = text;
        this.ambiguous = ambiguous;
    }

    static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** The zero-based row. */
    public int row() {
        return row;
    }

    /** The text in that row. */
    public String text() {
        return text;
    }

    /** Whether the column can be read in two ways, so that giving a {@link DateOrder} settles it. */
    public boolean ambiguous() {
        return ambiguous;
    }
}
