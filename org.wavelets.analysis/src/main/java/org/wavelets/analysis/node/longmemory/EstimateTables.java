package org.wavelets.analysis.node.longmemory;

import java.util.List;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.table.OutputColumn;

/** The columns of the estimates and of the levels, which all methods share. */
final class EstimateTables {
    static final String METHOD = "Method";
    static final String D = "d";
    static final String STANDARD_ERROR = "Standard error";
    static final String INNOVATION_VARIANCE = "Innovation variance";
    static final String NOISE_VARIANCE = "Noise variance";
    static final String NOISE_SOURCE = "Noise source";
    static final String MIN_LEVEL = "Min level";
    static final String MAX_LEVEL = "Max level";
    static final String OBSERVATIONS = "Observations";
    static final String FIT_STATISTIC = "Fit chi-square";
    static final String FIT_DEGREES = "Fit degrees of freedom";
    static final String FIT_P_VALUE = "Fit p-value";
    static final String WEAK = "Weakly identified";
    static final String LONG_MEMORY = "Long memory";
    static final String SUMMARY = "Summary";
    static final String VARIANCE = "Variance";
    static final String FITTED = "Fitted variance";
    static final String NOISE_FLOOR = "Noise floor";

    private static final String HURST = "Hurst exponent";
    private static final String HURST_OF_CHANGES = "Hurst exponent of changes";

    private EstimateTables() {}

    static List<OutputColumn> estimates() {
        return new Columns()
                .add(OutputColumn.text(METHOD))
                .estimate(D)
                .numbers(STANDARD_ERROR)
                .estimate(HURST)
                .numbers(INNOVATION_VARIANCE, NOISE_VARIANCE)
                .add(OutputColumn.text(NOISE_SOURCE), OutputColumn.integer(MIN_LEVEL), OutputColumn.integer(MAX_LEVEL))
                .add(OutputColumn.integer(OBSERVATIONS), OutputColumn.number(FIT_STATISTIC))
                .add(OutputColumn.integer(FIT_DEGREES), OutputColumn.number(FIT_P_VALUE), OutputColumn.flag(WEAK))
                .add(OutputColumn.flag(LONG_MEMORY))
                .estimate(HURST_OF_CHANGES)
                .add(OutputColumn.text(SUMMARY))
                .toList();
    }

    static List<OutputColumn> levels() {
        return Levels.columns().estimate(VARIANCE).numbers(FITTED, NOISE_FLOOR).toList();
    }

    /** Fills d and the Hurst exponents. That of the changes is for a series that does not keep to a mean. */
    static Output.Row setMemory(Output.Row row, double d, double lower, double upper, double lowerIfNonStationary) {
        if (d >= Finding.PRICE_LIKE_FROM || lower >= Finding.STATIONARY_BELOW) {
            row.setEstimate(HURST_OF_CHANGES, d - 0.5, lowerIfNonStationary - 0.5, upper - 0.5);
        }
        return row.setEstimate(D, d, lower, upper).setEstimate(HURST, d + 0.5, lower + 0.5, upper + 0.5);
    }
}
