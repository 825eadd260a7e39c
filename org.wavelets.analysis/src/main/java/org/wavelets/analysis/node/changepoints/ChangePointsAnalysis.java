package org.wavelets.analysis.node.changepoints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.change.ChangePoints;
import org.wavelets.core.change.Segmentation;

/** Change Points: one row for each change of a series, the segments between them, and each row's segment and level. */
final class ChangePointsAnalysis implements Analysis.OfSeries {
    /** Two scales' values, trends and errors at once, and the running sums of eight lags. */
    private static final int ARRAYS = 28;

    /** The filter's record and the smoother's, for the rows or blocks that the trend is searched in. */
    private static final long SEARCH_BYTES = 2L << 20;

    private static final int NAMED_OUTLIERS = 3;

    private final ChangePoints search;
    private final int minSegment;
    private final boolean findsSeasons;

    ChangePointsAnalysis(ChangePoints search, int minSegment, boolean findsSeasons) {
        this.search = search;
        this.minSegment = minSegment;
        this.findsSeasons = findsSeasons;
    }

    @Override
    public List<TableLayout> tables() {
        return ChangeTables.LAYOUTS;
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return SEARCH_BYTES + (long) ARRAYS * length * Double.BYTES;
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public void analyse(Series series, Output output) {
        double[] values = series.observed();
        long count = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        if (count < ChangePoints.MIN_LENGTH) {
            throw new UnusableSeriesException(
                    "it has %s, and change points need at least %d.",
                    Messages.count(count, "value"), ChangePoints.MIN_LENGTH);
        }
        if (series.isConstant()) {
            output.warn("it is constant, so it has no change and no autocorrelation.");
        } else if (count < 2L * minSegment) {
            output.warn(
                    "its %d values do not hold two segments of %d rows, so no change can be found. Lower the shortest"
                            + " segment.",
                    count, minSegment);
        }
        ChangePoints seasonal =
                findsSeasons ? search.withLikelySeasons(series.timeline().likelyPeriods()) : search.withSeasons();
        Segmentation found = seasonal.find(values, output::progress);
        note(found, series.timeline(), output);
        ChangeWords words = new ChangeWords(series, found);
        ChangeTables.fill(series, found, words, output);
        output.figure(() -> ChangeFigure.of(series, found, words));
    }

    private static void note(Segmentation found, Timeline timeline, Output output) {
        if (found.seasons().length > 0) {
            output.note(
                    "a season of %s was allowed for.",
                    Arrays.stream(found.seasons())
                            .mapToObj(timeline.units()::period)
                            .collect(Collectors.joining(" and one of ")));
        }
        if (found.isRate()) {
            output.note(
                    "its noise shrinks as it nears 100%%, so its %s were searched. Results are in its own units.",
                    found.power() == 0 ? "log-odds" : "arcsine roots");
        } else if (found.power() != 1) {
            output.note(
                    "its noise grows with its level, so its %s were searched. Results are in its own units.",
                    found.power() == 0 ? "logarithms" : "square roots");
        }
        if (found.wanders()) {
            output.note("it wanders like a random walk, so its noise is measured on the moves from row to row.");
        }
        int[] outliers = found.outliers();
        if (outliers.length > 0) {
            output.note(
                    "%s counted as no change (%s%s).",
                    Messages.count(outliers.length, "isolated outlier"),
                    Arrays.stream(outliers)
                            .limit(NAMED_OUTLIERS)
                            .mapToObj(timeline::moment)
                            .collect(Collectors.joining(", ")),
                    outliers.length > NAMED_OUTLIERS ? ", …" : "");
            if (outliers[outliers.length - 1] == found.levels().length - 1) {
                output.note("its last value is one of them, and more rows may show that a change began there.");
            }
        }
    }
}
