package org.wavelets.analysis.series;

/** Takes warnings. */
@FunctionalInterface
public interface Warner {
    /**
     * Reports something that the user should know. Put whatever varies in the arguments: when many series give warnings
     * with the same format, only the first few are shown.
     */
    void warn(String format, Object... arguments);
}
