package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DoubleCell;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;

/** Every node takes the cells and the small tables that KNIME users really have. */
class CellsTest extends InWorkflow {
    private static final int ROWS = 300;

    @ParameterizedTest
    @MethodSource("analyses")
    void integersAndLongsGiveWhatDoublesGive(NodeKind kind) throws Exception {
        Table doubles = pair(ROWS);
        double[] close = doubles.numbers("close");
        double[] other = doubles.numbers("other");
        Table whole = Table.ofRows(ROWS).with("close", row -> (int) close[row]).with("other", row -> (long) other[row]);

        assertEquals(
                results(add(kind, doubles).execute()), results(add(kind, whole).execute()));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void nanAndInfinityCountAsMissingAndDoNotSpread(NodeKind kind) throws Exception {
        Node missing = add(kind, withGaps(null, null, null)).execute();
        Node special = add(kind, withGaps(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY))
                .execute();

        assertEquals(results(missing), results(special));
        assertFalse(special.message().isEmpty());
        assertEquals(missing.message(), special.message());
        results(special)
                .forEach((name, cells) -> assertTrue(
                        cells.stream()
                                .noneMatch(cell -> cell instanceof DoubleValue number
                                        && !Double.isFinite(number.getDoubleValue())),
                        name));
        if (appends(kind)) {
            double[] first =
                    appendedTo(special).numbers(appendedTo(special).names().get(2));
            assertTrue(Double.isNaN(first[100]) && Double.isNaN(first[200]));
            assertTrue(Double.isFinite(first[99]) && Double.isFinite(first[102]));
        }
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void appendsToTheSameRowsAndAnnouncesItsColumns(NodeKind kind) throws Exception {
        Table input = pair(ROWS).withRowIds(row -> "day " + (ROWS - row));
        Node node = add(kind, input);
        List<List<String>> announced = IntStream.range(0, node.container().getNrOutPorts() - 2)
                .mapToObj(port -> List.of(node.spec(port).getColumnNames()))
                .toList();
        node.execute();

        assertEquals(announced, tablesOf(node).stream().map(Table::names).toList());
        if (appends(kind)) {
            assertEquals(input.rowIds(), appendedTo(node).rowIds());
            assertEquals(input.cells("close"), appendedTo(node).cells("close"));
        }
    }

    @ParameterizedTest
    @MethodSource("appending")
    void aTakenNameIsNumberedAndItsColumnKept(NodeKind kind) throws Exception {
        Table plain = appendedTo(add(kind, pair(ROWS)).execute());
        String name = plain.names().get(2);
        Table colliding =
                appendedTo(add(kind, pair(ROWS).with(name, row -> "mine")).execute());

        assertEquals(Collections.nCopies(ROWS, "mine"), colliding.texts(name));
        assertEquals(plain.cells(name), colliding.cells(name + " (#1)"));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void anEmptyTableIsRefusedInWords(NodeKind kind) throws Exception {
        assertMentions(add(kind, pair(0)).failure(), "no rows");
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void oneRowGivesAResultOrIsRefusedInWords(NodeKind kind) throws Exception {
        Node node = add(kind, pair(1));
        switch (kind) {
            case HAAR_FISZ ->
                assertArrayEquals(noise(1, 1), node.execute().table(0).numbers("close smooth"), 1e-6);
            case LOG_VOLATILITY ->
                assertEquals(List.of(""), node.execute().table(0).texts("Log volatility"));
            case MONITOR ->
                assertEquals(List.of("learning"), node.execute().table(1).texts("Status"));
            default -> assertMentions(node.failure(), "\"close\"", "1 value");
        }
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aColumnThatVanishesIsNamedUntilItReturns(NodeKind kind) throws Exception {
        Node node = add(kind, pair(ROWS)).execute();
        Map<String, List<DataCell>> before = results(node);

        node.connect(workflow.feed(Table.of("other", noise(ROWS, 2)).with("closed", row -> row)), 0);
        assertMentions(node.failure(), "no column \"close\"", "Did you mean \"closed\"?", "See the setting");

        node.connect(workflow.feed(Table.of("other", noise(ROWS, 2)).with("close", row -> "text")), 0);
        assertMentions(node.failure(), "\"close\" holds text");

        assertEquals(before, results(node.connect(workflow.feed(pair(ROWS)), 0).execute()));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aTableWithoutNumbersIsRefusedBeforeExecution(NodeKind kind) throws Exception {
        Node node = drop(kind, Table.ofRows(ROWS).with("word", row -> "text").with("flag", row -> row % 2 == 0));

        assertNull(node.spec(0));
        assertMentions(node.message(), "numeric");
    }

    @ParameterizedTest
    @EnumSource
    void thePlotCanBeSwitchedOffWithoutChangingTheTables(NodeKind kind) throws Exception {
        Node with = drop(kind, pair(ROWS)).execute();
        Node without = drop(kind, pair(ROWS)).set("plot", false).execute();

        assertEquals(results(with), results(without));
        assertEquals(with.message(), without.message());
        assertTrue(without.plot().length < with.plot().length);
    }

    private static Table withGaps(Double first, Double second, Double third) {
        List<Double> values =
                new ArrayList<>(Arrays.stream(noise(ROWS, 1)).boxed().toList());
        values.set(0, first);
        values.set(100, second);
        values.set(200, third);
        double[] other = noise(ROWS, 2);
        return Table.ofRows(ROWS).with("close", DoubleCell.TYPE, values::get).with("other", row -> other[row]);
    }

    private static Table appendedTo(Node node) {
        return tablesOf(node).stream()
                .filter(table -> table.names().contains("close"))
                .findFirst()
                .orElseThrow();
    }

    /** Every column that the node made, by port and name. */
    private static Map<String, List<DataCell>> results(Node node) {
        Map<String, List<DataCell>> columns = new TreeMap<>();
        List<Table> tables = tablesOf(node);
        for (int port = 0; port < tables.size(); port++) {
            for (String name : tables.get(port).names()) {
                if (!name.equals("close") && !name.equals("other")) {
                    columns.put(port + " " + name, tables.get(port).cells(name));
                }
            }
        }
        return columns;
    }
}
