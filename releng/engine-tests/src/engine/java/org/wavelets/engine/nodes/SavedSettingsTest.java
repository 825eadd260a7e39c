package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContext;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.Settings;
import org.wavelets.engine.harness.Table;

/**
 * Settings that KNIME saved with a released version must go on loading. The fixtures are in
 * {@code releng/engine-tests/settings/VERSION}, and are never edited: a release that adds settings adds a folder.
 */
class SavedSettingsTest extends InWorkflow {
    private static final Path FIXTURES = Project.file("releng/engine-tests/settings");

    static Stream<Arguments> releases() throws IOException {
        try (Stream<Path> folders = Files.list(FIXTURES)) {
            return folders.toList().stream().flatMap(folder -> Arrays.stream(NodeKind.values())
                    .filter(kind -> Files.exists(file(folder, kind, "changed")))
                    .map(kind -> Arguments.of(kind, folder)));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void savedDefaultsAreWhatAbsentKeysLoadAs(NodeKind kind, Path release) throws Exception {
        NodeSettings saved = read(release, kind, "defaults");
        Node node = drop(kind, pair(300));

        assertHolds(saved, node.load(read(release, kind, "changed")).load(new NodeSettings("model")));
        assertHolds(saved, node.load(saved).execute());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void changedSettingsLoadAndExecute(NodeKind kind, Path release) throws Exception {
        NodeSettings saved = read(release, kind, "changed");

        assertHolds(saved, workflow.add(kind.factory(), prices()).load(saved).execute());
    }

    /** Otherwise a key that is no longer read would go unnoticed, by loading as its default. */
    @ParameterizedTest
    @EnumSource
    void everySettingIsChangedInSomeFixture(NodeKind kind) throws Exception {
        Map<String, Object> unchanged = workflow.add(kind.factory()).values();
        try (Stream<Path> folders = Files.list(FIXTURES)) {
            for (Path release : folders.filter(folder -> Files.exists(file(folder, kind, "changed")))
                    .toList()) {
                Settings.flatten(read(release, kind, "changed")).forEach((key, value) -> {
                    if (!value.equals(unchanged.get(key))) {
                        unchanged.remove(key);
                    }
                });
            }
        }
        // All nodes read the shared input settings in one way, so two nodes' fixtures cover them.
        for (NodeKind covering : List.of(NodeKind.VARIANCE, NodeKind.CORRELATION)) {
            Settings.flatten(read(FIXTURES.resolve("1.1.0-input"), covering, "changed"))
                    .forEach((key, value) ->
                            unchanged.computeIfPresent(key, (same, held) -> value.equals(held) ? held : null));
        }
        assertEquals(Map.of(), unchanged);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PERIODOGRAM       | prepare        | none log difference log-return
            PERIODOGRAM       | gaps           | auto interpolate skip fail
            PERIODOGRAM       | repeats        | fail mean sum first last
            PERIODOGRAM       | date-order     | auto day-first month-first
            PERIODOGRAM       | boundary       | reflect periodic
            PERIODOGRAM       | wavelet        | haar d4 d6 d8 d10 d12 d14 d16 d18 d20
            PERIODOGRAM       | wavelet        | la8 la10 la12 la14 la16 la18 la20
            HAAR_FISZ         | mode           | smooth transform inverse
            LSW_SPECTRUM      | method         | adaptive paper
            LSW_SPECTRUM      | threshold      | soft hard
            HILBERT_COHERENCE | wavelet        | k3l3 k3l5 k4l2 k4l4 qshift6 qshift12
            HILBERT_COHERENCE | first-stage    | none haar d4 la12
            CORRELATION       | kernel         | bartlett rectangular none
            LONG_MEMORY       | method         | exact percival-walden basta basta-nonlinear
            LONG_MEMORY       | noise-variance | auto none garman-klass squared-return estimate given
            LOG_VOLATILITY    | method         | auto garman-klass squared-return close-to-close
            DECOMPOSE         | mode           | details coefficients
            SIMULATE          | process        | lsw fractional delayed-pair
            """)
    void storedChoicesStayValidAndOthersAreRefused(NodeKind kind, String key, String ids) throws Exception {
        Node node = workflow.add(kind.factory());
        for (String id : ids.split(" ")) {
            assertEquals(id, heldBy(node.set(key, id)).get(key));
        }
        Exception refusal = assertThrows(InvalidSettingsException.class, () -> node.set(key, "nonsense"));
        assertMentions(refusal.getMessage(), "\"nonsense\"", ids.split(" ")[0], "See the setting");
    }

    private static void assertHolds(NodeSettings saved, Node node) throws InvalidSettingsException {
        Map<String, Object> expected = Settings.flatten(saved);
        Map<String, Object> loaded = heldBy(node);
        loaded.keySet().retainAll(expected.keySet());
        assertEquals(expected, loaded);
    }

    /** What the node itself has loaded. Its container would only give back what it was given. */
    private static Map<String, Object> heldBy(Node node) throws InvalidSettingsException {
        NodeSettings held = new NodeSettings("model");
        NodeContext.pushContext(node.container());
        try {
            node.container().getNode().saveModelSettingsTo(held);
        } finally {
            NodeContext.removeLastContext();
        }
        return Settings.flatten(held);
    }

    private static NodeSettings read(Path release, NodeKind kind, String variant) throws IOException {
        try (InputStream in = Files.newInputStream(file(release, kind, variant))) {
            return (NodeSettings) NodeSettings.loadFromXML(in);
        }
    }

    /** A release has fixtures only for the nodes that it added, or added settings to. */
    private static Path file(Path release, NodeKind kind, String variant) {
        return release.resolve(kind.command() + "-" + variant + ".xml");
    }

    /** The table that the changed settings name their columns in. */
    static Table prices() {
        int rows = 800;
        double[] first = noise(rows, 1);
        double[] last = noise(rows, 2);
        return Table.of("first", first)
                .with("last", row -> last[row])
                .with("top", row -> Math.max(first[row], last[row]) + 50)
                .with("bottom", row -> Math.min(first[row], last[row]) - 50)
                .with("share", row -> row % 2 == 0 ? "A" : "B")
                .with("day", row -> "%1$td/%1$tm/%1$tY".formatted(LocalDate.EPOCH.plusDays(row / 2)))
                .with("hour", row -> 12);
    }
}
