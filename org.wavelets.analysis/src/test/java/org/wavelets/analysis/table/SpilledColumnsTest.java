package org.wavelets.analysis.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.TestTable;

class SpilledColumnsTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "1000, 3", "262144, 2", "150001, 11", "700, 2000"})
    void scratchStorageGivesBackWhatTheHeapDoes(int rowCount, int width) {
        List<OutputColumn> columns = IntStream.range(0, width)
                .mapToObj(column -> OutputColumn.number("c" + column))
                .toList();
        TableSpec spec = new TableSpec("series", true, columns);
        Random random = new Random(rowCount);
        try (AppendedTable heap = new HeapColumns(spec, rowCount);
                AppendedTable spilled = new SpilledColumns(spec, rowCount, new TestTable())) {
            for (int group = 0; group < 7; group++) {
                int[] rows = IntStream.iterate(rowCount - 1 - group, row -> row >= 0, row -> row - 7)
                        .map(row -> row % 100 == 99 ? -1 : row)
                        .toArray();
                for (int column = 0; column < width; column++) {
                    double[] values = random.doubles(rows.length)
                            .map(value -> value < 0.01 ? Double.POSITIVE_INFINITY : value)
                            .toArray();
                    heap.put(column, rows, values);
                    spilled.put(column, rows, values);
                }
            }
            RowCursor actual = spilled.rows();
            for (RowCursor expected = heap.rows(); expected.next(); ) {
                assertTrue(actual.next());
                for (int column = 0; column < width; column++) {
                    assertEquals(expected.number(column), actual.number(column));
                }
            }
            assertFalse(actual.next());
        }
    }
}
