package org.wavelets.analysis.series;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.time.DateOrder;
import org.wavelets.analysis.time.grid.Sampling;

/**
 * The input settings that every analysis shares.
 *
 * @param values the values of the {@link InputOptions}, which say what each means
 */
public record InputSettings(Values values) {
    public static final InputSettings DEFAULTS = new InputSettings(Values.NONE);

    /** The series; empty to have one guessed. */
    public List<String> columns() {
        return values.get(InputOptions.COLUMN);
    }

    /** For pairs, the series that the others are compared with; empty to have it guessed. */
    public String reference() {
        return values.get(InputOptions.REFERENCE);
    }

    /** For pairs, the group that the others are compared with; empty to compare within each group. */
    public String referenceGroup() {
        return values.get(InputOptions.REFERENCE_GROUP).strip();
    }

    public List<String> groups() {
        return values.get(InputOptions.GROUP);
    }

    /** The columns that together order the rows; empty for row order. */
    public List<String> times() {
        return Stream.concat(Stream.of(values.get(InputOptions.TIME)), values.get(InputOptions.TIME_PARTS).stream())
                .filter(name -> !values.get(InputOptions.TIME).isEmpty())
                .distinct()
                .toList();
    }

    /** Whether times order the rows. Groups are compared by their times, even if the column had to be guessed. */
    public boolean ordersByTime() {
        return !times().isEmpty() || !referenceGroup().isEmpty();
    }

    public DateOrder dateOrder() {
        return values.get(InputOptions.DATE_ORDER);
    }

    public Repeats repeats() {
        return values.get(InputOptions.REPEATS);
    }

    /** The sampling that the user stated, which overrules the times'. */
    public Optional<Sampling> sampling() {
        String interval = values.get(InputOptions.SAMPLING_INTERVAL);
        String rate = values.get(InputOptions.SAMPLING_RATE);
        if (!interval.isBlank() && !rate.isBlank()) {
            throw new SettingException(
                    InputOptions.SAMPLING_RATE.key(),
                    "The sampling interval and the sampling rate say the same thing. Give only one.");
        }
        if (!rate.isBlank()) {
            return Optional.of(Sampling.ofRate(Sampling.parseRate(InputOptions.SAMPLING_RATE.key(), rate)));
        }
        return interval.isBlank()
                ? Optional.empty()
                : Optional.of(Sampling.ofStep(Sampling.parseInterval(InputOptions.SAMPLING_INTERVAL.key(), interval)));
    }

    public MissingCodes missing() {
        return values.get(InputOptions.MISSING);
    }

    public Preparation preparation() {
        return values.get(InputOptions.PREPARE);
    }

    public SeasonChoice season() {
        return values.get(InputOptions.SEASON);
    }

    public Gaps gaps() {
        return values.get(InputOptions.GAPS);
    }

    /** These settings with one option changed. */
    public <T> InputSettings with(Option<T> option, T value) {
        return new InputSettings(values.with(option, value));
    }

    public InputSettings withColumns(String... names) {
        return with(InputOptions.COLUMN, List.of(names));
    }

    public InputSettings withReference(String name) {
        return with(InputOptions.REFERENCE, name);
    }

    public InputSettings withGroups(String... names) {
        return with(InputOptions.GROUP, List.of(names));
    }

    public InputSettings withTime(String name, String... parts) {
        return with(InputOptions.TIME, name).with(InputOptions.TIME_PARTS, List.of(parts));
    }

    public InputSettings withPreparation(Preparation newPreparation) {
        return with(InputOptions.PREPARE, newPreparation);
    }

    public InputSettings withGaps(Gaps newGaps) {
        return with(InputOptions.GAPS, newGaps);
    }
}
