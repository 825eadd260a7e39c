package org.wavelets.dialogs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names and values as Java source. */
final class JavaText {
    private JavaText() {}

    /** "max-lag" gives "MaxLag". */
    static String typeName(String key) {
        return Stream.of(key.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** "max-lag" gives "maxLag". */
    static String fieldName(String key) {
        return key.charAt(0) + typeName(key).substring(1);
    }

    /** A value in an option's stored form. */
    static String literal(Object stored) {
        if (stored instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
        if (stored instanceof List<?> texts) {
            return texts.stream().map(JavaText::literal).collect(Collectors.joining(", ", "new String[] {", "}"));
        }
        return stored instanceof Long ? stored + "L" : stored.toString();
    }
}
