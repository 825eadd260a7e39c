package org.wavelets.analysis.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.option.ValueType.Storage;

/**
 * An option of an analysis. Its key is the command's flag and the workflow's setting, and never changes. Its title is
 * a noun phrase, or a verb phrase for a switch. Its help is whole sentences for an analyst, with `backquotes` around
 * what is typed; the default, range, choices and condition are added to it, and need no mention.
 *
 * <p>Options are immutable: the methods that refine one return a copy.
 */
public final class Option<T> {
    /** Where an option is offered. */
    public enum Hosts {
        BOTH,
        COMMAND,
        DIALOG
    }

    /** A setting that a command makes for the user, unless the user made it. */
    public record Implication(Option<?> option, Object stored) {}

    private static final String IN_ROWS = " in rows";

    private final String key;
    private final String title;
    private final ValueType<T> type;
    private T initial;
    private String help = "";
    private Section section = Section.METHOD;
    private boolean advanced;
    private Hosts hosts = Hosts.BOTH;
    private Condition applies = Condition.ALWAYS;
    private Condition required = Condition.ALWAYS;
    private Implication implication;
    private Spelling spelling;
    private String alias;
    private T whenAbsent;

    private Option(String key, String title, ValueType<T> type, T initial) {
        this.key = key;
        this.title = title;
        this.type = type;
        this.initial = initial;
    }

    /** A switch that is off by default. */
    public static Option<Boolean> onOff(String key, String title) {
        return new Option<>(key, title, ValueType.plain(Storage.SWITCH, Boolean.class::cast, on -> on), false);
    }

    public static Option<Integer> integer(String key, String title, int initial, Range range) {
        return new Option<>(key, title, ValueType.number(Storage.INTEGER, Integer.class, range), initial);
    }

    public static Option<Long> longInteger(String key, String title, long initial) {
        return new Option<>(key, title, ValueType.plain(Storage.LONG, Long.class::cast, value -> value), initial);
    }

    public static Option<Double> number(String key, String title, double initial, Range range) {
        return new Option<>(key, title, ValueType.number(Storage.NUMBER, Double.class, range), initial);
    }

    public static <T> Option<T> choice(String key, String title, T initial, List<Entry<T>> entries) {
        return new Option<>(key, title, ValueType.choice(key, entries), initial);
    }

    /** Any number of the entries, and none by default. */
    public static <T> Option<List<T>> choices(String key, String title, List<Entry<T>> entries) {
        return new Option<>(key, title, ValueType.choices(key, entries), List.of());
    }

    /** A column's name, which is empty if none is chosen. */
    public static Option<String> column(String key, String title, ColumnRole role) {
        return new Option<>(key, title, ValueType.column(role), "");
    }

    public static Option<List<String>> columns(String key, String title, ColumnRole role) {
        return new Option<>(key, title, ValueType.columns(role), List.of());
    }

    /** Free text, which is empty by default. */
    public static Option<String> text(String key, String title) {
        return text(key, title, "", Function.identity(), Function.identity());
    }

    /** Text that stands for a value. The parser throws a SettingException that quotes what it cannot read. */
    public static <T> Option<T> text(
            String key, String title, T initial, Function<String, T> parser, Function<T, String> printer) {
        return new Option<>(
                key,
                title,
                ValueType.plain(Storage.TEXT, stored -> parser.apply((String) stored), printer::apply),
                initial);
    }

    /** Adds sentences to the help, so that an analysis can say what a shared option means there. */
    public Option<T> help(String sentences) {
        return changed(copy -> copy.help = (help + " " + sentences).strip().replaceAll("\\s+", " "));
    }

    public Option<T> byDefault(T value) {
        return changed(copy -> copy.initial = value);
    }

    public Option<T> in(Section place) {
        return changed(copy -> copy.section = place);
    }

    /** Keeps it out of the basic dialog. */
    public Option<T> advanced() {
        return changed(copy -> copy.advanced = true);
    }

    public Option<T> onlyIn(Hosts host) {
        return changed(copy -> copy.hosts = host);
    }

    /** Otherwise a dialog hides it, and a command warns that it is ignored. */
    public Option<T> onlyIf(Condition condition) {
        return changed(copy -> copy.applies = applies.and(condition));
    }

    /** Otherwise a dialog hides it, and a command refuses it: for a contradiction that leaves the intent unclear. */
    public Option<T> requires(Condition condition) {
        return changed(copy -> copy.required = required.and(condition));
    }

    /** For a flag that a command has been released with, but has no use for: it stays accepted, and is ignored. */
    public Option<T> unused(String whenItWouldApply) {
        return onlyIn(Hosts.COMMAND).changed(copy -> copy.applies = new Condition.Never(whenItWouldApply));
    }

    /** On the command line, giving this option sets the other, unless that is given too. */
    public <V> Option<T> implies(Option<V> other, V value) {
        return changed(copy ->
                copy.implication = new Implication(other, other.type.writer().apply(value)));
    }

    public Option<T> spelled(Spelling typed) {
        return changed(copy -> copy.spelling = typed);
    }

    /** For a text that lists values with commas: the command takes them one by one too. */
    public Option<T> repeatable(String label) {
        return spelled(new Spelling(label, true, (values, texts) -> values.withStored(key, String.join(",", texts))));
    }

    /** A second flag for the command. */
    public Option<T> alias(String otherKey) {
        return changed(copy -> copy.alias = "--" + otherKey);
    }

    /** What a workflow gets that was saved without this setting, where new nodes start with another value. */
    public Option<T> whenAbsent(T value) {
        return changed(copy -> copy.whenAbsent = value);
    }

    /** Holds while a switch is on, or any other option differs from its default. */
    public Condition isSet() {
        return new Condition.IsSet(this, true);
    }

    public Condition isNotSet() {
        return new Condition.IsSet(this, false);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public final Condition is(T... values) {
        return new Condition.IsOneOf(this, ids(Arrays.asList(values)), true);
    }

    public Condition isNot(T value) {
        return new Condition.IsOneOf(this, ids(List.of(value)), false);
    }

    public String key() {
        return key;
    }

    public String flag() {
        return "--" + key;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public ValueType<T> type() {
        return type;
    }

    public T initial() {
        return initial;
    }

    public Section section() {
        return section;
    }

    public boolean isAdvanced() {
        return advanced;
    }

    public boolean inCommand() {
        return hosts != Hosts.DIALOG;
    }

    public boolean inDialog() {
        return hosts != Hosts.COMMAND;
    }

    /** All that must hold for the option to apply. */
    public Condition condition() {
        return applies.and(required);
    }

    /** The part of the condition without which a command refuses the option. */
    public Condition requirement() {
        return required;
    }

    public Optional<Implication> implication() {
        return Optional.ofNullable(implication);
    }

    public Optional<Spelling> spelling() {
        return Optional.ofNullable(spelling);
    }

    public Optional<String> alias() {
        return Optional.ofNullable(alias);
    }

    /** The stored form of {@link #whenAbsent(Object)}'s value. */
    public Optional<Object> storedWhenAbsent() {
        return Optional.ofNullable(whenAbsent).map(type.writer());
    }

    T read(Object stored) {
        T value = type.reader().apply(stored);
        Range range = type.range().orElse(null);
        if (range != null && value instanceof Number number && !range.contains(number.doubleValue())) {
            String subject = title.substring(0, 1).toLowerCase(Locale.ROOT)
                    + title.substring(1).replace(IN_ROWS, "");
            String unit = title.endsWith(IN_ROWS) && range.min() != 1 ? " rows" : "";
            throw new SettingException(
                    key,
                    Messages.format(
                            "The %s must be %s, but is %s.",
                            subject, range.inWords(unit), Range.shown(number.doubleValue())));
        }
        return value;
    }

    private List<String> ids(List<T> values) {
        return values.stream().map(type.writer()).map(String.class::cast).toList();
    }

    private Option<T> changed(Consumer<Option<T>> change) {
        Option<T> copy = new Option<>(key, title, type, initial);
        copy.help = help;
        copy.section = section;
        copy.advanced = advanced;
        copy.hosts = hosts;
        copy.applies = applies;
        copy.required = required;
        copy.implication = implication;
        copy.spelling = spelling;
        copy.alias = alias;
        copy.whenAbsent = whenAbsent;
        change.accept(copy);
        return copy;
    }

    @Override
    public String toString() {
        return flag();
    }
}
