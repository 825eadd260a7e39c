package org.wavelets.analysis.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.plan.Plan;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.table.Schema;

/** An analysis as the hosts see it: its name, options and tables, and how values make it a job. */
public final class Declaration {
    private final String name;
    private final String summary;
    private final String example;
    private final List<String> tables;
    private final Map<String, Option<Boolean>> tableSwitches;
    private final List<Option<?>> ownOptions;
    private final List<Option<?>> options;
    private final Option<String> file;
    private final Alarm alarm;
    private final Consumer<Values> check;
    private final BiFunction<Values, Schema, Job> job;

    /**
     * A table whose rows call for action, so that a scheduler must learn whether there are any.
     *
     * @param table its name
     * @param variable the flow variable that counts its rows
     * @param failing the switch that makes a command exit with a status of its own if there are any
     */
    public record Alarm(String table, String variable, Option<Boolean> failing) {}

    private Declaration(
            Builder builder, List<Option<?>> input, Consumer<Values> check, BiFunction<Values, Schema, Job> job) {
        this.name = builder.name;
        this.summary = builder.summary;
        this.example = builder.example;
        this.tables = List.copyOf(builder.tables);
        this.tableSwitches = Map.copyOf(builder.tableSwitches);
        this.ownOptions = List.copyOf(builder.options);
        this.options = Stream.of(input, ownOptions, List.<Option<?>>of(CommonOptions.PLOT))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Option::section))
                .toList();
        this.file = builder.file;
        this.alarm = builder.alarm;
        this.check = check;
        this.job = job;
    }

    /** Starts a declaration with the command's permanent name, and one sentence on what it answers. */
    public static Builder named(String name, String summary) {
        return new Builder(name, summary);
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    /** The arguments of a typical call, which runs on the example data. */
    public String example() {
        return example;
    }

    /** The tables' names, in the order of the node's ports. */
    public List<String> tables() {
        return tables;
    }

    /** The switch that fills a table. A command that is asked for the table turns it on. */
    public Optional<Option<Boolean>> switchOf(String table) {
        return Optional.ofNullable(tableSwitches.get(table));
    }

    /** Every option, in the dialog's order. */
    public List<Option<?>> options() {
        return options;
    }

    /** The options beside the shared input options and the plot. */
    public List<Option<?>> ownOptions() {
        return ownOptions;
    }

    public Optional<Option<?>> option(String key) {
        return options.stream().filter(option -> option.key().equals(key)).findFirst();
    }

    /** Present if the input table is optional: the option by which a command names its file. */
    public Optional<Option<String>> optionalInput() {
        return Optional.ofNullable(file);
    }

    public Optional<Alarm> alarm() {
        return Optional.ofNullable(alarm);
    }

    /** Throws a SettingException if a value is wrong whatever the input. */
    public void check(Values values) {
        options.forEach(values::get);
        check.accept(values);
    }

    /** Fits the analysis to the input's columns, or throws an AnalysisException. Without input there are none. */
    public Job job(Values values, Schema schema) {
        check(values);
        return job.apply(values, schema);
    }

    /** Why an option has no effect with these values, in a sentence; empty if it applies. */
    public Optional<String> whyIgnored(Option<?> option, Values values) {
        return option.condition().holds(values)
                ? Optional.empty()
                : Optional.of(Messages.format(
                        "%s is ignored, since it applies only when %s.",
                        option.flag(), option.condition().inWords()));
    }

    /** Collects the parts of a declaration. One of the methods that name the input finishes it. */
    public static final class Builder {
        private final String name;
        private final String summary;
        private final List<String> tables = new ArrayList<>();
        private final Map<String, Option<Boolean>> tableSwitches = new LinkedHashMap<>();
        private final List<Option<?>> options = new ArrayList<>();
        private String example = "";
        private Option<String> file;
        private Alarm alarm;

        private Builder(String name, String summary) {
            this.name = name;
            this.summary = summary;
        }

        public Builder example(String arguments) {
            example = arguments;
            return this;
        }

        public Builder tables(String... names) {
            tables.addAll(List.of(names));
            return this;
        }

        /** Adds a table that is filled only while a switch is on. */
        public Builder table(String table, Option<Boolean> filledBy) {
            tableSwitches.put(table, filledBy);
            return tables(table);
        }

        public Builder alarm(Alarm raised) {
            alarm = raised;
            return this;
        }

        /** Adds options. Within a section they keep this order. */
        public Builder options(Option<?>... more) {
            return options(List.of(more));
        }

        public Builder options(List<Option<?>> more) {
            options.addAll(more);
            return this;
        }

        /** An analysis of each chosen column. */
        public Declaration ofSeries(Function<Values, Analysis> analysis) {
            return planned(InputOptions.FOR_SERIES, analysis::apply, (values, schema) -> analysis.apply(values));
        }

        /** An analysis of each chosen column against a reference. */
        public Declaration ofPairs(Function<Values, Analysis> analysis) {
            return planned(InputOptions.FOR_PAIRS, analysis::apply, (values, schema) -> analysis.apply(values));
        }

        /** An analysis that chooses its columns in its own way. */
        public Declaration ofTable(BiFunction<Values, Schema, Analysis> analysis) {
            return planned(InputOptions.FOR_TABLE, values -> {}, analysis);
        }

        /** A job that needs no input. A command names the optional one with the given option. */
        public Declaration ofSource(Option<String> inputFile, BiFunction<Values, Schema, Job> job) {
            file = inputFile;
            return new Declaration(this, List.of(), values -> {}, job);
        }

        private Declaration planned(
                List<Option<?>> input, Consumer<Values> check, BiFunction<Values, Schema, Analysis> analysis) {
            return new Declaration(
                    this,
                    input,
                    check.andThen(InputOptions::settings),
                    (values, schema) ->
                            new Plan(analysis.apply(values, schema), InputOptions.settings(values), schema));
        }
    }
}
