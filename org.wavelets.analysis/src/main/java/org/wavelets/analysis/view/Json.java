package org.wavelets.analysis.view;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;

/** A JSON object being written. Its text is ASCII without a {@code <}, so it is safe inside a page's script. */
final class Json {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    Json text(String name, String value) {
        return raw(name, quoted(value));
    }

    /** What is not finite becomes null. */
    Json number(String name, double value) {
        return raw(name, Double.isFinite(value) ? Double.toString(value) : "null");
    }

    Json flag(String name, boolean value) {
        return raw(name, Boolean.toString(value));
    }

    Json object(String name, Json value) {
        return raw(name, value.toString());
    }

    Json objects(String name, Stream<Json> values) {
        return raw(name, values.map(Json::toString).collect(Collectors.joining(",", "[", "]")));
    }

    Json texts(String name, Stream<String> values) {
        return raw(name, values.map(Json::quoted).collect(Collectors.joining(",", "[", "]")));
    }

    Json raw(String name, CharSequence json) {
        members.add('"' + name + "\":" + json);
        return this;
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        for (char letter : text.toCharArray()) {
            if (letter < ' ' || letter > '~' || "\"\\<>&".indexOf(letter) >= 0) {
                json.append(Messages.format("\\u%04x", (int) letter));
            } else {
                json.append(letter);
            }
        }
        return json.append('"').toString();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
