package org.wavelets.analysis.node.leadlag;

import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;

/** Lead and Lag of each series against a reference. */
final class LeadLagAnalysis extends LinkAnalysis implements Analysis.OfPair {
    LeadLagAnalysis(LeadLagSettings settings) {
        super(settings);
    }

    @Override
    public void analyse(Series series, Series reference, Output output) {
        LeadLag.Prepared first = prepare(series);
        output.progress(1 / 3.0);
        LeadLag.Prepared second = prepare(reference);
        output.progress(2 / 3.0);
        LeadLagResult result = settings.estimator().compare(first, second);
        if (Double.isNaN(result.pValue())) {
            throw new UnusableSeriesException(
                    settings.hasBand()
                            ? "its %s hold too few cycles of the chosen periods. Widen the band."
                            : "too few of its %s are left to compare. Use a longer series.",
                    Messages.count(series.length(), "row"));
        }
        PairVerdict verdict = new PairVerdict(series, reference, result, result.pValue(), settings);
        verdict.advise(output, "");
        if (!verdict.linked()) {
            output.note("no link was found, so there is no sign and no delay.");
        }
        LinkTables.fillLink(output.addRow(LinkTables.LINKS), verdict);
        if (output.wants(LinkTables.LAGS)) {
            LinkTables.addLags(() -> output.addRow(LinkTables.LAGS), verdict);
        }
        output.figure(() -> LinkFigure.of(verdict));
    }

    private static LeadLag.Prepared prepare(Series series) {
        LeadLag.Prepared prepared = LeadLag.prepare(MonthlySpikes.blanked(series.observed(), series.timeline()));
        Optional<String> fault = fault(series, prepared);
        if (fault.isPresent()) {
            throw new UnusableSeriesException(
                    "%s %s", Messages.quote(series.column().name()), fault.get());
        }
        return prepared;
    }
}
