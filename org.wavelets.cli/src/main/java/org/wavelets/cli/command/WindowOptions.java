package org.wavelets.cli.command;

import java.util.Optional;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.run.Windows;
import picocli.CommandLine.Option;

/** The options of running results by level, which variance, hilbert-coherence and correlation share. */
final class WindowOptions {
    @Option(
            names = "--running",
            description = "Also estimate over a moving window. --table running and --window imply it.")
    private boolean running;

    @Option(
            names = "--window",
            paramLabel = "ROWS",
            description = "The rows in the moving window. Default: 8 * 2^j at level j, and at least 32.")
    private Integer window;

    @Option(names = "--grow-window", description = "Take --window for level 1, and double it with each level.")
    private boolean growWindow;

    /** Whether a value of --table names the running table, which it may do in either case. */
    static boolean isRunningTable(Optional<String> table) {
        return table.map(Names::fold).equals(Optional.of(TableLayout.RUNNING));
    }

    /** Whether any of these options asks for running results. */
    boolean running() {
        return running || growWindow || window != null;
    }

    int window() {
        return window == null ? Windows.AUTOMATIC : window;
    }

    boolean growWindow() {
        return growWindow;
    }
}
