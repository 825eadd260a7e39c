package org.wavelets.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.draw.FigureRenderer;
import org.wavelets.analysis.table.ResultTable;

/**
 * What a run produced. It must be closed, since its tables may lie in scratch storage.
 *
 * @param tables the tables that were wanted, in the job's order
 * @param plot the PNG image, if one was wanted and could be drawn
 * @param view the data of the page, if they were wanted
 * @param warnings what the user should act on, each a few whole sentences
 * @param notes what was guessed or assumed, which needs no action
 */
public record Result(
        List<ResultTable> tables,
        Optional<byte[]> plot,
        Optional<String> view,
        List<String> warnings,
        List<String> notes)
        implements AutoCloseable {
    public Result {
        tables = List.copyOf(tables);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** A result with the figure drawn, if there is one. A failure to draw is only a warning. */
    public static Result drawing(
            List<ResultTable> tables, Optional<Supplier<Figure>> figure, List<String> warnings, List<String> notes) {
        try {
            return new Result(
                    tables, figure.map(Supplier::get).map(FigureRenderer::toPng), Optional.empty(), warnings, notes);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError | java.awt.AWTError e) {
            // Java reports missing fonts and graphics libraries as errors.
            List<String> all = new ArrayList<>(warnings);
            String remedy = e instanceof OutOfMemoryError
                    ? "Give Java more memory with -Xmx"
                    : "On a server, install fontconfig and a font";
            all.add("The plot could not be drawn (" + reasonFor(e) + "); the tables are complete. " + remedy
                    + ", or switch the plot off.");
            return new Result(tables, Optional.empty(), Optional.empty(), all, notes);
        }
    }

    public Result withView(Optional<String> data) {
        return new Result(tables, plot, data, warnings, notes);
    }

    private static String reasonFor(Throwable failure) {
        if (failure.getCause() != null) {
            return reasonFor(failure.getCause());
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    public ResultTable table(String name) {
        return tables.stream()
                .filter(table -> table.spec().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The result has no table " + name));
    }

    @Override
    public void close() {
        tables.forEach(ResultTable::close);
    }
}
