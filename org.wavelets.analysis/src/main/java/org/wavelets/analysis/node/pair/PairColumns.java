package org.wavelets.analysis.node.pair;

import org.wavelets.analysis.run.Output;
import org.wavelets.core.bivariate.Estimate;

/** The columns that the levels tables of both analyses have. */
public final class PairColumns {
    public static final String DELAY = "Delay";
    public static final String FREEDOM = "Degrees of freedom";
    public static final String KERNEL = "Kernel";
    public static final String WINDOW = "Window";

    private PairColumns() {}

    /** Fills an estimate's three columns. */
    public static void set(Output.Row row, String column, Estimate estimate) {
        row.setEstimate(column, estimate.value(), estimate.lower(), estimate.upper());
    }
}
