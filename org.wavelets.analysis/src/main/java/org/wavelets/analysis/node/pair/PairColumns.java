package org.wavelets.analysis.node.pair;

import org.wavelets.analysis.node.variance.RunningLag;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.core.bivariate.Estimate;

/** The columns that the levels tables of both analyses have. */
public final class PairColumns {
    public static final String DELAY = "Delay";
    public static final String FREEDOM = "Degrees of freedom";
    public static final String KERNEL = "Kernel";
    public static final String WINDOW = "Window";
    public static final String SIGN = "Sign";
    public static final String ADJUSTED_P_VALUE = "Adjusted p-value";

    private PairColumns() {}

    /** Adds the columns that stand last in both, the lag only if the running results are causal. */
    public static Columns withClosing(Columns columns, PairSettings settings) {
        columns.numbers(ADJUSTED_P_VALUE);
        return settings.causal() ? columns.numbers(RunningLag.COLUMN) : columns;
    }

    /** Fills a level's window, if it has one, and the rows by which its causal results lag. */
    public static void setWindow(Output.Row row, int level, PairSettings settings, long filterDelay) {
        if (level <= settings.runningLevels()) {
            row.set(WINDOW, settings.windowAt(level));
            if (settings.causal()) {
                row.set(RunningLag.COLUMN, RunningLag.of(filterDelay, settings.windowAt(level)));
            }
        }
    }

    /** Fills an estimate's three columns. */
    public static void set(Output.Row row, String column, Estimate estimate) {
        row.setEstimate(column, estimate.value(), estimate.lower(), estimate.upper());
    }
}
