package org.wavelets.analysis.node.longmemory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.RunningMemory;

/** Estimates the memory parameter d of each series, as a whole and over a moving window. */
public final class LongMemoryAnalysis implements Analysis.OfSeries {
    public static final String ESTIMATES = "estimates";

    private static final String METHOD = "Method";
    private static final String D = "d";
    private static final String STANDARD_ERROR = "Standard error";
    private static final String HURST = "Hurst exponent";
    private static final String INNOVATION_VARIANCE = "Innovation variance";
    private static final String NOISE_VARIANCE = "Noise variance";
    private static final String NOISE_SOURCE = "Noise source";
    private static final String MIN_LEVEL = "Min level";
    private static final String MAX_LEVEL = "Max level";
    private static final String OBSERVATIONS = "Observations";
    private static final String FIT_STATISTIC = "Fit chi-square";
    private static final String FIT_DEGREES = "Fit degrees of freedom";
    private static final String FIT_P_VALUE = "Fit p-value";
    private static final String WEAK = "Weakly identified";
    private static final String VARIANCE = "Variance";
    private static final String FITTED = "Fitted variance";
    private static final String NOISE_FLOOR = "Noise floor";

    /** A shorter window leaves d with a standard error of well over 0.05. */
    private static final int USEFUL_WINDOW = 256;

    private static final int WINDOWS_PER_SERIES = 8;

    private final LongMemorySettings settings;

    public LongMemoryAnalysis(LongMemorySettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        Columns estimates = new Columns()
                .add(OutputColumn.text(METHOD))
                .estimate(D)
                .numbers(STANDARD_ERROR)
                .estimate(HURST)
                .numbers(INNOVATION_VARIANCE, NOISE_VARIANCE)
                .add(OutputColumn.text(NOISE_SOURCE), OutputColumn.integer(MIN_LEVEL), OutputColumn.integer(MAX_LEVEL))
                .add(OutputColumn.integer(OBSERVATIONS), OutputColumn.number(FIT_STATISTIC))
                .add(OutputColumn.integer(FIT_DEGREES), OutputColumn.number(FIT_P_VALUE), OutputColumn.flag(WEAK));
        Columns levels = Levels.columns().estimate(VARIANCE).numbers(FITTED, NOISE_FLOOR);
        List<String> running = settings.running() ? List.of(D, Columns.lower(D), Columns.upper(D)) : List.of();
        return List.of(
                TableLayout.summary(ESTIMATES, estimates.toList()),
                TableLayout.summary(TableLayout.LEVELS, levels.toList()),
                TableLayout.appended(TableLayout.RUNNING, running));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        int arrays = 3;
        if (settings.running() && (wanted.plot() || wanted.tables().contains(TableLayout.RUNNING))) {
            // Three results by window and by point, the transforms of the blocks in hand, and their window variances.
            arrays += 6 + 10 + settings.wavelet().maxLevel(length);
        }
        return (long) arrays * Double.BYTES * length;
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.SKIP;
    }

    @Override
    public boolean prefers(Schema.Column column) {
        return NoiseProperty.read(column).isPresent() || NoiseProperty.isNamedLogVolatility(column);
    }

    @Override
    public void analyse(Series series, Output output) {
        NoiseChoice noise = NoiseChoice.of(settings, series, output);
        MemoryEstimator estimator = settings.estimator(settings.method(), noise.noise());
        MemoryEstimate estimate = estimator.estimate(series.values());
        if (estimate.outcome() == MemoryEstimate.Outcome.TOO_FEW_LEVELS) {
            throw new UnusableSeriesException(
                    "it has %s, and the fit needs at least %,d. Use a longer series, a shorter wavelet or a finer"
                            + " first level.",
                    Messages.count(series.length(), "value"), estimator.minimumLength());
        }
        new Cautions(settings, series, noise, output).about(estimate);
        if (output.wants(ESTIMATES)) {
            addEstimate(estimate, noise, series.length(), output);
        }
        if (output.wants(TableLayout.LEVELS)) {
            addLevels(estimate, output);
        }
        Optional<RunningMemory> running = running(estimator, series, output);
        if (estimate.outcome() == MemoryEstimate.Outcome.FITTED) {
            output.figure(() -> LongMemoryFigure.of(settings, series, estimate, running));
        }
    }

    private void addEstimate(MemoryEstimate estimate, NoiseChoice noise, int length, Output output) {
        Output.Row row = output.addRow(ESTIMATES)
                .set(METHOD, settings.method().id())
                .set(NOISE_SOURCE, noise.source().id())
                .set(
                        NOISE_VARIANCE,
                        noise.noise().isEstimated()
                                ? estimate.noiseVariance()
                                : noise.noise().variance())
                .set(MIN_LEVEL, estimate.minLevel())
                .set(MAX_LEVEL, estimate.maxLevel())
                .set(OBSERVATIONS, length);
        if (estimate.outcome() == MemoryEstimate.Outcome.FITTED) {
            row.setEstimate(D, estimate.d(), estimate.lower(), estimate.upper())
                    .set(STANDARD_ERROR, estimate.standardError())
                    .setEstimate(HURST, estimate.d() + 0.5, estimate.lower() + 0.5, estimate.upper() + 0.5)
                    .set(INNOVATION_VARIANCE, estimate.innovationVariance())
                    .set(FIT_STATISTIC, estimate.fitStatistic())
                    .set(FIT_DEGREES, estimate.fitDegreesOfFreedom())
                    .set(FIT_P_VALUE, estimate.fitPValue())
                    .set(WEAK, estimate.isWeaklyIdentified());
        }
    }

    private void addLevels(MemoryEstimate estimate, Output output) {
        for (int level = estimate.minLevel(); level <= estimate.maxLevel(); level++) {
            Levels.addRow(output, level, estimate.count(level))
                    .setEstimate(
                            VARIANCE,
                            estimate.variance(level),
                            estimate.varianceLower(level),
                            estimate.varianceUpper(level))
                    .set(FITTED, estimate.fittedVariance(level))
                    .set(NOISE_FLOOR, estimate.noiseFloor(level));
        }
    }

    private Optional<RunningMemory> running(MemoryEstimator estimator, Series series, Output output) {
        if (!settings.running() || !output.wants(TableLayout.RUNNING) && !output.wantsFigure()) {
            return Optional.empty();
        }
        int length = series.length();
        int automatic = Math.max(length / WINDOWS_PER_SERIES, Math.min(length / 2, USEFUL_WINDOW));
        int window = settings.window() > 0 ? settings.window() : (int) Math.max(automatic, estimator.minimumLength());
        if (window > length || window < estimator.minimumLength()) {
            output.warn(
                    "a window of %s does not suit it, so the running estimate is missing. Set the window to between"
                            + " %,d and %,d.",
                    Messages.count(window, "row"), estimator.minimumLength(), length);
            return Optional.empty();
        }
        RunningMemory running = estimator.running(series.values(), window, output::progress);
        double[] d = running.d();
        output.put(TableLayout.RUNNING, D, d);
        output.put(TableLayout.RUNNING, Columns.lower(D), running.lower());
        output.put(TableLayout.RUNNING, Columns.upper(D), running.upper());
        long missing = Arrays.stream(d).filter(Double::isNaN).count();
        if (missing > 0) {
            output.warn(
                    "the running estimate is missing in %s, whose windows are constant or hold nothing but noise. A"
                            + " window longer than %s may help.",
                    Messages.count(missing, "row"), Messages.count(window, "row"));
        }
        return Optional.of(running);
    }
}
