package org.wavelets.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of one analysis. */
final class AnalysisCommand implements Callable<Integer> {
    private final Declaration declaration;
    private final Terminal terminal;
    private final FormatOptions format = new FormatOptions();
    private final OutputOptions output = new OutputOptions();
    private final CommandSpec spec;

    AnalysisCommand(Declaration declaration, Terminal terminal) {
        this.declaration = declaration;
        this.terminal = terminal;
        spec = CommandSpec.wrapWithoutInspection(this).name(declaration.name());
        if (declaration.optionalInput().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .required(true)
                    .type(Path.class)
                    .paramLabel("FILE")
                    .description("The CSV file, or - for standard input.")
                    .build());
        }
        declaration.options().stream().filter(Option::inCommand).map(Flags::of).forEach(spec::addOption);
        spec.addMixin("output", CommandSpec.forAnnotatedObject(output));
        spec.addMixin("format", CommandSpec.forAnnotatedObject(format));
        spec.usageMessage().description(declaration.summary());
        OptionHelp.install(spec, declaration);
    }

    CommandSpec spec() {
        return spec;
    }

    @Override
    public Integer call() throws IOException {
        Request request = Request.of(declaration, spec.commandLine().getParseResult(), output.table(), terminal::warn);
        try {
            return new Runner(request, format, output, terminal).run();
        } catch (OutOfMemoryError e) {
            throw Limits.heapFilled();
        }
    }
}
