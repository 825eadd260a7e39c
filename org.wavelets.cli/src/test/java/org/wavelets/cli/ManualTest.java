package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every ./wavelets command in the fenced blocks of the manual, each page in a folder with the examples. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final String LAUNCHER = "./wavelets";
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?$(.*?)^ *```");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    /** A synopsis has a placeholder where the command goes. */
    private static final Pattern SYNOPSIS = Pattern.compile("\\./wavelets COMMAND\\b");

    @TempDir
    private Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"));
                Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), Stream.concat(docs, examples))
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> commands(String page) {
        return FENCED.matcher(page.replace("\r", "").replace("\\\n", " ").replaceAll("\\| *\n(?! *\\|)", "| "))
                .results()
                .flatMap(block -> block.group(1).lines())
                .map(String::strip)
                .filter(line -> line.contains(LAUNCHER + " ") && !line.startsWith("#"))
                .filter(line -> !SYNOPSIS.matcher(line).find())
                .toList();
    }

    @Test
    void findsTheCommandsOfAPage() {
        String page =
                "./wavelets no\n```sh\n./wavelets a \\\n b |\n./wavelets c\nmvn verify\n./wavelets COMMAND\n```\n";
        assertEquals(List.of("./wavelets a   b | ./wavelets c"), commands(page));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page) throws IOException {
        Path data = Files.createDirectories(folder.resolve("examples/data"));
        try (Stream<Path> files = Files.list(ROOT.resolve("examples/data"))) {
            for (Path file : files.toList()) {
                Files.copy(file, data.resolve(file.getFileName()));
            }
        }
        List<String> commands = commands(Files.readString(page));
        if (page.equals(ROOT.resolve("README.md"))) {
            assertFalse(commands.isEmpty(), "The README shows no command");
        }
        for (String command : commands) {
            runLine(command);
        }
    }

    /** A shell just large enough: quotes, pipes, redirection and comments. Other programs pass their input on. */
    private void runLine(String line) throws IOException {
        String piped = "";
        List<String> stage = new ArrayList<>();
        Matcher words = WORD.matcher(line);
        while (words.find() && !words.group().startsWith("#")) {
            if (List.of("|", "&&", ";").contains(words.group())) {
                piped = runStage(stage, piped, line);
                stage.clear();
            } else {
                stage.add(
                        words.group(3) != null
                                ? words.group()
                                : words.group().substring(1, words.group().length() - 1));
            }
        }
        runStage(stage, piped, line);
    }

    private String runStage(List<String> stage, String piped, String line) throws IOException {
        if (!stage.contains(LAUNCHER)) {
            return piped;
        }
        List<String> args = new ArrayList<>(stage.subList(stage.indexOf(LAUNCHER) + 1, stage.size()));
        Path from = takeRedirection(args, "<");
        Path to = takeRedirection(args, ">");
        CommandRun run = CommandRun.in(folder, from == null ? piped.getBytes(UTF_8) : Files.readAllBytes(from), args);
        assertEquals(0, run.status(), () -> line + "\n" + run.err());
        int output = Math.max(args.indexOf("--output"), args.indexOf("-o"));
        String table = output < 0 ? run.out() : Files.readString(folder.resolve(args.get(output + 1)));
        assertTrue(args.contains("--version") || table.lines().count() > 1, line);
        if (args.contains("--plot")) {
            assertTrue(
                    Files.exists(folder.resolve(args.get(args.indexOf("--plot") + 1))), () -> line + "\n" + run.err());
        }
        if (to != null) {
            Files.writeString(to, run.out());
        }
        return run.out();
    }

    private Path takeRedirection(List<String> args, String operator) {
        int at = args.indexOf(operator);
        if (at < 0) {
            return null;
        }
        args.remove(at);
        String name = args.remove(at);
        return folder.resolve("/dev/null".equals(name) ? "discarded" : name);
    }
}
