package org.wavelets.engine.harness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/** Reads and writes KNIME's nested settings by paths such as {@code input/time}. */
public final class Settings {

    private static final String ARRAY_SIZE = "array-size";

    private Settings() {}

    /** Every setting by its path, as a String, Integer, Long, Double, Boolean or list of strings. */
    public static Map<String, Object> flatten(NodeSettings settings) throws InvalidSettingsException {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String key : settings.keySet()) {
            Object value = value(settings, key);
            if (value instanceof NodeSettings child) {
                flatten(child).forEach((path, leaf) -> values.put(key + "/" + path, leaf));
            } else {
                values.put(key, value);
            }
        }
        return values;
    }

    /** Writes a value of a type that {@link #flatten} gives, and creates the groups on its path. */
    public static void put(NodeSettings settings, String path, Object value) throws InvalidSettingsException {
        String[] parts = path.split("/", 2);
        if (parts.length == 2) {
            if (!settings.containsKey(parts[0])) {
                settings.addNodeSettings(parts[0]);
            }
            put(settings.getNodeSettings(parts[0]), parts[1], value);
        } else if (value instanceof Integer number) {
            settings.addInt(path, number);
        } else if (value instanceof Long number) {
            settings.addLong(path, number);
        } else if (value instanceof Double number) {
            settings.addDouble(path, number);
        } else if (value instanceof Boolean flag) {
            settings.addBoolean(path, flag);
        } else if (value instanceof List<?> texts) {
            settings.addStringArray(path, texts.toArray(String[]::new));
        } else {
            settings.addString(path, (String) value);
        }
    }

    private static Object value(NodeSettings settings, String key) throws InvalidSettingsException {
        AbstractConfigEntry entry = settings.getEntry(key);
        return switch (entry.getType()) {
            case xint -> settings.getInt(key);
            case xlong -> settings.getLong(key);
            case xdouble -> settings.getDouble(key);
            case xboolean -> settings.getBoolean(key);
            case xstring -> settings.getString(key);
            case config -> listOrGroup(settings.getNodeSettings(key));
            default -> entry.toStringValue();
        };
    }

    private static Object listOrGroup(NodeSettings group) throws InvalidSettingsException {
        if (!group.containsKey(ARRAY_SIZE)) {
            return group;
        }
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < group.getInt(ARRAY_SIZE); i++) {
            items.add(value(group, Integer.toString(i)));
        }
        return items;
    }
}
