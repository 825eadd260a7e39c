package org.wavelets.analysis;

/** One series cannot be analysed. It gets missing results and a warning, and the others still run. */
public final class UnusableSeriesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String kind;

    /** The message is in {@link Messages#format}'s form, and follows the series' name and a colon. */
    public UnusableSeriesException(String format, Object... arguments) {
        super(Messages.format(format, arguments), null, false, false);
        this.kind = format;
    }

    /** The same for all failures that differ only in their figures. */
    public String kind() {
        return kind;
    }
}
