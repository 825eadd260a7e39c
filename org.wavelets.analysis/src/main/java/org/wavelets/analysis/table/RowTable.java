package org.wavelets.analysis.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;

/** A result table that stands alone and grows by rows. Every cell is one double; texts are held by code. */
public final class RowTable implements ResultTable {
    private static final int ROWS_PER_CHUNK = 1024;

    private final TableSpec spec;
    private final int width;
    private final List<double[]> chunks = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> codeOfText = new HashMap<>();
    private int rowCount;

    public RowTable(TableSpec spec) {
        this.spec = spec;
        this.width = spec.columns().size();
    }

    /** The number that stands for a text in {@link #add}. */
    public double code(String text) {
        return codeOfText.computeIfAbsent(text, added -> {
            texts.add(added);
            return texts.size() - 1;
        });
    }

    /** Adds a row of cells as {@link RowCursor#number} gives them. What is not finite is missing. */
    public void add(double... cells) {
        int offset = rowCount % ROWS_PER_CHUNK * width;
        if (rowCount % ROWS_PER_CHUNK == 0) {
            Limits.requireAtMost(rowCount + 1L, Limits.MAX_ROWS, "result rows");
            Limits.requireMemory(
                    (long) ROWS_PER_CHUNK * width * Double.BYTES,
                    "Growing the " + spec.name() + " table past " + Messages.count(rowCount, "row"));
            chunks.add(new double[ROWS_PER_CHUNK * width]);
        }
        double[] chunk = chunks.get(chunks.size() - 1);
        for (int column = 0; column < width; column++) {
            chunk[offset + column] = Double.isFinite(cells[column]) ? cells[column] : Double.NaN;
        }
        rowCount++;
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
        return new RowCursor() {
            private int row = -1;

            @Override
            public boolean next() {
                return ++row < rowCount;
            }

            @Override
            public double number(int column) {
                return chunks.get(row / ROWS_PER_CHUNK)[row % ROWS_PER_CHUNK * width + column];
            }

            @Override
            public String text(int column) {
                return isMissing(column) ? null : texts.get((int) number(column));
            }
        };
    }
}
