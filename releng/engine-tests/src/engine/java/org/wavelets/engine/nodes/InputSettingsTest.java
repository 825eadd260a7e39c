package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;

/** The shared settings for times, codes, seasons and panels, on KNIME's cells. */
class InputSettingsTest extends InWorkflow {
    private static final int ROWS = 480;
    private static final LocalDate START = LocalDate.of(2021, 1, 4);

    private final double[] values = noise(ROWS, 1);
    private final Table plain = Table.of("close", values);

    @Test
    void aDateAndATimeOfDayMakeOneTime() throws Exception {
        Table newestFirst = Table.ofRows(ROWS)
                .with("close", row -> values[ROWS - 1 - row])
                .with("day", row -> START.plusDays((ROWS - 1 - row) / 24))
                .with("clock", row -> LocalTimeCellFactory.create(LocalTime.of((ROWS - 1 - row) % 24, 0)));
        Map<String, ?> joined = Map.of("time", "day", "time-parts", List.of("clock"));

        Table levels = levels(newestFirst, joined);
        assertArrayEquals(levels(plain, Map.of()).numbers("Variance"), levels.numbers("Variance"));
        assertEquals("2 to 4 hours", levels.texts("Band").get(0));
        Table peaks =
                add(NodeKind.LSW_SPECTRUM, newestFirst).set(joined).execute().table(1);
        assertEquals(StringCell.TYPE, peaks.spec().getColumnSpec("Peak time").getType());
        assertTrue(peaks.texts("Peak time").get(0).matches("2021-01-\\d\\dT\\d\\d:00:00"));
    }

    @Test
    void aCodeAndAnAbsentRowAreBothAnEmptyCell() throws Exception {
        double[] expected = levels(Table.ofRows(ROWS).with("close", row -> row == 99 ? null : values[row]), Map.of())
                .numbers("Variance");
        Table coded = Table.ofRows(ROWS).with("close", row -> row == 99 ? -200 : values[row]);
        Table absent = Table.ofRows(ROWS - 1)
                .with("close", row -> values[row < 99 ? row : row + 1])
                .with("day", row -> START.plusDays(row < 99 ? row : row + 1));

        assertArrayEquals(expected, levels(coded, Map.of("missing", "-200")).numbers("Variance"));
        assertArrayEquals(expected, levels(absent, Map.of("time", "day")).numbers("Variance"));
    }

    @Test
    void repeatedTimesAreSummed() throws Exception {
        Table halves = Table.ofRows(2 * ROWS)
                .with("close", row -> values[row / 2] / 2)
                .with("day", row -> START.plusDays(row / 2));

        assertArrayEquals(
                levels(plain, Map.of()).numbers("Variance"),
                levels(halves, Map.of("time", "day", "repeats", "sum")).numbers("Variance"));
    }

    @Test
    void aSeasonIsRemovedWithoutAWarning() throws Exception {
        Table seasonal = Table.ofRows(ROWS).with("close", row -> values[row] + (row % 4 == 0 ? 1e5 : 0));
        Node node = add(NodeKind.VARIANCE, seasonal)
                .set(Map.of("season", "auto", "sampling-interval", "3 months"))
                .execute();

        assertEquals(
                1,
                node.table(0).numbers("Variance")[0] / levels(plain, Map.of()).numbers("Variance")[0],
                0.05);
        assertEquals("2 to 4 quarters", node.table(0).texts("Band").get(0));
        assertEquals("", node.message());
    }

    @Test
    void groupsAreComparedWithTheReferenceGroup() throws Exception {
        Table panel = Table.ofRows(ROWS)
                .with("region", row -> row % 2 == 0 ? "North" : "South")
                .with("day", row -> START.plusDays(row / 2))
                .with("growth", row -> values[row / 2 + (row % 2 == 0 ? 2 : 0)]);
        Table levels = workflow.add(NodeKind.CORRELATION.factory(), panel)
                .set(Map.of("group", List.of("region"), "time", "day", "reference-group", "North", "levels", 1))
                .execute()
                .table(0);

        assertEquals(List.of("South"), levels.texts("region"));
        assertEquals(2, levels.numbers("Delay in time")[0], 0.1);
    }

    @Test
    void aFlagOrAConstantIsNotGuessed() throws Exception {
        Table table = Table.ofRows(ROWS)
                .with("promo", row -> row % 7 / 6)
                .with("version", row -> 3.0)
                .with("sales", row -> values[row]);
        Node node = workflow.add(NodeKind.VARIANCE.factory(), table).execute();

        assertEquals("sales", node.table(0).texts("Series").get(0));
        assertEquals("", node.message());
    }

    private Table levels(Table input, Map<String, ?> settings) throws Exception {
        return add(NodeKind.VARIANCE, input).set(settings).execute().table(0);
    }
}
