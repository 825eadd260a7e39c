package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** A node keeps nothing from one execution to the next, and shares nothing with its neighbours. */
class LoopsAndBranchesTest {

    static Stream<Scenario> grouped() throws Exception {
        return Scenario.changed().stream().filter(scenario -> scenario.kind() != NodeKind.SIMULATE);
    }

    @ParameterizedTest
    @MethodSource("grouped")
    void aGroupLoopGivesWhatTheGroupSettingGives(Scenario scenario) throws Exception {
        Map<String, Object> settings = new HashMap<>(scenario.settings());
        // These name one group, which the loop's other rounds lack.
        settings.keySet().removeAll(List.of("plot-group", "reference-group"));
        try (Workflow workflow = Workflow.create()) {
            Node data = StockNodes.csvReader(workflow, scenario.input());
            Node atOnce = workflow.add(scenario.kind().factory(), data).set(settings);
            Node inLoop = workflow.add(scenario.kind().factory(), StockNodes.groupLoopStart(workflow, data, "site"))
                    .set(settings);
            Node end = StockNodes.loopEnd(workflow, inLoop);
            workflow.execute();

            assertEquals(
                    Panel.SITES, end.table(0).texts("site").stream().distinct().toList());
            Results.assertSameCells(bySite(atOnce.table(0)), end.table(0));
        }
    }

    @Test
    void nodesSideBySideGiveWhatEachGivesAlone() throws Exception {
        try (Workflow workflow = Workflow.create()) {
            Map<Node, Results> alone = new HashMap<>();
            for (Scenario scenario : Scenario.changed()) {
                Node node = scenario.addTo(workflow).set(scenario.settings());
                Results results = Results.of(node.execute());
                alone.put(node, results);
                alone.put(scenario.addTo(workflow).set(scenario.settings()), results);
            }
            workflow.reset();
            workflow.execute();
            alone.forEach((node, results) -> results.assertSameAs(node));
        }
    }

    private static Table bySite(Table table) {
        int site = table.spec().findColumnIndex("site");
        Table sorted = new Table(table.spec(), new ArrayList<>(table.rows()));
        sorted.rows().sort(Comparator.comparing(row -> row.getCell(site).toString()));
        return sorted;
    }
}
