package org.wavelets.engine.nodes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wavelets.engine.harness.Node;

/** A node's dialog as KNIME sends it to the front end. Settings go by the keys that they are stored under. */
final class Form {
    private final JsonNode dialog;
    private final Map<String, String> fieldOfKey = new HashMap<>();
    private final Map<String, JsonNode> controls = new LinkedHashMap<>();

    Form(Node node) throws IOException {
        dialog = node.dialog();
        JsonNode persisted = dialog.at("/persist/properties/model/properties");
        List<JsonNode> scoped = dialog.get("ui_schema").findParents("scope");
        for (JsonNode control : scoped.stream()
                .filter(part -> part.path("type").asText().equals("Control"))
                .toList()) {
            String field = fieldOf(control);
            String key = persisted.get(field).path("configKey").asText();
            fieldOfKey.put(key, field);
            controls.put(key, control);
        }
    }

    Set<String> keys() {
        return controls.keySet();
    }

    JsonNode data() {
        return dialog.get("data");
    }

    JsonNode value(String key) {
        return data().get("model").get(fieldOfKey.get(key));
    }

    /** The setting's title, description and default. */
    JsonNode schema(String key) {
        return dialog.at("/schema/properties/model/properties").get(fieldOfKey.get(key));
    }

    boolean isDropDown(String key) {
        return controls.get(key).at("/options/format").asText().equals("dropDown");
    }

    boolean isAdvanced(String key) {
        return controls.get(key).at("/options/isAdvanced").asBoolean();
    }

    /** The ids that a list offers. */
    List<String> choices(String key) {
        for (JsonNode update : dialog.get("initialUpdates")) {
            if (fieldOf(update).equals(fieldOfKey.get(key))) {
                return update.findValuesAsText("id");
            }
        }
        return List.of();
    }

    /** The settings that the dialog's rules hide for its present values. */
    Set<String> hidden() {
        Set<String> hidden = new TreeSet<>();
        controls.forEach((key, control) -> {
            JsonNode rule = control.path("rule");
            if (!rule.isMissingNode()
                    && holds(rule.get("condition"))
                            == rule.get("effect").asText().equals("HIDE")) {
                hidden.add(key);
            }
        });
        return hidden;
    }

    private boolean holds(JsonNode condition) {
        if (!condition.has("conditions")) {
            return fits(data().get("model").path(fieldOf(condition)), condition.get("schema"));
        }
        List<Boolean> parts = new ArrayList<>();
        condition.get("conditions").forEach(part -> parts.add(holds(part)));
        return condition.get("type").asText().equals("AND") ? !parts.contains(false) : parts.contains(true);
    }

    private static boolean fits(JsonNode value, JsonNode schema) {
        return schema.has("not")
                ? !fits(value, schema.get("not"))
                : schema.isEmpty() || schema.get("const").equals(value);
    }

    private static String fieldOf(JsonNode scoped) {
        return scoped.path("scope").asText().replaceAll(".*/", "");
    }
}
