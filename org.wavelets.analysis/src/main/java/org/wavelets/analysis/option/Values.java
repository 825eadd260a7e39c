package org.wavelets.analysis.option;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What the user entered, by key and in the {@linkplain ValueType.Storage stored form}. The rest have defaults. */
public final class Values {
    /** Every option at its default. */
    public static final Values NONE = new Values(Map.of());

    private final Map<String, Object> entered;

    private Values(Map<String, Object> entered) {
        this.entered = entered;
    }

    public <T> Values with(Option<T> option, T value) {
        return withStored(option.key(), option.type().writer().apply(value));
    }

    /** Takes a value as a host holds it. KNIME may give null for an empty text. */
    public Values withStored(String key, Object stored) {
        Map<String, Object> more = new HashMap<>(entered);
        more.put(key, Objects.requireNonNullElse(stored, ""));
        return new Values(more);
    }

    /** Takes a list as KNIME holds it: an array, or null. */
    public Values withStored(String key, String[] stored) {
        return withStored(
                key,
                Stream.ofNullable(stored)
                        .flatMap(Arrays::stream)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Whether the option was entered, even with its default value. */
    public boolean has(Option<?> option) {
        return entered.containsKey(option.key());
    }

    /** The option's value. Throws a SettingException if it is not among those that the option accepts. */
    public <T> T get(Option<T> option) {
        return has(option) ? option.read(entered.get(option.key())) : option.initial();
    }

    /** The value if the option applies, and otherwise its default: what a dialog hides must not fail the node. */
    public <T> T ifApplicable(Option<T> option) {
        return option.condition().holds(this) ? get(option) : option.initial();
    }

    /** The checked value in its stored form. */
    public <T> Object stored(Option<T> option) {
        return option.type().writer().apply(get(option));
    }
}
