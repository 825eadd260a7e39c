package org.wavelets.analysis.node.longmemory;

import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.RobustEstimate;
import org.wavelets.core.memory.RunningMemory;

/** The results of a method that knows only long memory and noise, checked against the robust estimate. */
final class ClassicReport implements MethodReport {
    private final LongMemorySettings settings;
    private final Series series;
    private final NoiseChoice noise;
    private final MemoryEstimator estimator;
    private final MemoryEstimate estimate;
    private final RobustEstimate robust;

    ClassicReport(LongMemorySettings settings, Series series, NoiseChoice noise) {
        this.settings = settings;
        this.series = series;
        this.noise = noise;
        estimator = settings.estimator(noise.noise());
        estimate = estimator.estimate(series.values());
        robust = settings.robustEstimator(noise).estimate(series.values());
    }

    @Override
    public long minimumLength() {
        return estimator.minimumLength();
    }

    @Override
    public boolean isTooShort() {
        return estimate.outcome() == Outcome.TOO_FEW_LEVELS;
    }

    @Override
    public boolean isFitted() {
        return estimate.outcome() == Outcome.FITTED;
    }

    @Override
    public void caution(Output output) {
        new Cautions(settings, series, noise, output).about(estimate, robust);
    }

    @Override
    public void fill(Output.Row row) {
        row.set(EstimateTables.MIN_LEVEL, estimate.minLevel()).set(EstimateTables.MAX_LEVEL, estimate.maxLevel());
        if (noise.noise().isEstimated()) {
            row.set(EstimateTables.NOISE_VARIANCE, estimate.noiseVariance());
        }
        if (isFitted()) {
            EstimateTables.setMemory(row, estimate.d(), estimate.lower(), estimate.upper(), estimate.lower())
                    .set(EstimateTables.STANDARD_ERROR, estimate.standardError())
                    .set(EstimateTables.INNOVATION_VARIANCE, estimate.innovationVariance())
                    .set(EstimateTables.FIT_STATISTIC, estimate.fitStatistic())
                    .set(EstimateTables.FIT_DEGREES, estimate.fitDegreesOfFreedom())
                    .set(EstimateTables.FIT_P_VALUE, estimate.fitPValue())
                    .set(EstimateTables.WEAK, estimate.isWeaklyIdentified())
                    .set(EstimateTables.LONG_MEMORY, estimate.lower() > 0 && robust.hasLongMemory())
                    .set(EstimateTables.SUMMARY, summary());
        }
    }

    private String summary() {
        return Messages.format(
                "The %s method gives d = %s%s.%s",
                settings.method().id(),
                Finding.withInterval(estimate.d(), estimate.lower(), estimate.upper()),
                estimate.fitPValue() < Cautions.POOR_FIT ? ", and fits poorly" : "",
                robust.outcome() == Outcome.FITTED
                        ? " By the robust method: " + new Finding(robust, series.timeline()).summary()
                        : "");
    }

    @Override
    public void addLevels(Output output) {
        for (int level = estimate.minLevel(); level <= estimate.maxLevel(); level++) {
            Levels.addRow(output, level, estimate.count(level))
                    .setEstimate(
                            EstimateTables.VARIANCE,
                            estimate.variance(level),
                            estimate.varianceLower(level),
                            estimate.varianceUpper(level))
                    .set(EstimateTables.FITTED, estimate.fittedVariance(level))
                    .set(EstimateTables.NOISE_FLOOR, estimate.noiseFloor(level));
        }
    }

    @Override
    public RunningMemory running(int window, Output output) {
        return settings.causal()
                ? estimator.trailing(series.values(), window, output::progress)
                : estimator.running(series.values(), window, output::progress);
    }

    @Override
    public Figure figure(Optional<RunningMemory> running) {
        return LongMemoryFigure.of(series, summary(), LongMemoryFigure.variances(series, estimate), running);
    }
}
