package org.wavelets.analysis.node.leadlag;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;

/** The two tables of Lead and Lag. */
final class LinkTables {
    static final String LINKS = "links";
    static final String LAGS = "lags";

    private static final String LINKED = "Linked";
    private static final String P_VALUE = "P-value";
    private static final String SIGN = "Sign";
    private static final String DELAY = "Delay";
    private static final String STRENGTH = "Strength";
    private static final String SUMMARY = "Summary";
    private static final String PATTERN = "Pattern";
    private static final String UNADJUSTED = "Unadjusted p-value";
    private static final String MAX_LAG = "Max lag";
    private static final String LAG = "Lag";
    private static final String CORRELATION = "Correlation";
    private static final String THRESHOLD = "Threshold";

    static final List<TableLayout> LAYOUTS = List.of(
            TableLayout.summary(
                            LINKS,
                            new Columns()
                                    .add(
                                            OutputColumn.flag(LINKED),
                                            OutputColumn.number(P_VALUE),
                                            OutputColumn.integer(SIGN))
                                    .estimate(DELAY)
                                    .numbers(STRENGTH)
                                    .add(OutputColumn.text(SUMMARY), OutputColumn.text(PATTERN))
                                    .add(OutputColumn.number(UNADJUSTED), OutputColumn.integer(MAX_LAG))
                                    .toList())
                    .inTime(DELAY),
            TableLayout.summary(
                            LAGS,
                            new Columns()
                                    .add(OutputColumn.integer(LAG))
                                    .numbers(CORRELATION, THRESHOLD)
                                    .toList())
                    .inTime(LAG));

    private LinkTables() {}

    static void fillLink(Output.Row row, PairVerdict verdict) {
        LeadLagResult result = verdict.result();
        row.set(LINKED, verdict.linked())
                .set(P_VALUE, verdict.pValue())
                .set(SUMMARY, LinkSummary.of(verdict))
                .set(PATTERN, verdict.pattern().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .set(UNADJUSTED, result.pValue())
                .set(MAX_LAG, result.maxLag());
        if (verdict.linked()) {
            Estimate delay = result.delay();
            row.set(SIGN, result.sign())
                    .setEstimate(DELAY, delay.value(), delay.lower(), delay.upper())
                    .set(STRENGTH, result.strength());
        }
    }

    static void addLags(Supplier<Output.Row> rows, PairVerdict verdict) {
        LeadLagResult result = verdict.result();
        for (int lag = -result.maxLag(); lag <= result.maxLag(); lag++) {
            rows.get().set(LAG, lag).set(CORRELATION, result.correlation(lag)).set(THRESHOLD, result.threshold(lag));
        }
    }
}
