package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node's view, as KNIME serves it to its front end. */
public record View(Node node) {
    public String page() throws IOException {
        PageResourceManager<NodeWrapper> pages = NodeViewManager.getInstance().getPageResourceManager();
        String path = pages.getPagePath(NodeWrapper.of(node.container()));
        try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    public JsonNode data() throws IOException {
        JsonNode answer = new ObjectMapper()
                .readTree(NodeViewManager.getInstance()
                        .getDataServiceManager()
                        .callInitialDataService(NodeWrapper.of(node.container())));
        assertTrue(answer.has("result"), answer::toString);
        return answer.get("result");
    }
}
