package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeFactory;
import org.w3c.dom.NodeList;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Workflow;

/** KNIME finds the nodes through its extension registry. */
class RegistryTest {

    private static final String BUNDLE = "org.wavelets.knime";

    @Test
    void theNodesAreGroupedByQuestionInOneWaveletsCategory() throws Exception {
        List<IConfigurationElement> categories = contributions("categories");
        assertEquals(
                List.of("Changes", "Cycles", "Lead and Lag", "Long Memory", "Wavelets"), values(categories, "name"));
        assertEquals(List.of("/", "/wavelets"), values(categories, "path"));
        for (IConfigurationElement category : categories) {
            assertNotNull(ImageIO.read(Platform.getBundle(BUNDLE).getResource(category.getAttribute("icon"))));
        }

        List<IConfigurationElement> nodes = contributions("nodes");
        assertEquals(
                categories.stream()
                        .map(category -> (category.getAttribute("path") + "/" + category.getAttribute("level-id"))
                                .replace("//", "/"))
                        .sorted()
                        .toList(),
                values(nodes, "category-path"));
        assertEquals(
                Stream.of(NodeKind.values()).map(NodeKind::factory).sorted().toList(), values(nodes, "factory-class"));
    }

    @ParameterizedTest
    @EnumSource
    void aDescriptionNamesTheOtherNodesOfItsGroup(NodeKind kind) throws Exception {
        NodeList italics = Workflow.factory(kind.factory()).getXMLDescription().getElementsByTagNameNS("*", "i");
        List<String> named = IntStream.range(0, italics.getLength())
                .mapToObj(index -> italics.item(index).getFirstChild().getNodeValue())
                .toList();
        for (NodeKind other : NodeKind.values()) {
            if (other != kind && category(other).equals(category(kind))) {
                assertTrue(named.contains(other.title()), other.title());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNodeHasItsTitleIconAndDescription(NodeKind kind) throws Exception {
        NodeFactory<?> factory = Workflow.factory(kind.factory());
        assertEquals(kind.title(), factory.getNodeName());
        assertTrue(factory.getIcon().getPath().contains("org/wavelets"), "It has KNIME's fallback icon");
        assertEquals(16, ImageIO.read(factory.getIcon()).getWidth());
        assertEquals(
                kind.tables().size() + 1,
                factory.getXMLDescription()
                        .getElementsByTagNameNS("*", "outPort")
                        .getLength());
    }

    private static String category(NodeKind kind) {
        return contributions("nodes").stream()
                .filter(node -> node.getAttribute("factory-class").equals(kind.factory()))
                .findFirst()
                .orElseThrow()
                .getAttribute("category-path");
    }

    private static List<IConfigurationElement> contributions(String point) {
        return Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository." + point))
                .filter(element -> element.getContributor().getName().equals(BUNDLE))
                .toList();
    }

    private static List<String> values(List<IConfigurationElement> elements, String attribute) {
        return elements.stream()
                .map(element -> element.getAttribute(attribute))
                .distinct()
                .sorted()
                .toList();
    }
}
