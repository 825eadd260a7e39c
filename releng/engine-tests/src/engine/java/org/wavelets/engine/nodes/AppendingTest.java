package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableDomainCreator;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.RearrangeColumnsTable;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** Results that fit in memory are joined to the input, and larger ones are appended by KNIME's rearranger. */
class AppendingTest extends InWorkflow {
    @ParameterizedTest
    @MethodSource("analyses")
    void newColumnsHaveTheDomainsThatKnimeFinds(NodeKind kind) throws Exception {
        double[] close = noise(300, 1);
        Table input = Table.ofRows(300)
                .with("close", DoubleCell.TYPE, row -> row == 0 || row == 99 ? null : close[row])
                .with("other", DoubleCell.TYPE, row -> close[299 - row]);
        List<Table> appended = tablesOf(add(kind, input).execute()).stream()
                .filter(table -> table.names().contains("close"))
                .toList();

        assertEquals(appends(kind) ? 1 : 0, appended.size());
        for (Table table : appended) {
            assertDomains(table);
        }
    }

    @Test
    void aColumnOfMissingCellsHasNoBounds() throws Exception {
        Table table =
                add(NodeKind.PERIODOGRAM, pair(20)).set("levels", 8).execute().table(0);

        assertFalse(
                table.spec().getColumnSpec("close periodogram 8").getDomain().hasBounds());
        assertDomains(table);
    }

    @Test
    void tablesThatAreWrittenToDiskAreJoinedToo() throws Exception {
        Node source = Yardsticks.source(workflow, 6000, 1).writeTablesToDisk();
        Table cached = add(NodeKind.PERIODOGRAM, source).execute().table(0);
        Table stored =
                add(NodeKind.PERIODOGRAM, source).writeTablesToDisk().execute().table(0);

        assertEquals(6000, stored.rows().size());
        for (int row = 0; row < 6000; row++) {
            DataRow expected = cached.rows().get(row);
            DataRow actual = stored.rows().get(row);
            assertEquals(expected.getKey(), actual.getKey());
            assertEquals(expected.stream().toList(), actual.stream().toList());
        }
        assertDomains(stored);
    }

    @Test
    void aResultTooLargeToJoinKeepsItsRows() throws Exception {
        int rows = 5_000_000;
        Node source = Yardsticks.source(workflow, rows, 1);
        Node node = add(NodeKind.PERIODOGRAM, source)
                .set(Map.of("levels", 1, "wavelet", "haar"))
                .execute();
        BufferedDataTable table =
                (BufferedDataTable) node.container().getOutPort(1).getPortObject();
        // The columnar backend gives joined and rearranged tables one class, so only the row backend shows which it is.
        if (Workflow.hasRowBackend()) {
            assertTrue(org.knime.core.node.Node.invokeGetDelegate(table) instanceof RearrangeColumnsTable);
        }

        int index = 0;
        double previous = Double.NaN;
        for (DataRow row : table) {
            double close = ((DoubleValue) row.getCell(1)).getDoubleValue();
            double expected = index == 0 ? 0 : (close - previous) * (close - previous) / 2;
            assertEquals("Row" + index++, row.getKey().getString());
            assertEquals(expected, ((DoubleValue) row.getCell(3)).getDoubleValue(), 1e-10);
            previous = close;
        }
        assertEquals(rows, index);
    }

    private static void assertDomains(Table table) {
        DataTableDomainCreator knime = new DataTableDomainCreator(table.spec(), false);
        table.rows().forEach(knime::updateDomain);
        for (DataColumnSpec expected : knime.createSpec()) {
            assertEquals(
                    expected.getDomain(),
                    table.spec().getColumnSpec(expected.getName()).getDomain(),
                    expected.getName());
        }
    }
}
