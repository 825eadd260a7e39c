package org.wavelets.analysis.node.longmemory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.core.memory.RunningMemory;

/** Chooses the moving window, and appends d over it. */
final class RunningEstimate {
    static final List<String> COLUMNS =
            List.of(EstimateTables.D, Columns.lower(EstimateTables.D), Columns.upper(EstimateTables.D));

    /** A shorter window leaves d with a standard error of well over 0.05. */
    static final int USEFUL_WINDOW = 256;

    private static final int WINDOWS_PER_SERIES = 8;

    private RunningEstimate() {}

    /** Empty if the window does not suit the series. */
    static Optional<RunningMemory> append(LongMemorySettings settings, MethodReport report, int length, Output output) {
        long automatic = settings.causal()
                ? USEFUL_WINDOW
                : Math.max(length / WINDOWS_PER_SERIES, Math.min(length / 2, USEFUL_WINDOW));
        int window = settings.window() > 0 ? settings.window() : (int) Math.max(automatic, report.minimumLength());
        if (window > length || window < report.minimumLength()) {
            output.warn(
                    "a window of %s does not suit it, so the running estimate is missing. Set the window to between"
                            + " %,d and %,d.",
                    Messages.count(window, "row"), report.minimumLength(), length);
            return Optional.empty();
        }
        RunningMemory running = report.running(window, output);
        double[] d = running.d();
        output.put(TableLayout.RUNNING, COLUMNS.get(0), d);
        output.put(TableLayout.RUNNING, COLUMNS.get(1), running.lower());
        output.put(TableLayout.RUNNING, COLUMNS.get(2), running.upper());
        int first = settings.causal() ? window - 1 : 0;
        if (settings.causal()) {
            output.note(
                    "the running estimate starts once its window of %s is full, and lags by about half of that.",
                    Messages.count(window, "row"));
        }
        long missing = Arrays.stream(d, first, length).filter(Double::isNaN).count();
        if (missing > 0) {
            output.warn(
                    "the running estimate is missing in %s, whose windows are constant, mostly gaps, or nothing but"
                            + " noise. A window longer than %s may help.",
                    Messages.count(missing, "row"), Messages.count(window, "row"));
        }
        return Optional.of(running);
    }
}
