package org.wavelets.analysis.table;

import java.util.Map;

/**
 * One column of a result.
 *
 * @param name the column's name
 * @param type what its cells hold
 * @param source for a copied column, the schema index of the input column that its cells come from; otherwise -1
 * @param properties notes for downstream nodes
 */
public record OutputColumn(String name, Type type, int source, Map<String, String> properties) {
    /** What a column's cells hold. */
    public enum Type {
        NUMBER,
        INTEGER,
        BOOLEAN,
        TEXT,
        /** Cells of an input column, such as a group or a time, which so keep their type and spelling. */
        COPY
    }

    public OutputColumn {
        properties = Map.copyOf(properties);
    }

    public static OutputColumn number(String name) {
        return new OutputColumn(name, Type.NUMBER, -1, Map.of());
    }

    public static OutputColumn integer(String name) {
        return new OutputColumn(name, Type.INTEGER, -1, Map.of());
    }

    public static OutputColumn flag(String name) {
        return new OutputColumn(name, Type.BOOLEAN, -1, Map.of());
    }

    public static OutputColumn text(String name) {
        return new OutputColumn(name, Type.TEXT, -1, Map.of());
    }

    public static OutputColumn copy(String name, int source) {
        return new OutputColumn(name, Type.COPY, source, Map.of());
    }

    /** A moment of the series: the time column's cell, or the row's number where the table has no time column. */
    public static OutputColumn time(String name) {
        return copy(name, -1);
    }

    public OutputColumn withName(String newName) {
        return new OutputColumn(newName, type, source, properties);
    }

    public OutputColumn withProperties(Map<String, String> newProperties) {
        return new OutputColumn(name, type, source, newProperties);
    }
}
