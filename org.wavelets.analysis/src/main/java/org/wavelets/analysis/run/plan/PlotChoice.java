package org.wavelets.analysis.run.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.rows.GroupedRows.Group;
import org.wavelets.analysis.table.InputTable;

/** The groups and series that the picture may show: all, unless the user has chosen. */
final class PlotChoice {
    /** The groups among which the nearest name is looked for. */
    private static final int MOST_COMPARED = 1000;

    private final InputTable input;
    private final String group;
    private final Set<Integer> subjects;

    PlotChoice(Plan plan, InputTable input, List<Group> groups) {
        this.input = input;
        group = plan.settings().values().get(InputOptions.PLOT_GROUP).strip();
        subjects = Set.copyOf(subjects(plan));
        if (groups.stream().noneMatch(this::isChosen)) {
            throw new DataException(
                    InputOptions.PLOT_GROUP.key(),
                    "There is no group " + Messages.quote(group) + " to plot."
                            + (input.keys().isEmpty()
                                    ? " Choose a group column."
                                    : Names.suggestion(
                                            group,
                                            groups.stream()
                                                    .limit(MOST_COMPARED)
                                                    .map(this::nameOf)
                                                    .toList())));
        }
    }

    boolean includes(Group candidate, int subject) {
        return subjects.contains(subject) && isChosen(candidate);
    }

    private static List<Integer> subjects(Plan plan) {
        String name = plan.settings().values().get(InputOptions.PLOT_SERIES);
        List<Selection.Subject> all = plan.selection().subjects();
        String column = name.isEmpty()
                ? name
                : plan.schema()
                        .column(plan.schema().find(InputOptions.PLOT_SERIES.key(), name))
                        .name();
        List<Integer> chosen = IntStream.range(0, all.size())
                .filter(subject -> name.isEmpty() || all.get(subject).names().contains(column))
                .boxed()
                .toList();
        if (chosen.isEmpty()) {
            throw new SettingException(
                    InputOptions.PLOT_SERIES.key(),
                    "The column " + Messages.quote(name) + " cannot be plotted, since it is not analysed.");
        }
        return chosen;
    }

    /** By the value in any group column, or by all of them with commas between. */
    private boolean isChosen(Group candidate) {
        return group.isEmpty()
                || valuesOf(candidate).stream().anyMatch(group::equalsIgnoreCase)
                || nameOf(candidate).equalsIgnoreCase(group.replace(", ", ","));
    }

    private String nameOf(Group candidate) {
        return String.join(",", valuesOf(candidate));
    }

    private List<String> valuesOf(Group candidate) {
        return input.keys().stream()
                .map(key -> String.valueOf(key.key(candidate.firstRow())))
                .toList();
    }
}
