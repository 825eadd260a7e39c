package org.wavelets.contracts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavelets.cli.InProcess;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands as a script meets them: their flags, the values that these take, and their tables' columns. */
final class Commands {
    private static final Pattern CHOICES = Pattern.compile("The choices are (.*?)\\.(\\s|$)");

    /** The choices that decide which columns there are. */
    private static final Set<String> SHAPING = Set.of("--mode", "--method", "--process");

    private static final int ROWS = 200;
    private static final String INPUT = input();

    private final CommandSpec command;
    private final List<String> lines = new ArrayList<>();

    private Commands(CommandSpec command) {
        this.command = command;
    }

    static List<String> all() {
        return InProcess.commands().values().stream()
                .filter(command -> !command.getCommandName().equals("help"))
                .flatMap(command -> new Commands(command.getCommandSpec()).describe().stream())
                .toList();
    }

    private List<String> describe() {
        add(command.positionalParameters().isEmpty() ? "takes no file" : "takes a file");
        command.options().forEach(this::describeFlag);
        List<String> tables = choicesOf("--table");
        add("writes " + tables.get(0) + " by default");
        List<String> variants = variants();
        tables.forEach(table -> describeTable(table, variants));
        return lines;
    }

    private void describeFlag(OptionSpec flag) {
        for (String name : flag.names()) {
            add(name + (isSwitch(flag) ? " is a switch" : " takes a value"));
            if (flag.isMultiValue()) {
                add(name + " can be repeated");
            }
        }
        if (!isSwitch(flag)) {
            choicesOf(flag.longestName()).forEach(choice -> add(flag.longestName() + " " + choice));
        }
    }

    private void describeTable(String table, List<String> variants) {
        List<String> usual = header(table, "");
        for (int column = 0; column < usual.size(); column++) {
            add("table " + table + " column " + (column + 1) + " is " + usual.get(column));
        }
        for (String variant : variants) {
            header(table, variant).stream()
                    .filter(column -> !usual.contains(column))
                    .forEach(column -> add("table " + table + " with " + variant + " has " + column));
        }
    }

    /** The options that may add columns, one at a time. */
    private List<String> variants() {
        Set<String> variants = new LinkedHashSet<>();
        for (OptionSpec flag : command.options()) {
            String name = flag.longestName();
            if (isSwitch(flag) && !flag.usageHelp()) {
                variants.add(name);
            } else if (SHAPING.contains(name)) {
                choicesOf(name).forEach(choice -> variants.add(name + "=" + choice));
            } else if (name.equals("--lags")) {
                variants.add("--lags=1");
            } else if (name.equals("--group")) {
                variants.add("--group=site");
            }
        }
        return List.copyOf(variants);
    }

    private List<String> header(String table, String variant) {
        return run("--table=" + table, variant)
                .out()
                .lines()
                .limit(1)
                .flatMap(line -> Stream.of(line.split(",")))
                .toList();
    }

    /** A command lists a flag's choices when it refuses a value. */
    private List<String> choicesOf(String flag) {
        if (command.findOption(flag).type() == Path.class) {
            return List.of();
        }
        Matcher choices = CHOICES.matcher(run(flag + "=?").err());
        return choices.find() ? List.of(choices.group(1).split(", ")) : List.of();
    }

    private InProcess run(String... options) {
        List<String> args = new ArrayList<>(List.of(command.name()));
        if (!command.positionalParameters().isEmpty()) {
            args.add("-");
        }
        // Named, so that the contract does not hang on which columns are guessed.
        Stream.of("--column=close", "--reference=open")
                .filter(named -> isFree(named.split("=")[0], options))
                .forEach(args::add);
        Stream.of(options).filter(option -> !option.isEmpty()).forEach(args::add);
        return InProcess.run(INPUT, args);
    }

    private boolean isFree(String flag, String... options) {
        return command.findOption(flag) != null && Stream.of(options).noneMatch(option -> option.endsWith("=?"));
    }

    private void add(String fact) {
        lines.add("command " + command.name() + ": " + fact);
    }

    private static boolean isSwitch(OptionSpec flag) {
        return flag.arity().max() == 0;
    }

    private static String input() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("site,open,high,low,close\n");
        for (int row = 0; row < ROWS; row++) {
            double open = 100 + random.nextGaussian();
            double close = 100 + random.nextGaussian();
            text.append(String.format(
                    Locale.ROOT,
                    "a,%.2f,%.2f,%.2f,%.2f%n",
                    open,
                    Math.max(open, close) + random.nextDouble(),
                    Math.min(open, close) - random.nextDouble(),
                    close));
        }
        return text.toString();
    }
}
