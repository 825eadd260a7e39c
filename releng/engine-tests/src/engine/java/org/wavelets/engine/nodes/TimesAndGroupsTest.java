package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;

/** KNIME's cells as times and as groups, and tables with many groups or columns. */
class TimesAndGroupsTest extends InWorkflow {
    private static final int ROWS = 400;
    private static final LocalDate START = LocalDate.of(2021, 1, 1);
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    static Stream<Arguments> clocks() {
        return Stream.of(
                clock("integers", step -> 1600 + step),
                clock("longs", step -> 1_600_000_000_000L + 1000L * step),
                clock("doubles", step -> 1960 + step / 4.0),
                clock("dates", START::plusDays),
                clock("dates with times", step -> START.atStartOfDay().plusMinutes(step)),
                clock(
                        "hours across a change of clocks",
                        step -> START.plusDays(80).atStartOfDay(BERLIN).plusHours(step)),
                clock("days across a change of clocks", step -> START.plusDays(step)
                        .atStartOfDay(BERLIN)),
                clock("times of day", step -> LocalTimeCellFactory.create(LocalTime.NOON.plusSeconds(step))),
                clock("ISO text", step -> START.plusDays(step).toString()),
                clock("day-first text", step -> "%1$td.%1$tm.%1$tY".formatted(START.plusDays(step))),
                clock("quarters", step -> (1900 + step / 4) + "-Q" + (1 + step % 4)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clocks")
    void anyKindOfTimeOrdersTheRowsAndComesBackAsItsOwnCell(String kind, IntFunction<?> clock) throws Exception {
        double[] values = new Random(1).doubles(ROWS, -1, 1).toArray();
        IntStream.range(ROWS / 2, ROWS).forEach(step -> values[step] *= 10);
        int[] stepOfRow = IntStream.range(0, ROWS).map(row -> row * 7 % ROWS).toArray();
        Table shuffled = Table.ofRows(ROWS)
                .with("close", row -> values[stepOfRow[row]])
                .with("when", row -> clock.apply(stepOfRow[row]));

        Node inOrder = add(NodeKind.LSW_SPECTRUM, Table.of("close", values)).execute();
        Node byTime = add(NodeKind.LSW_SPECTRUM, shuffled).set("time", "when").execute();

        double[] expected = inOrder.table(0).numbers("close local variance");
        assertArrayEquals(
                Arrays.stream(stepOfRow).mapToDouble(step -> expected[step]).toArray(),
                byTime.table(0).numbers("close local variance"));
        assertEquals(inOrder.message(), byTime.message());
        List<DataCell> cellOfStep = Table.ofRows(ROWS).with("when", clock).cells("when");
        List<DataCell> changes = Arrays.stream(inOrder.table(2).numbers("Time"))
                .mapToObj(rowNumber -> cellOfStep.get((int) rowNumber - 1))
                .toList();
        assertFalse(changes.isEmpty());
        assertEquals(changes, byTime.table(2).cells("Time"));
    }

    @Test
    void aRepeatedTimeIsNamedWithItsRow() throws Exception {
        Table input = pair(ROWS).with("day", row -> START.plusDays(row == 9 ? 3 : row));

        assertMentions(add(NodeKind.VARIANCE, input).set("time", "day").failure(), "2021-01-04", "row 10");
    }

    @Test
    void ambiguousDatesPointToTheSettingThatSettlesThem() throws Exception {
        Table input = pair(144).with("day", row -> (1 + row % 12) + "/" + (1 + row / 12) + "/2020");
        Node node = add(NodeKind.PERIODOGRAM, input).set("time", "day");

        assertMentions(node.failure(), "See the setting \"Date order\"");
        // Each month has only its first twelve days, and the rest are gaps.
        node.set("gaps", "skip");
        assertArrayEquals(
                add(NodeKind.PERIODOGRAM, input).execute().table(0).numbers("close periodogram 1"),
                node.set("date-order", "day-first").execute().table(0).numbers("close periodogram 1"));
    }

    @Test
    void groupsKeepTheirCellsAndAMissingOneIsAGroup() throws Exception {
        List<String> words = Arrays.asList("?", null, "");
        Table input =
                pair(6 * ROWS).with("word", row -> words.get(row % 3)).with("day", row -> START.plusDays(row % 2));
        Table levels = add(NodeKind.VARIANCE, input)
                .set(Map.of("group", List.of("word", "day"), "levels", 1))
                .execute()
                .table(0);

        assertEquals(input.cells("word").subList(0, 6), levels.cells("word"));
        assertEquals(input.cells("day").subList(0, 6), levels.cells("day"));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aGroupAmongThousandsGetsWhatItGetsAlone(NodeKind kind) throws Exception {
        int watched = 1234;
        List<Integer> groupOfRow = new ArrayList<>();
        for (int group = 0; group < 2000; group++) {
            groupOfRow.addAll(Collections.nCopies(group == watched ? 200 : 1 + group % 16, group));
        }
        Collections.shuffle(groupOfRow, new Random(3));
        Table panel = pair(groupOfRow.size()).with("id", groupOfRow::get).with("step", row -> row);
        Map<String, Object> settings = Map.of("group", List.of("id"), "time", "step");
        Node source = workflow.feed(panel);

        Node together = add(kind, source).set(settings).execute();
        Node alone = add(kind, rowsOf(panel, watched)).set(settings).execute();

        assertEquals(
                tablesOf(alone).stream().map(TimesAndGroupsTest::cells).toList(),
                tablesOf(together).stream()
                        .map(table -> cells(rowsOf(table, watched)))
                        .toList());
        assertTrue(together.message().lines().count() < 100, together::message);
    }

    @Test
    void hundredsOfColumnsAreAnalysedEachByItself() throws Exception {
        Table wide = Table.ofRows(100);
        for (int column = 0; column < 300; column++) {
            double[] values = noise(100, column);
            wide = wide.with("s" + column, row -> values[row]);
        }
        Table all = add(NodeKind.DECOMPOSE, wide)
                .set("column", wide.names())
                .execute()
                .table(0);
        Table one = add(NodeKind.DECOMPOSE, wide)
                .set("column", List.of("s257"))
                .execute()
                .table(0);

        assertEquals(300 * 8, all.names().size());
        for (String name : one.names()) {
            assertEquals(one.cells(name), all.cells(name), name);
        }
    }

    private static Arguments clock(String name, IntFunction<?> timeOfStep) {
        return Arguments.of(name, timeOfStep);
    }

    private static Table rowsOf(Table table, int group) {
        int column = table.spec().findColumnIndex("id");
        return new Table(
                table.spec(),
                table.rows().stream()
                        .filter(row -> row.getCell(column).equals(new IntCell(group)))
                        .toList());
    }

    private static List<List<DataCell>> cells(Table table) {
        return table.names().stream().map(table::cells).toList();
    }
}
