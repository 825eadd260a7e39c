package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;

/** All that an executed wavelet node gives. Comparisons are exact: the same code must give the same bits. */
public record Results(List<Table> tables, byte[] plot) {

    public static Results of(Node node) {
        int ports = node.container().getNrOutPorts() - 2;
        return new Results(IntStream.range(0, ports).mapToObj(node::table).toList(), node.plot());
    }

    public void assertSameAs(Node node) {
        Results actual = of(node);
        for (int port = 0; port < tables.size(); port++) {
            assertSameCells(tables.get(port), actual.tables.get(port));
            assertEquals(tables.get(port).rowIds(), actual.tables.get(port).rowIds());
        }
        assertArrayEquals(plot, actual.plot, "the plot");
    }

    public static void assertSameCells(Table expected, Table actual) {
        assertEquals(expected.names(), actual.names());
        assertEquals(expected.size(), actual.size());
        for (String name : expected.names()) {
            List<DataCell> cells = actual.cells(name);
            List<DataCell> expectedCells = expected.cells(name);
            for (int row = 0; row < cells.size(); row++) {
                assertEquals(expectedCells.get(row), cells.get(row), name + ", row " + row);
            }
        }
    }

    public static void assertSameAsCsv(String csv, Table table) throws IOException {
        List<CSVRecord> lines = CSVParser.parse(csv, CSVFormat.DEFAULT).getRecords();
        assertEquals(lines.get(0).toList(), table.names());
        assertEquals(lines.size() - 1, table.size());
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < table.names().size(); column++) {
                String text = lines.get(row + 1).get(column);
                DataCell cell = table.rows().get(row).getCell(column);
                String where = table.names().get(column) + ", row " + row;
                if (cell instanceof DoubleValue number && !text.isEmpty()) {
                    assertEquals(parse(text), number.getDoubleValue(), 0, where);
                } else {
                    assertEquals(text, cell.isMissing() ? "" : cell.toString(), where);
                }
            }
        }
    }

    /** KNIME's booleans are also the numbers 0 and 1, and its CSV Writer writes them so. */
    private static double parse(String text) {
        return switch (text) {
            case "true" -> 1;
            case "false" -> 0;
            default -> Double.parseDouble(text);
        };
    }
}
