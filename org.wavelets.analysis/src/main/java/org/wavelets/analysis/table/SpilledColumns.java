package org.wavelets.analysis.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;

/**
 * Appended columns in scratch storage. Groups may be interleaved, so cells arrive in any order: each is logged under
 * its block of rows, and reading assembles one block at a time. Every cell is written once and read once.
 */
final class SpilledColumns implements AppendedTable {
    private static final int RECORD_BYTES = Integer.BYTES + Double.BYTES;
    private static final int PAGE_BYTES = 2048 * RECORD_BYTES;
    private static final int SMALLEST_BLOCK_CELLS = 1 << 18;

    private final TableSpec spec;
    private final int rowCount;
    private final int width;
    private final int blockShift;
    private final Block[] blocks;
    private final SeekableByteChannel channel;
    private long end;

    /** The full pages of a block lie in storage, and the last one in memory. */
    private record Block(List<Long> pageStarts, ByteBuffer lastPage) {}

    SpilledColumns(TableSpec spec, int rowCount, Host host) {
        this.spec = spec;
        this.rowCount = rowCount;
        this.width = spec.columns().size();
        // The square root balances one assembled block against a page for every block.
        double blockCells = Math.max(SMALLEST_BLOCK_CELLS, Math.sqrt((double) rowCount * width * PAGE_BYTES / 2));
        this.blockShift = Math.max(0, Math.getExponent(Math.min(rowCount, blockCells / width)));
        this.blocks = new Block[(rowCount >> blockShift) + 1];
        Limits.requireMemory(
                (long) blocks.length * PAGE_BYTES + ((long) width * Double.BYTES << blockShift),
                "Holding " + Messages.count(width, "result column"));
        Arrays.setAll(blocks, index -> new Block(new ArrayList<>(), newPage()));
        try {
            this.channel = host.openScratch();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public synchronized void put(int column, int[] rows, double[] values) {
        int offsetMask = (1 << blockShift) - 1;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] >= 0 && Double.isFinite(values[i])) {
                Block block = blocks[rows[i] >> blockShift];
                block.lastPage()
                        .putInt(column << blockShift | rows[i] & offsetMask)
                        .putDouble(values[i]);
                if (!block.lastPage().hasRemaining()) {
                    store(block);
                }
            }
        }
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public RowCursor rows() {
        double[] cells = new double[width << blockShift];
        return new RowCursor() {
            private int row = -1;
            private int offset;

            @Override
            public boolean next() {
                offset = ++row & (1 << blockShift) - 1;
                if (offset == 0 && row < rowCount) {
                    assemble(blocks[row >> blockShift], cells);
                }
                return row < rowCount;
            }

            @Override
            public double number(int column) {
                return cells[column << blockShift | offset];
            }
        };
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void store(Block block) {
        ByteBuffer page = block.lastPage().flip();
        try {
            channel.position(end);
            while (page.hasRemaining()) {
                channel.write(page);
            }
        } catch (IOException e) {
            throw failure(e);
        } finally {
            page.clear();
        }
        block.pageStarts().add(end);
        end += PAGE_BYTES;
    }

    private synchronized void assemble(Block block, double[] cells) {
        Arrays.fill(cells, Double.NaN);
        ByteBuffer page = newPage();
        try {
            for (long start : block.pageStarts()) {
                channel.position(start);
                page.clear();
                while (page.hasRemaining()) {
                    if (channel.read(page) < 0) {
                        throw new EOFException("the stored results are incomplete");
                    }
                }
                scatter(page, cells);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        scatter(block.lastPage(), cells);
    }

    private static void scatter(ByteBuffer page, double[] cells) {
        for (int at = 0; at < page.position(); at += RECORD_BYTES) {
            cells[page.getInt(at)] = page.getDouble(at + Integer.BYTES);
        }
    }

    private static ByteBuffer newPage() {
        return ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.nativeOrder());
    }

    private RuntimeException failure(IOException cause) {
        // KNIME cancels a node by interrupting its thread, which closes the channel.
        if (cause instanceof ClosedByInterruptException
                || Thread.currentThread().isInterrupted()) {
            return new CancellationException();
        }
        return new DataException(Messages.format(
                "The results need about %,d MB of temporary disk space, which could not be used (%s). Free some space"
                        + " in the temporary folder, or ask for fewer columns or levels.",
                ((long) rowCount * width * RECORD_BYTES >> 20) + 1, cause.getMessage()));
    }
}
