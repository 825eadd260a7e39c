package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.workflow.Annotation;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** The committed .knwf files load, execute, and show what their notes say. */
class ExamplesTest {

    private static final Pattern ABSOLUTE_PATH = Pattern.compile("value=\"(file:|/\\w|[A-Z]:\\\\)");

    @ParameterizedTest
    @EnumSource
    void aFileGivesWhatItsSourceGives(Example example) throws Exception {
        try (Workflow saved = Workflow.open(example.file());
                Workflow built = example.build()) {
            assertEquals(notes(built), notes(saved), "Run WriteExamples again");
            for (Node node : saved.nodes()) {
                assertFalse(node.container().getNodeContainerState().isIdle(), label(node));
            }
            saved.reset();
            saved.execute();
            built.execute();
            for (Node node : built.nodes()) {
                if (factory(node).startsWith("org.wavelets.")) {
                    Results.of(node).assertSameAs(node(saved, label(node)));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileHoldsNoAbsolutePath(Example example) throws Exception {
        try (ZipFile zip = new ZipFile(example.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                assertFalse(ABSOLUTE_PATH.matcher(text).find(), entry.getName());
            }
        }
    }

    @Test
    void togetherTheyUseEveryNode() throws Exception {
        List<String> unused = new ArrayList<>(
                Stream.of(NodeKind.values()).map(NodeKind::factory).toList());
        for (Example example : Example.values()) {
            try (Workflow workflow = Workflow.open(example.file())) {
                workflow.nodes().forEach(node -> unused.remove(factory(node)));
            }
        }
        assertEquals(List.of(), unused);
    }

    @Test
    void theTurbulentSpellIsFound() throws Exception {
        try (Workflow workflow = Workflow.open(Example.CHANGING_VOLATILITY.file())) {
            workflow.execute();
            List<String> changes =
                    node(workflow, "Spectrum and changes").table(2).texts("Time");
            for (String truth : List.of("2015-08-03", "2016-03-01")) {
                assertTrue(changes.stream().anyMatch(time -> daysApart(time, truth) <= 7), changes::toString);
            }
            Table smooth = node(workflow, "Local variance").table(0);
            double inSpell = mean(smooth, "close smooth", "date", "2015-08-03", "2016-03");
            assertTrue(inSpell > 3 * mean(smooth, "close smooth", "date", "2011", "2015"));
        }
    }

    @Test
    void consumptionLeadsAndInvestmentLags() throws Exception {
        try (Workflow workflow = Workflow.open(Example.LEAD_AND_LAG.file())) {
            workflow.execute();
            Table coherence = node(workflow, "Lead and lag").table(0);
            assertEquals(-0.6, atLevel(coherence, "consumption", 3, "Refined delay"), 0.35);
            assertEquals(0.5, atLevel(coherence, "investment", 3, "Refined delay"), 0.35);
            Table correlation = node(workflow, "A second opinion").table(0);
            assertTrue(atLevel(correlation, "consumption", 3, "Delay") < 0);
            assertTrue(atLevel(correlation, "consumption", 4, "Delay") < 0);

            List<String> answers = node(workflow, "One answer").table(0).texts("Summary");
            assertEquals("consumption moves with gdp, 0.5 quarters earlier", answers.get(0));
            assertEquals("investment moves with consumption, 1.2 quarters later", answers.get(2));

            Table running = node(workflow, "Size of the swings").table(1);
            double seventies = mean(running, "gdp variance 1", "quarter", "1970", "1980");
            assertTrue(seventies > 3 * mean(running, "gdp variance 1", "quarter", "1990", "2000"));
        }
    }

    @Test
    void allowingForNoiseRaisesTheMemory() throws Exception {
        try (Workflow workflow = Workflow.open(Example.MEMORY_IN_VOLATILITY.file())) {
            workflow.execute();
            assertEquals(0.4, estimate(workflow, "Allowing for noise", "d"), 0.03);
            assertTrue(estimate(workflow, "Ignoring noise", "d") < estimate(workflow, "Allowing for noise", "d lower"));
            assertTrue(estimate(workflow, "Known memory", "d lower") < 0.4);
            assertTrue(estimate(workflow, "Known memory", "d upper") > 0.4);
            assertEquals(0.42, estimate(workflow, "The Nile", "d"), 0.02);
        }
    }

    private static double estimate(Workflow workflow, String label, String column) {
        return node(workflow, label).table(0).numbers(column)[0];
    }

    private static double atLevel(Table levels, String series, int level, String column) {
        return levels.numbers(column)[levels.texts("Series").indexOf(series) + level - 1];
    }

    /** The mean of a column over the rows whose time, as text, is from {@code from} and before {@code to}. */
    private static double mean(Table table, String column, String time, String from, String to) {
        List<String> times = table.texts(time);
        double[] values = table.numbers(column);
        return IntStream.range(0, values.length)
                .filter(row ->
                        times.get(row).compareTo(from) >= 0 && times.get(row).compareTo(to) < 0)
                .mapToDouble(row -> values[row])
                .average()
                .orElseThrow();
    }

    private static long daysApart(String first, String second) {
        return Math.abs(ChronoUnit.DAYS.between(LocalDate.parse(first), LocalDate.parse(second)));
    }

    static Node node(Workflow workflow, String label) {
        return workflow.nodes().stream()
                .filter(node -> label(node).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No node is labelled " + label));
    }

    private static String label(Node node) {
        return node.container().getNodeAnnotation().getText();
    }

    private static String factory(Node node) {
        return node.container().getNode().getFactory().getClass().getName();
    }

    private static List<String> notes(Workflow workflow) {
        return workflow.manager().getWorkflowAnnotations().stream()
                .map(Annotation::getText)
                .toList();
    }
}
