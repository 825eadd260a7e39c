package org.wavelets.knime.logvolatility;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;

/** The Log Volatility node. */
public final class LogVolatilityNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
        <p>Turns daily prices into an estimate of the logarithm of each day's variance. Connect the result to the
        <i>Long-Memory Estimator</i> to measure how persistent volatility is. The new column carries the variance
        of its own estimation noise, which that node then allows for by itself.</p>
        <p>With open, high, low and close, the node uses Garman and Klass's estimator, which is far less noisy than
        a squared return. With fewer prices it uses the squared return. Price columns are found by their names
        unless you choose them.</p>
        <p>A day with no range, a zero return, a price of zero or less, or a high below the low has no estimate. It
        gets a missing cell, and one warning counts such days.</p>\
        """;

    public LogVolatilityNodeFactory() {
        super(new AnalysisNode("Log Volatility", "Estimates each day's log variance from its prices.", DESCRIPTION)
                .input("Prices", "One row for each day, or for each security and day, with at least the closing price.")
                .table("Series", "The input table with <i>Log volatility</i> appended.")
                .plot("The log volatility over time, for the first group.")
                .build(LogVolatilityParameters.class, "time series", "Garman-Klass", "OHLC", "finance", "returns"));
    }
}
