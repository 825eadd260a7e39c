package org.wavelets.analysis.series;

import java.util.List;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.time.DateOrder;

/**
 * The input settings that every analysis shares.
 *
 * @param columns the series; empty to have one guessed
 * @param reference for pairs, the series that the others are compared with; empty to have it guessed
 * @param groups the columns whose values tell the groups apart
 * @param time the column that orders the rows; empty for row order
 * @param dateOrder how to read dates such as 01/02/2024
 * @param preparation what is done to the values first
 * @param gaps what is done about missing values inside a series
 */
public record InputSettings(
        List<String> columns,
        String reference,
        List<String> groups,
        String time,
        DateOrder dateOrder,
        Preparation preparation,
        Gaps gaps) {
    public static final InputSettings DEFAULTS = InputOptions.settings(Values.NONE);

    public InputSettings {
        columns = List.copyOf(columns);
        groups = List.copyOf(groups);
        reference = reference == null ? "" : reference;
        time = time == null ? "" : time;
    }

    public InputSettings withColumns(String... names) {
        return new InputSettings(List.of(names), reference, groups, time, dateOrder, preparation, gaps);
    }

    public InputSettings withReference(String name) {
        return new InputSettings(columns, name, groups, time, dateOrder, preparation, gaps);
    }

    public InputSettings withGroups(String... names) {
        return new InputSettings(columns, reference, List.of(names), time, dateOrder, preparation, gaps);
    }

    public InputSettings withTime(String name) {
        return new InputSettings(columns, reference, groups, name, dateOrder, preparation, gaps);
    }

    public InputSettings withPreparation(Preparation newPreparation) {
        return new InputSettings(columns, reference, groups, time, dateOrder, newPreparation, gaps);
    }

    public InputSettings withGaps(Gaps newGaps) {
        return new InputSettings(columns, reference, groups, time, dateOrder, preparation, newGaps);
    }
}
