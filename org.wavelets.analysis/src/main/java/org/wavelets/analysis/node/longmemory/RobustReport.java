package org.wavelets.analysis.node.longmemory;

import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.RobustEstimate;
import org.wavelets.core.memory.RobustEstimate.Band;
import org.wavelets.core.memory.RobustMemory;
import org.wavelets.core.memory.RunningMemory;

/** The robust method's results for one series. */
final class RobustReport implements MethodReport {
    /** A standard error above this leaves it open whether memory is slight or strong. */
    private static final double WEAK_STANDARD_ERROR = 0.1;

    /** The range of d ends at −1. */
    private static final double NEAR_LOWEST_D = -0.9;

    private final LongMemorySettings settings;
    private final Series series;
    private final NoiseChoice noise;
    private final RobustMemory estimator;
    private final RobustEstimate estimate;
    private final List<Band> levels;

    RobustReport(LongMemorySettings settings, Series series, NoiseChoice noise) {
        this.settings = settings;
        this.series = series;
        this.noise = noise;
        estimator = settings.robustEstimator(noise).withLevels(settings.minLevel(), settings.maxLevel());
        estimate = estimator.estimate(series.observed());
        levels = estimate.levels();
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
        if (!isFitted()) {
            output.warn("d is missing, because the series is constant, or holds nothing but cycles, steps and a trend."
                    + " Check the column.");
            return;
        }
        Cautions.aboutLevels(settings, series, maxLevel(), output);
        if (estimate.fitPValue() < Cautions.POOR_FIT) {
            output.warn(
                    "no model fits it well (p < 0.001), so d may be further off than its interval says. %s",
                    settings.minLevel() == Levels.AUTOMATIC
                            ? "Look at the plot, and analyse stretches that differ one by one."
                            : "Set the finest level to automatic.");
        } else if (estimate.fitDegreesOfFreedom() == 0) {
            output.note("the goodness of fit is missing, because there are no more bands than parameters.");
        }
        if (estimate.d() < NEAR_LOWEST_D) {
            output.note("d is near -1, the least that can be measured. The series may be the changes of one that"
                    + " needed no differencing.");
        }
    }

    @Override
    public void fill(Output.Row row) {
        if (!isFitted()) {
            return;
        }
        EstimateTables.setMemory(row, estimate.d(), estimate.lower(), estimate.upper(), estimate.lowerIfNonStationary())
                .set(EstimateTables.STANDARD_ERROR, estimate.standardError())
                .set(EstimateTables.INNOVATION_VARIANCE, estimate.innovationVariance())
                .set(EstimateTables.MIN_LEVEL, minLevel())
                .set(EstimateTables.MAX_LEVEL, maxLevel())
                .set(EstimateTables.FIT_STATISTIC, estimate.fitStatistic())
                .set(EstimateTables.FIT_DEGREES, estimate.fitDegreesOfFreedom())
                .set(EstimateTables.FIT_P_VALUE, estimate.fitPValue())
                .set(EstimateTables.WEAK, estimate.standardError() > WEAK_STANDARD_ERROR)
                .set(EstimateTables.LONG_MEMORY, estimate.hasLongMemory())
                .set(EstimateTables.SUMMARY, summary());
        if (estimate.isNoiseEstimated()) {
            row.set(EstimateTables.NOISE_SOURCE, NoiseSource.ESTIMATE.id())
                    .set(EstimateTables.NOISE_VARIANCE, noiseVariance());
        }
    }

    private String summary() {
        String summary = new Finding(estimate, series.timeline()).summary();
        if (minLevel() == 1) {
            return summary;
        }
        return Messages.format(
                "%s Only %s were fitted.",
                summary, series.timeline().units().periods(Math.scalb(1.0, minLevel()), 2.0 * series.length()));
    }

    @Override
    public void addLevels(Output output) {
        for (Band level : levels) {
            double share = level.share();
            Levels.addRow(output, level.level(), level.coefficients())
                    .setEstimate(
                            EstimateTables.VARIANCE,
                            share * level.observed(),
                            share * level.lower(),
                            share * level.upper())
                    .set(EstimateTables.FITTED, share * level.fitted())
                    .set(EstimateTables.NOISE_FLOOR, share * noiseVariance());
        }
    }

    @Override
    public RunningMemory running(int window, Output output) {
        return settings.causal()
                ? estimator.trailing(series.observed(), window, output::progress)
                : estimator.running(series.observed(), window, output::progress);
    }

    @Override
    public Figure figure(Optional<RunningMemory> running) {
        return LongMemoryFigure.of(series, summary(), LongMemoryFigure.spectrum(series, estimate), running);
    }

    /** A known variance is reported to the last digit. */
    private double noiseVariance() {
        return estimate.isNoiseEstimated()
                ? estimate.noiseVariance()
                : noise.noise().variance();
    }

    private int minLevel() {
        return levels.get(0).level();
    }

    private int maxLevel() {
        return levels.get(levels.size() - 1).level();
    }
}
