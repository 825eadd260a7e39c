package org.wavelets.cli;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.TimeUnit;
import org.wavelets.analysis.Host;
import org.wavelets.cli.csv.CsvTable;
import org.wavelets.cli.csv.text.ByteSource;

/** What a run gets from the command line. Progress shows only to a person, and only once a run takes a while. */
final class CommandHost implements Host, AutoCloseable {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final String ERASE_LINE = "\r" + " ".repeat(20) + "\r";

    private final Terminal terminal;
    private final CsvTable table;
    private final long start = System.nanoTime();
    private int shownPercent = -1;

    /** The table is null for a command without a file. */
    CommandHost(Terminal terminal, CsvTable table) {
        this.terminal = terminal;
        this.table = table;
    }

    @Override
    public String rowName(int row) {
        return table == null ? Host.super.rowName(row) : "line " + table.lineOf(row);
    }

    @Override
    public synchronized void progress(double fraction) {
        int percent = (int) (100 * fraction);
        if (terminal.watched() && percent != shownPercent && System.nanoTime() - start > QUIET_NANOS) {
            shownPercent = percent;
            terminal.err().append("\rAnalysing: " + percent + "%").flush();
        }
    }

    @Override
    public SeekableByteChannel openScratch() throws IOException {
        return ByteSource.openTemporary();
    }

    @Override
    public synchronized void close() {
        if (shownPercent >= 0) {
            terminal.err().append(ERASE_LINE).flush();
        }
    }
}
