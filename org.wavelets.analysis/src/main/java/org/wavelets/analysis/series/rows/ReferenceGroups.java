package org.wavelets.analysis.series.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.rows.GroupedRows.Group;
import org.wavelets.analysis.table.KeySink;

/**
 * Gives each group the one it is compared with: that with the named value, and the same values in other group columns.
 */
public final class ReferenceGroups {
    private static final int MOST_SUGGESTED = 10_000;

    private final List<KeySink> keys;
    private final List<KeySink> others;
    private final Map<List<Integer>, Group> byOtherKeys = new HashMap<>();
    private final KeySink column;
    private final String value;

    /** Finds the value in the first group column that has it, or throws a DataException. */
    public ReferenceGroups(String typed, List<KeySink> keys, List<Group> groups) {
        this.keys = keys;
        Match match = find(typed::equals, groups)
                .or(() -> find(key -> Names.fold(key).equals(Names.fold(typed)) || key.equals(typed + ".0"), groups))
                .orElseThrow(() -> unknown(typed, groups));
        column = match.column();
        value = match.value();
        others = keys.stream()
                .filter(key -> key != column && !namesTheReference(key, groups))
                .toList();
        groups.stream().filter(this::isReference).forEach(group -> byOtherKeys.put(otherKeys(group), group));
    }

    private record Match(KeySink column, String value) {}

    public boolean isReference(Group group) {
        return value.equals(column.key(group.firstRow()));
    }

    public Optional<Group> referenceOf(Group group) {
        return Optional.ofNullable(byOtherKeys.get(otherKeys(group)));
    }

    /** The reference's value, as the table spells it. */
    public String value() {
        return value;
    }

    /** A group's value in the same column. */
    public String valueOf(Group group) {
        return Objects.requireNonNullElse(column.key(group.firstRow()), "(missing)");
    }

    private Optional<Match> find(Predicate<String> fits, List<Group> groups) {
        return keys.stream()
                .flatMap(key -> groups.stream().map(group -> new Match(key, key.key(group.firstRow()))))
                .filter(match -> match.value() != null && fits.test(match.value()))
                .findFirst();
    }

    private DataException unknown(String typed, List<Group> groups) {
        List<String> values = groups.stream()
                .limit(MOST_SUGGESTED)
                .flatMap(group -> keys.stream().map(key -> key.key(group.firstRow())))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new DataException(
                InputOptions.REFERENCE_GROUP.key(),
                "No group column has the value " + Messages.quote(typed) + "." + Names.suggestion(typed, values));
    }

    /** A country's code beside its name has one value for the reference, and one of its own for each other country. */
    private boolean namesTheReference(KeySink key, List<Group> groups) {
        Map<Integer, Integer> keyByName = new HashMap<>();
        Map<Integer, Integer> nameByKey = new HashMap<>();
        return groups.stream().allMatch(group -> {
            int name = column.code(group.firstRow());
            int other = key.code(group.firstRow());
            return keyByName.computeIfAbsent(name, added -> other) == other
                    && nameByKey.computeIfAbsent(other, added -> name) == name;
        });
    }

    private List<Integer> otherKeys(Group group) {
        return others.stream().map(key -> key.code(group.firstRow())).toList();
    }
}
