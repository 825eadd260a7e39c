package org.wavelets.analysis.series;

/** Takes warnings and notes. */
@FunctionalInterface
public interface Warner {
    /**
     * Reports something that the user should act on. Put whatever varies in the arguments: when many series give
     * warnings with the same format, only the first few are shown.
     */
    void warn(String format, Object... arguments);

    /**
     * Reports what the user need not act on, such as a guess. Its format is that of {@link #warn}. A taker that keeps
     * no notes shows it as a warning.
     */
    default void note(String format, Object... arguments) {
        warn(format, arguments);
    }
}
