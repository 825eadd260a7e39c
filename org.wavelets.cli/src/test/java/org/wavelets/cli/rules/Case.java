package org.wavelets.cli.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wavelets.cli.CommandRun;

/** A command with the table that it prints. */
record Case(String line) {
    private static final List<String> APPENDING = List.of(
            "periodogram --levels 3",
            "haar-fisz --square",
            "haar-fisz --square --method paper",
            "lsw-spectrum --levels 3 --lags 1",
            "lsw-spectrum --levels 3 --method paper",
            "change-points --table series",
            "scalogram --table series",
            "decompose --levels 3",
            "decompose --levels 3 --mode coefficients",
            "variance --levels 3 --table running",
            "correlation --reference r --levels 3 --table running",
            "hilbert-coherence --reference r --levels 3 --table running",
            "long-memory --table running");
    private static final List<String> SUMMARISING = List.of(
            "periodogram --table levels",
            "lsw-spectrum --table levels",
            "lsw-spectrum --table changes",
            "change-points",
            "change-points --table segments",
            "variance",
            "correlation --reference r",
            "correlation --reference r --table lags",
            "hilbert-coherence --reference r",
            "lead-lag --reference r",
            "lead-lag --reference r --table lags",
            "scalogram",
            "coherence-map --reference r",
            "long-memory",
            "long-memory --method percival-walden",
            "long-memory --noise-variance estimate",
            "long-memory --table levels");

    /** Its first rows have no result. */
    private static final String LEARNING = "monitor --table series";

    static Stream<Case> appending() {
        return APPENDING.stream().map(Case::new);
    }

    static Stream<Case> all() {
        return Stream.concat(
                appending(),
                Stream.concat(SUMMARISING.stream(), Stream.of(LEARNING)).map(Case::new));
    }

    CommandRun run(Sample sample) {
        List<String> args = new ArrayList<>(List.of(line.split(" ")));
        args.addAll(List.of("-", "--column", "x", "--group", "g", "--time", "t"));
        return CommandRun.piped(sample.csv(), args.toArray(String[]::new));
    }

    /** The printed columns that do not repeat the input. */
    static List<String> results(CommandRun run) {
        List<String> input = List.of(Sample.HEADER.split(","));
        return run.header().stream().filter(name -> !input.contains(name)).toList();
    }

    @Override
    public String toString() {
        return line;
    }
}
