package org.wavelets.analysis.node.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;
import org.wavelets.analysis.view.Gallery;
import org.wavelets.core.work.Cancellation;

/** The job that simulates paths, with the truth beside the data. Without a spectrum table its input has no columns. */
public final class Simulation implements Job {
    private final SimulateSettings settings;
    private final Scenario scenario;
    private final TableSpec spec;
    private final List<String> guesses = new ArrayList<>();

    /** The schema is that of the spectrum table, if there is one. */
    public Simulation(SimulateSettings settings, Optional<Schema> spectrum) {
        this.settings = settings;
        scenario = switch (settings.process()) {
            case LSW -> lsw(spectrum);
            case FRACTIONAL, FGN ->
                new FractionalScenario(settings.fractional(), settings.process() == SimulateSettings.Model.FGN);
            case DELAYED_PAIR -> new PairScenario(settings.pair());
        };
        if (spectrum.isPresent() && scenario.inputColumns().isEmpty()) {
            guesses.add("The spectrum table is not used, since the process is "
                    + settings.process().id() + ".");
        }
        Columns columns = new Columns()
                .add(OutputColumn.integer("Path"), OutputColumn.integer(Scenario.TIME.label()))
                .add(scenario.columns().toArray(OutputColumn[]::new));
        spec = new TableSpec(TableLayout.SERIES, false, columns.toList());
    }

    @Override
    public List<TableSpec> tables() {
        return List.of(spec);
    }

    @Override
    public List<String> guesses() {
        return List.copyOf(guesses);
    }

    @Override
    public InputTable newInput(long expectedRows) {
        return new InputTable(InputTable.Request.ofNumbers(scenario.inputColumns()), expectedRows);
    }

    @Override
    public Result run(InputTable input, Wanted wanted, Host host) {
        int length = settings.lengthFor(input.rowCount());
        if (length > SimulateSettings.MAX_LENGTH || (long) length * settings.paths() > Limits.MAX_ROWS) {
            throw new SettingException(
                    "paths",
                    Messages.format(
                            "%s of %s pass the limits of %,d rows in all and %,d in a path. Simulate fewer or shorter"
                                    + " paths.",
                            Messages.count(settings.paths(), "path"),
                            Messages.count(length, "row"),
                            Limits.MAX_ROWS,
                            SimulateSettings.MAX_LENGTH));
        }
        Limits.requireMemory(scenario.workingBytes(length), "Simulating a path of " + Messages.count(length, "row"));
        List<String> warnings = new ArrayList<>();
        Warner warner = (format, arguments) -> warnings.add(Messages.format(format, arguments));
        IntFunction<double[][]> process =
                guarded(host, () -> scenario.prepare(length, settings.seed(), input, host, warner));
        double[][] first = guarded(host, () -> process.apply(0));
        host.progress(1);
        ResultTable table = new PathTable(
                spec, settings.paths(), length, path -> path == 0 ? first : guarded(host, () -> process.apply(path)));
        Supplier<Figure> figure = () -> figure(length, first).withNotes(guesses);
        return Result.drawing(
                        wanted.tables().contains(spec.name()) ? List.of(table) : List.of(),
                        wanted.picture() ? Optional.of(figure) : Optional.empty(),
                        warnings,
                        guesses)
                .withView(wanted.view() ? Optional.of(Gallery.ofOne(figure.get(), length)) : Optional.empty());
    }

    private Scenario lsw(Optional<Schema> spectrum) {
        Optional<SpectrumTable> table =
                spectrum.map(schema -> new SpectrumTable(schema, settings.lsw().spectrumColumns()));
        table.flatMap(SpectrumTable::guess).ifPresent(guesses::add);
        return new LswScenario(settings.lsw().wavelet(), table);
    }

    private Figure figure(int length, double[][] path) {
        Figure figure = scenario.figure(
                IntStream.rangeClosed(1, length).asDoubleStream().toArray(), path);
        return settings.paths() == 1
                ? figure
                : figure.withRemark(Messages.format("The plot shows the first of %,d paths.", settings.paths()));
    }

    private static <T> T guarded(Host host, Supplier<T> work) {
        try {
            return Cancellation.callWith(host::isCancelled, work);
        } catch (OutOfMemoryError e) {
            throw Limits.heapFilled();
        }
    }
}
