package org.wavelets.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.view.ViewPage;
import org.wavelets.cli.csv.CsvTable;
import org.wavelets.cli.csv.ResultWriter;
import org.wavelets.cli.csv.text.ByteSource;
import org.wavelets.cli.csv.text.CsvOptions;

/** One run of a command: it reads the file, runs the job and writes the results. */
final class Runner {
    private static final int ALERT_STATUS = 3;
    private static final Path STANDARD_STREAM = Path.of("-");

    private final Request request;
    private final FormatOptions format;
    private final Terminal terminal;

    /** Null for standard output. */
    private final OutputFile output;

    /** Null for no plot. */
    private final OutputFile plot;

    private final boolean plotIsPage;

    /** Checks the destinations before any work is done. */
    Runner(Request request, FormatOptions format, OutputOptions destinations, Terminal terminal) throws IOException {
        Path outputPath = destinations.output();
        Path plotPath = destinations.plot();
        this.format = format;
        this.request = request;
        this.terminal = terminal;
        String plotName = plotPath == null ? "" : Names.fold(plotPath.toString());
        plotIsPage = plotName.endsWith(".html") || plotName.endsWith(".htm");
        if (plotPath != null && !plotIsPage && !plotName.endsWith(".png")) {
            throw new SettingException(
                    "plot", "The plot is an image or a page, so give --plot a name that ends in .png or .html.");
        }
        output = outputPath == null || STANDARD_STREAM.equals(outputPath) ? null : destination("output", outputPath);
        plot = plotPath == null ? null : destination("plot", plotPath);
        if (output != null && plot != null && output.isSameAs(resolve(plotPath))) {
            throw new SettingException("plot", "--output and --plot name the same file. Give each its own.");
        }
    }

    /** Returns the exit status. */
    int run() throws IOException {
        CsvOptions options = format.toCsvOptions(request.namedColumns());
        Optional<Path> file = request.inputFile();
        if (file.isEmpty()) {
            return run(null);
        }
        try (ByteSource bytes = open(file.get())) {
            return run(new CsvTable(bytes, options, terminal));
        }
    }

    /** The table is null for a command without a file. */
    private int run(CsvTable table) throws IOException {
        Job job = table == null
                ? request.job(new Schema(List.of()))
                : table.periods().map(request::across).orElse(request).job(table.schema());
        String name = request.table();
        Optional<String> alarm = request.failingTable();
        Set<String> tables = Set.copyOf(List.of(name, alarm.orElse(name)));
        try (Result result = compute(job, table, new Job.Wanted(tables, plot != null && !plotIsPage, plotIsPage))) {
            result.notes().forEach(terminal::note);
            result.warnings().forEach(terminal::warn);
            write(new ResultWriter(result.table(name), table), result.plot().or(() -> result.view()
                    .map(data -> ViewPage.with(data).getBytes(StandardCharsets.UTF_8))));
            return alarm.isPresent() && result.table(alarm.get()).rowCount() > 0 ? ALERT_STATUS : 0;
        }
    }

    /** A method of its own, so that the input's arrays are garbage by the time the result is written. */
    private Result compute(Job job, CsvTable table, Job.Wanted wanted) throws IOException {
        InputTable input = job.newInput(table == null ? 0 : table.rowCount());
        if (table != null) {
            table.fill(input);
        }
        try (CommandHost host = new CommandHost(terminal, table)) {
            return job.run(input, wanted, host);
        }
    }

    /** No file is replaced until every file is complete. */
    private void write(ResultWriter table, Optional<byte[]> image) throws IOException {
        try (OutputFile tableFile = output;
                OutputFile plotFile = plot) {
            if (image.isPresent()) {
                plotFile.write(stream -> stream.write(image.get()));
            }
            if (tableFile != null) {
                tableFile.write(table::writeTo);
                tableFile.commit();
            }
            if (image.isPresent()) {
                plotFile.commit();
            }
        }
        if (output == null) {
            print(table);
        }
    }

    /** A reader such as head may stop early, which is no failure. */
    private void print(ResultWriter table) throws IOException {
        try {
            table.writeTo(terminal.out());
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw new DataException("The table could not be written: " + Failures.reason(e) + ".");
            }
        }
    }

    /** Java gives only the system's message, in the user's language, so it is compared with a pipe of our own. */
    private static boolean isClosedPipe(IOException failure) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
        } catch (IOException closed) {
            if (Objects.equals(closed.getMessage(), failure.getMessage())) {
                return true;
            }
        }
        return String.valueOf(failure.getMessage()).contains("pipe");
    }

    private OutputFile destination(String option, Path path) throws IOException {
        OutputFile file = new OutputFile(option, resolve(path));
        Optional<Path> input = request.inputFile().filter(name -> !STANDARD_STREAM.equals(name));
        if (input.isPresent() && file.isSameAs(resolve(input.get()))) {
            throw new SettingException(
                    option, "--" + option + " names the input file, which would be lost. Choose another.");
        }
        return file;
    }

    private ByteSource open(Path file) {
        String name = Messages.quote(file.toString());
        if (Files.isDirectory(resolve(file)) && !STANDARD_STREAM.equals(file)) {
            throw new SettingException("file", name + " is a folder. Name a CSV file.");
        }
        try {
            return STANDARD_STREAM.equals(file) ? ByteSource.of(terminal.in()) : ByteSource.of(resolve(file));
        } catch (IOException e) {
            if (e instanceof NoSuchFileException && !STANDARD_STREAM.equals(file)) {
                throw new DataException("There is no file " + name + ". Check its name and folder.");
            }
            throw new DataException(
                    STANDARD_STREAM.equals(file)
                            ? Messages.format(
                                    "Standard input could not be copied to %s: %s. Name a file instead.",
                                    System.getProperty("java.io.tmpdir"), Failures.reason(e))
                            : name + " could not be read: " + Failures.reason(e) + ".");
        }
    }

    private Path resolve(Path path) {
        return terminal.directory().resolve(path);
    }
}
