package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.Messages;

/** Gathers warnings or notes, and shows only the first few of a kind so that a large panel's stay readable. */
final class WarningLog {
    private static final int SHOWN_PER_KIND = 5;

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    private final String noun;

    /** The noun is "warning" or "note". */
    WarningLog(String noun) {
        this.noun = noun;
    }

    private static final class Kind {
        private final List<String> shown = new ArrayList<>();
        private int count;
    }

    /** Adds a warning about a series or a group. With no subject, the text stands alone. */
    void add(String kind, String subject, String text) {
        Kind known = kinds.computeIfAbsent(kind, added -> new Kind());
        if (known.count++ < SHOWN_PER_KIND) {
            known.shown.add(
                    subject.isEmpty()
                            ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                            : subject + ": " + text);
        }
    }

    List<String> toList() {
        List<String> lines = new ArrayList<>();
        for (Kind kind : kinds.values()) {
            lines.addAll(kind.shown);
            if (kind.count > SHOWN_PER_KIND) {
                lines.add(Messages.count(kind.count - SHOWN_PER_KIND, "more " + noun) + " of that kind not shown.");
            }
        }
        return lines;
    }
}
