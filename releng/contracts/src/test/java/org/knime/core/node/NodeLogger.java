package org.knime.core.node;

import java.util.ArrayList;
import java.util.List;

/** Stands in for KNIME's, and keeps the warnings. */
public final class NodeLogger {
    public static final List<String> WARNINGS = new ArrayList<>();

    public static NodeLogger getLogger(Class<?> type) {
        return new NodeLogger();
    }

    public void warn(Object message, Throwable cause) {
        WARNINGS.add(message.toString());
    }
}
