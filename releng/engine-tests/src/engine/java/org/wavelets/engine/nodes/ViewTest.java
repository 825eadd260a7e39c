package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.analysis.view.ViewPage;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.View;

/** KNIME serves each node's page and its data. The browser's part is tested with the command line. */
class ViewTest extends InWorkflow {
    @ParameterizedTest
    @EnumSource
    void servesThePageAndItsDataAlsoAfterSavingAndLoading(NodeKind kind) throws Exception {
        View view = new View(drop(kind, pair(300)).execute());
        assertEquals(ViewPage.embedded(), view.page());
        JsonNode data = view.data();
        assertTrue(data.at("/scenes/0/packed").asText().length() > 300, data::toString);

        workflow.reload();
        assertEquals(ViewPage.embedded(), view.page());
        assertEquals(data, view.data());
    }

    @Test
    void eachNodeShowsItsOwnGroups() throws Exception {
        Node source = workflow.feed(pair(600).with("site", row -> row % 2 == 0 ? "a" : "b"));
        Node whole = add(NodeKind.VARIANCE, source).set("plot", true).execute();
        Node grouped = add(NodeKind.VARIANCE, source)
                .set(Map.of("plot", true, "group", List.of("site")))
                .execute();
        assertEquals(List.of(""), new View(whole).data().findValuesAsText("group"));
        assertEquals(
                List.of("site = \"a\"", "site = \"b\""),
                new View(grouped).data().findValuesAsText("group"));
    }

    @Test
    void withoutAPlotItSaysHowToGetOne() throws Exception {
        Node node = add(NodeKind.VARIANCE, pair(300)).execute();
        assertMentions(new View(node).data().get("notice").asText(), "Draw the plot");
    }
}
