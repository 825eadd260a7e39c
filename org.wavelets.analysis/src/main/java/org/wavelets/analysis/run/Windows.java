package org.wavelets.analysis.run;

/** The rules about the moving window of running results that have one for each level. */
public final class Windows {
    /** The setting's value for a window that holds about as much information at every level. */
    public static final int AUTOMATIC = 0;

    private static final int SHORTEST_AUTOMATIC = 32;
    private static final int PERIODS_PER_WINDOW = 8;

    private Windows() {}

    /** The rows in one level's window. A chosen window that grows is that of level 1, and doubles with each level. */
    public static int atLevel(int window, boolean grow, int level) {
        if (window == AUTOMATIC) {
            return Math.max(SHORTEST_AUTOMATIC, PERIODS_PER_WINDOW << level);
        }
        return grow ? (int) Math.min(Integer.MAX_VALUE, (long) window << (level - 1)) : window;
    }

    /** Warns if a chosen window is longer than the series. */
    public static void warnIfTooLong(int window, int length, Output output) {
        if (window > length) {
            output.warn(
                    "the window of %,d rows is longer than its %,d values, so the running results barely move. Use a"
                            + " shorter window.",
                    window, length);
        }
    }
}
