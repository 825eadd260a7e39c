package org.wavelets.analysis.node.leadlag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.node.pair.Holm;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.work.Workers;

/** Lead and Lag of every column against each one before it, with Holm's adjustment over the pairs of a group. */
final class AllPairsAnalysis extends LinkAnalysis implements Analysis.OfAllPairs {
    /** The evidence of thousands of pairs is more than anyone reads, and would take longer to write than to find. */
    private static final int MOST_LAG_ROWS = 250_000;

    private static final int BYTES_PER_PREPARED_ROW = 2 * Double.BYTES;
    private static final int BYTES_PER_PAIR = 1000;

    /** Preparing a column takes about as long as comparing so many pairs. */
    private static final int PAIRS_PER_PREPARATION = 3;

    AllPairsAnalysis(LeadLagSettings settings) {
        super(settings);
    }

    @Override
    public void analyse(List<Series> columns, Output output) {
        List<PairVerdict> verdicts = judge(columns, compare(columns, output));
        List<PairVerdict> ranked = verdicts.stream()
                .filter(PairVerdict::isDefined)
                .sorted(Comparator.comparingDouble(verdict -> verdict.result().pValue()))
                .toList();
        if (ranked.isEmpty()) {
            throw new UnusableSeriesException(
                    "no two columns share enough values that vary%s.",
                    settings.hasBand() ? " at the chosen periods" : "");
        }
        if (ranked.size() < verdicts.size()) {
            output.warn(
                    "%,d of %,d pairs share too few values that vary, and have no results.",
                    verdicts.size() - ranked.size(), verdicts.size());
        }
        for (PairVerdict verdict : verdicts) {
            Output.Row row = output.addRow(LinkTables.LINKS).about(verdict.series(), verdict.reference());
            if (verdict.isDefined()) {
                LinkTables.fillLink(row, verdict);
                verdict.advise(output, "for " + verdict.names() + ", ");
            }
        }
        if (output.wants(LinkTables.LAGS)) {
            addLags(verdicts, ranked, output);
        }
        long linked = ranked.stream().filter(PairVerdict::linked).count();
        output.figure(() -> LinkFigure.of(ranked.get(0))
                .withRemark(Messages.format(
                        "This pair has the strongest evidence of %,d; %,d %s linked.",
                        verdicts.size(), linked, linked == 1 ? "is" : "are")));
    }

    /** For each column, its results against those before it. */
    private LeadLagResult[][] compare(List<Series> columns, Output output) {
        int count = columns.size();
        int length = columns.get(0).length();
        long pairs = (long) count * (count - 1) / 2;
        double lags = Math.min(length / 2.0, settings.maxLag() > 0 ? settings.maxLag() : 3 * Math.sqrt(length));
        Limits.requireMemory(
                (long) length * (count * BYTES_PER_PREPARED_ROW + Workers.parallelism() * BYTES_PER_ROW)
                        + pairs * (BYTES_PER_PAIR + 2 * Double.BYTES * (long) lags),
                "Comparing " + Messages.count(pairs, "pair"));
        double work = pairs + PAIRS_PER_PREPARATION * count;
        AtomicInteger done = new AtomicInteger();
        LeadLag.Prepared[] prepared = new LeadLag.Prepared[count];
        Workers.forEach(count, column -> {
            Series series = columns.get(column);
            prepared[column] = LeadLag.prepare(MonthlySpikes.blanked(series.values(), series.timeline()));
            output.progress(done.addAndGet(PAIRS_PER_PREPARATION) / work);
        });
        for (int column = 0; column < count; column++) {
            Optional<String> fault = fault(columns.get(column), prepared[column]);
            if (fault.isPresent()) {
                output.warn("%s %s", Messages.quote(columns.get(column).column().name()), fault.get());
                prepared[column] = null;
            }
        }
        LeadLag estimator = settings.estimator();
        LeadLagResult[][] results = new LeadLagResult[count][];
        // The longest rows go first, so that the threads end together.
        Workers.forEach(count, task -> {
            int series = count - 1 - task;
            results[series] = new LeadLagResult[series];
            for (int reference = 0; reference < series; reference++) {
                if (prepared[series] != null && prepared[reference] != null) {
                    results[series][reference] = estimator.compare(prepared[series], prepared[reference]);
                }
                output.progress(done.incrementAndGet() / work);
            }
        });
        return results;
    }

    private List<PairVerdict> judge(List<Series> columns, LeadLagResult[][] results) {
        double[] adjusted = Holm.adjusted(Arrays.stream(results)
                .flatMap(Arrays::stream)
                .mapToDouble(result -> result == null ? Double.NaN : result.pValue())
                .toArray());
        List<PairVerdict> verdicts = new ArrayList<>();
        for (int series = 0; series < columns.size(); series++) {
            for (int reference = 0; reference < series; reference++) {
                verdicts.add(new PairVerdict(
                        columns.get(series),
                        columns.get(reference),
                        results[series][reference],
                        adjusted[verdicts.size()],
                        settings));
            }
        }
        return verdicts;
    }

    private static void addLags(List<PairVerdict> verdicts, List<PairVerdict> ranked, Output output) {
        int fitting = 0;
        for (long rows = 0; fitting < ranked.size() && rows < MOST_LAG_ROWS; fitting++) {
            rows += 2L * ranked.get(fitting).result().maxLag() + 1;
        }
        boolean all = fitting == ranked.size();
        if (!all) {
            output.note("the lags are listed for the %,d pairs with the strongest evidence.", fitting);
        }
        for (PairVerdict verdict : all ? verdicts : ranked.subList(0, fitting)) {
            if (verdict.isDefined()) {
                LinkTables.addLags(
                        () -> output.addRow(LinkTables.LAGS).about(verdict.series(), verdict.reference()), verdict);
            }
        }
    }
}
