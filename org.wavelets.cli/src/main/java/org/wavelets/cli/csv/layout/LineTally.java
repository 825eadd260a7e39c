package org.wavelets.cli.csv.layout;

/** Counts lines of one kind, and remembers the first for a message. */
public final class LineTally {
    private long count;
    private long firstLine;

    public void add(long line, long lines) {
        firstLine = count == 0 ? line : firstLine;
        count += lines;
    }

    public long count() {
        return count;
    }

    public long firstLine() {
        return firstLine;
    }
}
