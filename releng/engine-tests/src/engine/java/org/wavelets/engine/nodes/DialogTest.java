package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeFactory;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** The form data that KNIME generates for each dialog, and each node's description. */
class DialogTest extends InWorkflow {
    private static final Table INPUT = pair(300)
            .with("day", row -> LocalDate.EPOCH.plusDays(row))
            .with("name", row -> "a")
            .with("flag", row -> true);

    @ParameterizedTest
    @EnumSource
    void everySettingHasATitleADescriptionAndItsDefault(NodeKind kind) throws Exception {
        Node node = drop(kind, INPUT);
        Form form = new Form(node);

        assertEquals(node.values().keySet(), form.keys());
        Set<String> titles = new HashSet<>();
        for (String key : form.keys()) {
            JsonNode schema = form.schema(key);
            assertTrue(
                    schema.get("title").asText().matches("[A-Z].*")
                            && titles.add(schema.get("title").asText()),
                    key);
            assertTrue(schema.get("description").asText().length() > 30, key);
            assertEquals(form.value(key), schema.get("default"), key);
            assertTrue(
                    !form.isDropDown(key)
                            || form.choices(key).contains(form.value(key).asText()),
                    key);
            // The front end shows an empty id as "No value selected".
            assertFalse(form.choices(key).contains(""), key);
        }
        Set<String> hidden = form.hidden();
        assertTrue(form.keys().stream()
                        .filter(key -> !form.isAdvanced(key) && !hidden.contains(key))
                        .count()
                <= 11);
    }

    @ParameterizedTest
    @EnumSource
    void theFormShowsWhatTheAnalysisDeclares(NodeKind kind) throws Exception {
        Node node = drop(kind, INPUT);
        Form form = new Form(node);
        List<Option<?>> options = Catalog.get(kind.command()).options().stream()
                .filter(Option::inDialog)
                .toList();
        assertEquals(options.stream().map(Option::key).toList(), List.copyOf(form.keys()));
        for (Option<?> option : options) {
            String key = option.key();
            String description = form.schema(key)
                    .get("description")
                    .asText()
                    .replaceAll("</?tt>", "`")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">");
            assertTrue(form.schema(key).get("title").asText().startsWith(option.title()), key);
            assertTrue(description.startsWith(option.help()), key);
            assertEquals(Values.NONE.stored(option), node.values().get(key), key);
            assertEquals(option.isAdvanced(), form.isAdvanced(key), key);
            if (!option.type().entries().isEmpty()) {
                assertEquals(option.type().entries().stream().map(Entry::id).toList(), form.choices(key), key);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyChoiceIsAcceptedAndItsIdExplained(NodeKind kind) throws Exception {
        Node node = drop(kind, INPUT);
        Form form = new Form(node);
        for (String key : form.keys().stream().filter(form::isDropDown).toList()) {
            String description = form.schema(key).get("description").asText();
            for (String id : form.choices(key)) {
                assertEquals(id, node.set(key, id).values().get(key));
                boolean explainsItself =
                        id.matches("<.*>|(d|la)\\d+") || INPUT.names().contains(id);
                assertTrue(explainsItself || description.contains("<tt>" + id + "</tt>"), key + " " + id);
            }
            node.set(key, form.value(key).asText());
        }
    }

    @ParameterizedTest
    @EnumSource
    void pressingOkChangesNothing(NodeKind kind) throws Exception {
        Node node = drop(kind, INPUT);
        Map<String, Object> before = node.values();

        assertTrue(node.apply(new Form(node).data()).get("isApplied").asBoolean());
        assertEquals(before, node.values());
    }

    @ParameterizedTest
    @EnumSource
    void opensWithoutAnInputAndHasAnIconAndADescription(NodeKind kind) throws Exception {
        NodeFactory<?> factory = Workflow.factory(kind.factory());

        assertTrue(new Form(workflow.add(kind.factory())).keys().contains("plot"));
        assertTrue(factory.getIcon().getPath().endsWith("/icon.png"));
        assertTrue(factory.getXMLDescription().getElementsByTagName("p").getLength() > 1);
    }

    @Test
    void aBadValueIsRefusedWhenPressingOk() throws Exception {
        Node node = drop(NodeKind.LSW_SPECTRUM, INPUT);
        JsonNode data = new Form(node).data();
        ((ObjectNode) data.get("model")).put("lags", "1, two");
        JsonNode answer = node.apply(data);

        assertFalse(answer.get("isApplied").asBoolean());
        assertMentions(answer.get("error").asText(), "whole numbers", "1, two");
    }

    @Test
    void listsOfferOnlyTheColumnsThatFit() throws Exception {
        Form form = new Form(drop(NodeKind.CORRELATION, INPUT));

        assertEquals(List.of("close", "other"), form.choices("column"));
        assertEquals(List.of("<auto>", "close", "other"), form.choices("reference"));
        assertEquals(List.of("<none>", "close", "other", "day", "name"), form.choices("time"));
        assertEquals(INPUT.names(), form.choices("group"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PERIODOGRAM | plot=false |
            DECOMPOSE | mode=coefficients |
            HAAR_FISZ | mode=smooth | constant splits threshold translation-invariant
            HAAR_FISZ | method=paper | boundary splits
            HAAR_FISZ | method=paper mode=transform | boundary constant method threshold translation-invariant
            HAAR_FISZ | mode=inverse | boundary constant method splits square threshold translation-invariant
            LSW_SPECTRUM | method=paper | confidence replicates seed
            LSW_SPECTRUM | intervals=true | constant threshold translation-invariant
            HILBERT_COHERENCE | running=false | boundary causal grow-window running-spectra window
            HILBERT_COHERENCE | running=true kernel=none | truncation
            CORRELATION | biased=true | causal grow-window window
            VARIANCE | running=false | boundary causal grow-window window
            VARIANCE | running=true |
            LONG_MEMORY | running=true | given-noise-variance wavelet
            LONG_MEMORY | noise-variance=given | causal wavelet window
            LONG_MEMORY | method=percival-walden | causal given-noise-variance noise-variance window
            LOG_VOLATILITY | method=garman-klass |
            LOG_VOLATILITY | method=squared-return | high low
            LOG_VOLATILITY | method=close-to-close | high low open
            SIMULATE | process=fractional | delay gain hurst noise-persistence persistence signal-to-noise \
            spectrum-column wavelet
            SIMULATE | process=delayed-pair | ar d hurst innovation-variance ma noise-variance spectrum-column wavelet
            """)
    void optionsThatDoNotApplyAreHidden(NodeKind kind, String changes, String hidden) throws Exception {
        Node node = drop(kind, INPUT);
        if (kind != NodeKind.SIMULATE) {
            assertTrue(new Form(node).hidden().contains("date-order"));
            node.set("time", "name");
        }
        for (String change : changes.split(" ")) {
            String[] parts = change.split("=");
            node.set(parts[0], parts[1].matches("true|false") ? Boolean.valueOf(parts[1]) : parts[1]);
        }

        assertEquals(Objects.requireNonNullElse(hidden, ""), String.join(" ", new Form(node).hidden()));
    }

    @Test
    void theSpectrumColumnsAreShownOnlyWithASpectrum() throws Exception {
        assertTrue(new Form(workflow.add(NodeKind.SIMULATE.factory())).hidden().contains("spectrum-column"));
        assertFalse(new Form(workflow.add(NodeKind.SIMULATE.factory(), INPUT))
                .hidden()
                .contains("spectrum-column"));
    }

    @Test
    void aHiddenSettingCannotFailTheNode() throws Exception {
        drop(NodeKind.HAAR_FISZ, INPUT)
                .set(Map.of("mode", "inverse", "square", true))
                .execute();
        drop(NodeKind.LOG_VOLATILITY, INPUT)
                .set(Map.of("method", "close-to-close", "open", "gone", "high", "gone"))
                .execute();
    }
}
