package org.wavelets.analysis;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/** How large an input may be, and whether the heap can hold what is about to be allocated. */
public final class Limits {
    public static final int MAX_ROWS = 500_000_000;
    public static final int MAX_SERIES_COLUMNS = 20_000;
    public static final int MAX_GROUPS = 5_000_000;

    private static final long MEGABYTE = 1 << 20;
    private static final long SMALLEST_RESERVE = 12 * MEGABYTE;
    private static final int RESERVED_SHARE = 12;
    private static final int BALLAST_BYTES = 1 << 16;

    private Limits() {}

    /** Refuses a count of rows, columns or groups that is past its limit. */
    public static void requireAtMost(long count, int limit, String things) {
        if (count > limit) {
            throw new DataException(Messages.format(
                    "There are at least %,d %s, and the limit is %,d. Split the table and analyse the parts one by"
                            + " one.",
                    count, things, limit));
        }
    }

    /** Refuses work that the heap has no room for. The purpose starts a sentence: "Reading 5,000 rows". */
    public static void requireMemory(long bytes, String purpose) {
        if (bytes <= freeMemory()) {
            return;
        }
        // What counts as used may be garbage, and only a collection tells.
        System.gc();
        if (bytes > freeMemory() && bytes <= usableMemory()) {
            crowdOutCaches(bytes);
        }
        long free = freeMemory();
        if (bytes > free) {
            throw shortOfMemory(Messages.format(
                    "%s needs about %,d MB of memory, but only %,d MB",
                    purpose, (bytes + MEGABYTE - 1) / MEGABYTE, free / MEGABYTE));
        }
    }

    /** The failure for a heap that filled up although the run seemed to fit, as when other work shares it. */
    public static DataException heapFilled() {
        return shortOfMemory("The memory ran out during the analysis: too few");
    }

    /** The bytes that can be allocated while leaving the collector and the host some room. */
    public static long freeMemory() {
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        return Math.max(0, usableMemory() - used);
    }

    private static long usableMemory() {
        long heap = Runtime.getRuntime().maxMemory();
        return heap - Math.max(SMALLEST_RESERVE, heap / RESERVED_SHARE);
    }

    /**
     * KNIME fills up to two thirds of the heap with cached tables, which it gives up only under pressure. Ballast makes
     * that pressure, and cannot exhaust the heap since it is only softly held.
     */
    private static void crowdOutCaches(long bytes) {
        List<SoftReference<byte[]>> ballast = new ArrayList<>();
        for (long filled = 0; filled < bytes; filled += BALLAST_BYTES) {
            ballast.add(new SoftReference<>(new byte[BALLAST_BYTES]));
        }
        System.gc();
        ballast.forEach(SoftReference::clear);
        System.gc();
    }

    private static DataException shortOfMemory(String shortfall) {
        return new DataException(Messages.format(
                "%s of Java's %,d MB are free. Use fewer rows, columns or levels, or give Java more memory with -Xmx"
                        + " (in knime.ini for KNIME, in JAVA_OPTS for the command line).",
                shortfall, Runtime.getRuntime().maxMemory() / MEGABYTE));
    }
}
