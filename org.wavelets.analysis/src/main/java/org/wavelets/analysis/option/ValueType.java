package org.wavelets.analysis.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavelets.analysis.Choice;

/**
 * How an option's value is stored in a workflow, and how the analysis gets it.
 *
 * @param storage the stored form
 * @param reader turns the stored form into the value, or throws a SettingException
 * @param writer turns the value into the stored form
 * @param entries the values on offer; empty unless it is a choice
 * @param range the numbers accepted, if it is a number
 * @param columns the columns on offer, if it names columns
 */
public record ValueType<T>(
        Storage storage,
        Function<Object, T> reader,
        Function<T, Object> writer,
        List<Entry<?>> entries,
        Optional<Range> range,
        Optional<ColumnRole> columns) {

    /** The stored forms: Boolean, Integer, Long, Double, String, and a List of Strings. */
    public enum Storage {
        SWITCH,
        INTEGER,
        LONG,
        NUMBER,
        TEXT,
        TEXTS
    }

    static <T> ValueType<T> plain(Storage storage, Function<Object, T> reader, Function<T, Object> writer) {
        return new ValueType<>(storage, reader, writer, List.of(), Optional.empty(), Optional.empty());
    }

    static <T> ValueType<T> number(Storage storage, Class<T> type, Range range) {
        return new ValueType<>(storage, type::cast, value -> value, List.of(), Optional.of(range), Optional.empty());
    }

    static <T> ValueType<T> choice(String key, List<Entry<T>> entries) {
        return plain(Storage.TEXT, stored -> find(key, entries, (String) stored), value -> idOf(entries, value))
                .offering(entries);
    }

    static <T> ValueType<List<T>> choices(String key, List<Entry<T>> entries) {
        return ValueType.<List<T>>plain(
                        Storage.TEXTS,
                        stored -> texts(stored, String::strip).stream()
                                .map(id -> find(key, entries, id))
                                .distinct()
                                .toList(),
                        values -> values.stream()
                                .map(value -> idOf(entries, value))
                                .toList())
                .offering(entries);
    }

    static ValueType<String> column(ColumnRole role) {
        return ValueType.<String>plain(
                        Storage.TEXT,
                        stored -> ColumnRole.nameIn((String) stored),
                        name -> name.isEmpty() ? role.unset() : name)
                .naming(role);
    }

    static ValueType<List<String>> columns(ColumnRole role) {
        return ValueType.<List<String>>plain(Storage.TEXTS, stored -> texts(stored, ColumnRole::nameIn), List::copyOf)
                .naming(role);
    }

    private ValueType<T> offering(List<? extends Entry<?>> offered) {
        return new ValueType<>(storage, reader, writer, List.copyOf(offered), range, columns);
    }

    private ValueType<T> naming(ColumnRole role) {
        return new ValueType<>(storage, reader, writer, entries, range, Optional.of(role));
    }

    /** An empty flow variable arrives as a list of one empty text, which chooses nothing. */
    private static List<String> texts(Object stored, Function<String, String> cleaner) {
        return ((List<?>) stored)
                .stream()
                        .map(String.class::cast)
                        .map(cleaner)
                        .filter(text -> !text.isEmpty())
                        .toList();
    }

    private static <T> T find(String key, List<Entry<T>> entries, String text) {
        List<String> ids = entries.stream().map(Entry::id).toList();
        String id = Choice.parse(key, text, ids.toArray(String[]::new), Function.identity());
        return entries.get(ids.indexOf(id)).value();
    }

    private static <T> String idOf(List<Entry<T>> entries, T value) {
        return entries.stream()
                .filter(entry -> entry.value().equals(value))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(value + " is not on offer"))
                .id();
    }
}
