package org.wavelets.analysis.node.longmemory;

import java.util.Optional;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Output;
import org.wavelets.core.memory.RunningMemory;

/** What one kind of method makes of one series. */
sealed interface MethodReport permits RobustReport, ClassicReport {
    /** The fewest values that give an estimate. */
    long minimumLength();

    boolean isTooShort();

    boolean isFitted();

    /** Says why the estimate is missing, or should not be taken at face value. */
    void caution(Output output);

    /** Fills the series' row of the estimates. */
    void fill(Output.Row row);

    void addLevels(Output output);

    RunningMemory running(int window, Output output);

    Figure figure(Optional<RunningMemory> running);
}
