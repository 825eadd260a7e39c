package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/** Flow variables control every setting. They bypass the dialog's checks, so the node must refuse a bad value. */
class FlowVariableTest {

    private static final String CHANGED = "org.wavelets.engine.Scenario#changed";

    /** The settings for which every value of their type is right. Any text can be a missing-value code. */
    private static final Set<String> UNBOUNDED = Set.of("seed", "missing");

    @ParameterizedTest
    @EnumSource
    void theScenariosChangeEverySetting(NodeKind kind) throws Exception {
        try (Workflow workflow = Workflow.create()) {
            Map<String, Object> defaults = workflow.add(kind.factory()).values();
            Set<String> changed = new TreeSet<>(Set.of("plot"));
            Scenario.changed().stream()
                    .filter(scenario -> scenario.kind() == kind)
                    .flatMap(scenario -> scenario.settings().entrySet().stream())
                    .filter(setting -> !setting.getValue().equals(defaults.get(setting.getKey())))
                    .forEach(setting -> changed.add(setting.getKey()));
            assertEquals(new TreeSet<>(defaults.keySet()), changed);
        }
    }

    @ParameterizedTest
    @MethodSource(CHANGED)
    void variablesActLikeSettings(Scenario scenario) throws Exception {
        Map<String, Object> settings = new HashMap<>(scenario.settings());
        settings.put("plot", false);
        try (Workflow workflow = Workflow.create()) {
            Results expected = Results.of(scenario.addTo(workflow).set(settings).execute());
            Node controlled = scenario.addTo(workflow);
            for (Map.Entry<String, Object> setting : settings.entrySet()) {
                workflow.variable(setting.getKey(), setting.getValue());
                controlled.control(setting.getKey(), setting.getKey());
            }
            expected.assertSameAs(controlled.execute());
        }
    }

    @ParameterizedTest
    @MethodSource(CHANGED)
    void aBadValueFailsWithAMessageThatQuotesIt(Scenario scenario) throws Exception {
        try (Workflow workflow = Workflow.create()) {
            Node node = scenario.addTo(workflow).set(scenario.settings());
            for (Map.Entry<String, Object> setting : scenario.settings().entrySet()) {
                if (setting.getValue() instanceof Boolean || UNBOUNDED.contains(setting.getKey())) {
                    continue;
                }
                Object bad = badValueLike(setting.getValue());
                workflow.variable(setting.getKey(), bad);
                String message =
                        node.control(setting.getKey(), setting.getKey()).failure();
                String context = setting.getKey() + ": " + message;
                assertTrue(message.contains(bad.toString()) || message.contains("2,000,000,000"), context);
                assertFalse(message.contains("Exception"), context);
                workflow.variable(setting.getKey(), setting.getValue());
            }
            node.execute();
        }
    }

    /** The batch executor's variables are only of these three types. */
    @Test
    void textAndIntegersCanStandForListsSwitchesAndSeeds() throws Exception {
        try (Workflow workflow = Workflow.create()) {
            Node data = StockNodes.csvReader(workflow, Panel.write());
            Node direct = workflow.add(NodeKind.LSW_SPECTRUM.factory(), data)
                    .set(Map.of("column", List.of("top"), "intervals", true, "replicates", 10, "seed", 7L));
            Node controlled = workflow.add(NodeKind.LSW_SPECTRUM.factory(), data);
            Map<String, Object> variables = Map.of("column", "top", "intervals", "true", "replicates", 10, "seed", 7);
            variables.forEach(workflow::variable);
            for (String key : variables.keySet()) {
                controlled.control(key, key);
            }
            Results.of(direct.execute()).assertSameAs(controlled.execute());
        }
    }

    private static Object badValueLike(Object good) {
        if (good instanceof Integer) {
            return -2_000_000_000;
        }
        return good instanceof Double ? (Object) Double.NaN : "nonsense";
    }
}
