package org.wavelets.analysis.node.longmemory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.memory.RunningMemory;

/** Estimates the memory parameter d of each series, as a whole and over a moving window. */
public final class LongMemoryAnalysis implements Analysis.OfSeries {
    public static final String ESTIMATES = "estimates";

    /** The robust estimate's copies of the series, its cosine transform, and that transform's plan and buffers. */
    private static final int ROBUST_ARRAYS = 12;

    /** The chirp that transforms an awkward length, which only series of up to half a million rows need. */
    private static final int CHIRP_ARRAYS = 20;

    private static final int LONGEST_WITH_CHIRP = 1 << 19;

    private final LongMemorySettings settings;

    public LongMemoryAnalysis(LongMemorySettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        return List.of(
                TableLayout.summary(ESTIMATES, EstimateTables.estimates()),
                TableLayout.summary(TableLayout.LEVELS, EstimateTables.levels()),
                TableLayout.appended(TableLayout.RUNNING, settings.running() ? RunningEstimate.COLUMNS : List.of()));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        int arrays = ROBUST_ARRAYS + (length <= LONGEST_WITH_CHIRP ? CHIRP_ARRAYS : 0);
        if (settings.running() && (wanted.plot() || wanted.tables().contains(TableLayout.RUNNING))) {
            // Three results by window and by point; for the other methods, the blocks' transforms and window variances.
            int blocks = isRobust() ? 0 : 10 + settings.wavelet().maxLevel(length);
            arrays = Math.max(arrays, 3 + 6 + blocks);
        }
        return (long) arrays * Double.BYTES * length;
    }

    @Override
    public Gaps defaultGaps() {
        return isRobust() ? Gaps.AUTO : Gaps.SKIP;
    }

    @Override
    public Seasonality defaultSeasons() {
        return isRobust() ? Seasonality.KEEP : Seasonality.WARN;
    }

    @Override
    public boolean causal() {
        return settings.causal();
    }

    @Override
    public boolean prefers(Schema.Column column) {
        return NoiseProperty.read(column).isPresent() || NoiseProperty.isNamedLogVolatility(column);
    }

    @Override
    public void analyse(Series series, Output output) {
        NoiseChoice noise = NoiseChoice.of(settings, series, output);
        MethodReport report =
                isRobust() ? new RobustReport(settings, series, noise) : new ClassicReport(settings, series, noise);
        long observations = IntStream.range(0, series.length())
                .filter(point -> !series.timeline().isGap(point))
                .count();
        if (report.isTooShort()) {
            throw new UnusableSeriesException(
                    "it has %s, and the fit needs at least %,d. Use a longer series%s or a finer first level.",
                    Messages.count(observations, "value"),
                    report.minimumLength(),
                    isRobust() ? "" : ", a shorter wavelet");
        }
        report.caution(output);
        if (output.wants(ESTIMATES)) {
            report.fill(output.addRow(ESTIMATES)
                    .set(EstimateTables.METHOD, settings.method().id())
                    .set(EstimateTables.NOISE_SOURCE, noise.source().id())
                    .set(EstimateTables.NOISE_VARIANCE, noise.noise().variance())
                    .set(EstimateTables.OBSERVATIONS, observations));
        }
        if (output.wants(TableLayout.LEVELS)) {
            report.addLevels(output);
        }
        Optional<RunningMemory> running =
                settings.running() && (output.wants(TableLayout.RUNNING) || output.wantsFigure())
                        ? RunningEstimate.append(settings, report, series.length(), output)
                        : Optional.empty();
        if (report.isFitted()) {
            output.figure(() -> report.figure(running));
        }
    }

    private boolean isRobust() {
        return settings.method() == LongMemorySettings.Method.ROBUST;
    }
}
