package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import picocli.CommandLine.Model.CommandSpec;

/** The manual's tables of options, between their two comments, are those that the declarations give. */
class OptionTablesTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern TABLE = Pattern.compile("(?s)(?<=<!-- options -->\n).*?(?=<!-- end -->)");

    record Page(String name, String table) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Page> pages() {
        List<Option<?>> shared = Catalog.all().stream()
                .flatMap(command -> command.options().stream()
                        .filter(option -> !command.ownOptions().contains(option)))
                .distinct()
                .toList();
        return Stream.concat(
                Stream.of(new Page("input.md", table(shared)), new Page("command-line.md", fileOptions())),
                Catalog.all().stream().map(OptionTablesTest::pageOf));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void isCurrent(Page page) throws IOException {
        Path file = DOCS.resolve(page.name());
        Matcher table = TABLE.matcher(Files.readString(file));
        assertTrue(table.find(), page + " needs the lines <!-- options --> and <!-- end -->");
        if (!table.group().equals(page.table())) {
            Generated.replaceOrFail(
                    file, table.replaceFirst(Matcher.quoteReplacement(page.table())), "its table of options differs.");
        }
    }

    private static Page pageOf(Declaration command) {
        return new Page("nodes/" + command.name() + ".md", table(command.ownOptions()));
    }

    private static String table(List<Option<?>> options) {
        return "| option | default | meaning |\n|---|---|---|\n"
                + options.stream()
                        .filter(Option::inCommand)
                        .map(option -> row("`" + option.flag() + "`", OptionText.initial(option), meaning(option)))
                        .collect(Collectors.joining());
    }

    private static String meaning(Option<?> option) {
        return Stream.of(List.of(option.help()), OptionText.choices(option), List.of(OptionText.rules(option)))
                .flatMap(List::stream)
                .collect(Collectors.joining(" "))
                .replace(" * ", " · ")
                .strip();
    }

    private static String fileOptions() {
        return "| option | meaning |\n|---|---|\n"
                + Stream.of(new OutputOptions(), new FormatOptions())
                        .flatMap(group -> CommandSpec.forAnnotatedObject(group).options().stream())
                        .map(flag -> row(
                                "`" + String.join("`, `", flag.names())
                                        + (flag.arity().max() == 0 ? "" : " " + flag.paramLabel()) + "`",
                                String.join(" ", flag.description())))
                        .collect(Collectors.joining());
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
