package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.wavelets.core.monitor.evidence.NormalErrors;

/** What is normal for a series, fitted to a stretch of it. It then forecasts the rows that follow, one by one. */
public final class Normal {
    /** A short stretch borrows the rows before it, across alerts, until the pattern rests on so many cycles. */
    private static final int PATTERN_CYCLES = 5;

    /** Fewer values than this, beside those of phases seen only once, leave the seasons unusable. */
    private static final int LEAST_VALUES = 20;

    /** The squared t statistic up to which a slope is taken for chance. */
    private static final double SLOPE_DOUBT = 2;

    /** The same where a false slope does harm: if it must serve for ever, or would put repeated values in order. */
    private static final double STRICT_SLOPE_DOUBT = 15;

    private static final double MANY_REPEATS = 0.1;

    /** In deviations. Finer differences would make the ranks of a repeated value follow the fitted line's errors. */
    private static final double LEAST_TOLERANCE = 0.03;

    /** The share of fitted numbers among the values is taken as at most this, which is its size at 1.5 cycles. */
    private static final double MOST_FITTED = 0.6;

    /** Where it is used, a line has about so many times the variance of a mean. */
    private static final double LINE_LEVERAGE = 4;

    /** With fewer independent values than this, a forecast's very form may be wrong, and not only its numbers. */
    private static final double SHAPE_VALUES = 100;

    /** A pattern from few cycles counts so many times its share, as its period may be off as well. */
    private static final double PATTERN_RELIANCE = 5;

    /** As a share of the mean size of the errors. */
    private static final double STILL_PHASE = 0.3;

    private final int from;
    private final int patternFrom;
    private final double longest;
    private final WorkingUnits units;
    private final PhaseMeans pattern;
    private final Course course;
    private final Forecaster forecaster;
    private final double usualError;
    private final PatternDrift drift;
    private final PatternDrift level;
    private final PhaseSpread spread;
    private final Volatility volatility;
    private final double optimism;
    private final double tolerance;
    private final double slopeError;
    private final NormalErrors reference;

    /** What the last error was divided by, for its phase and the recent errors, and the same for the one before. */
    private double divisor = 1;

    private double divisorBefore = 1;

    /** Learns from a stretch of the series. */
    public Normal(double[] series, Lesson lesson) {
        longest = Arrays.stream(lesson.periods()).max().orElse(0);
        from = lesson.from();
        patternFrom = Math.max(0, Math.min(from, lesson.to() - (int) (PATTERN_CYCLES * longest)));
        units = WorkingUnits.of(series, patternFrom, lesson.to());
        double[] values = units.convert(series, patternFrom, lesson.to());
        PhaseMeans seasonal = PhaseMeans.of(levelled(values), lesson.periods());
        pattern = Stretches.count(adjusted(seasonal)) >= LEAST_VALUES ? seasonal : PhaseMeans.of(values, new double[0]);
        double seasonalShare = Math.min(MOST_FITTED, (double) pattern.parameters() / Stretches.count(pattern.rest()));
        double[] adjusted = adjusted(pattern);
        double[] kept = Stretches.withoutSpikes(adjusted);
        boolean strict = lesson.lasting() || Stretches.repeatedShare(values) > MANY_REPEATS;
        Course earlier = lesson.earlier() == null ? null : lesson.earlier().course;
        course = Course.of(kept, earlier, seasonalShare, lesson.restless())
                .withSlopeDoubt(strict ? STRICT_SLOPE_DOUBT : slopeDoubt(kept));
        forecaster = new Forecaster(course, Stretches.count(kept) < Stretches.count(adjusted));
        double[] errors = forecaster.start(course.line().removedFrom(adjusted));
        usualError = Stretches.median(errors);
        Arrays.setAll(errors, t -> errors[t] - usualError);
        drift = PatternDrift.suiting(errors, longest, course.deviation());
        Arrays.setAll(errors, t -> drift.corrected(t, errors[t]));
        level = PatternDrift.ofLevel(lesson.restless() && !course.wanders(), course.deviation());
        Arrays.setAll(errors, t -> level.corrected(0, errors[t]));
        spread = PhaseSpread.of(errors, longest);

        // Errors on the rows that were fitted are smaller than those on new rows.
        double fitted = (course.coefficients().length + 1.0) / course.support() + seasonalShare;
        optimism = Math.sqrt((1 - fitted) / (1 + fitted));
        double unit = Math.min(Stretches.resolution(values, units.rounding()) / 2, 2 * course.deviation());
        double levelError = course.deviation() * Math.max(LEAST_TOLERANCE, 1 / Math.sqrt(Stretches.count(kept)));
        tolerance = Math.max(Math.max(unit, levelError), units.rounding());
        Arrays.setAll(errors, t -> isStill(t, errors[t]) ? Double.NaN : errors[t] / spread.without(t, errors[t]));
        volatility = Volatility.suiting(errors, lesson.earlier() == null ? null : lesson.earlier().volatility);
        Arrays.setAll(errors, t -> volatility.take(errors[t]));
        slopeError = course.slopeError();
        double freedom = (1 - fitted) * (1 - fitted) / (1 + course.persistence());
        double reliance = course.reliance() / course.support()
                + PATTERN_RELIANCE * seasonalShare / Stretches.count(pattern.rest());
        freedom /= 1 + SHAPE_VALUES * reliance / freedom;
        double leverage = LINE_LEVERAGE * (1 + 2 * course.persistence() * course.persistence());
        reference = new NormalErrors(errors, tolerance, freedom, leverage);
    }

    /** {@return the forecast error of the next row, or NaN if it says nothing} Every row must be passed, in order. */
    public double error(int row, double value) {
        double departure = units.convert(value)
                - pattern.at(row - patternFrom)
                - course.line().at(row - from);
        double error = level.corrected(0, drift.corrected(row - from, forecaster.next(departure) - usualError));
        double ofPhase = spread.at(row - from);
        divisorBefore = divisor;
        divisor = ofPhase * volatility.factor();
        return isStill(row - from, error) ? Double.NaN : volatility.take(error / ofPhase) * optimism;
    }

    /** {@return how far the last row's error may be off, by the data's resolution or a line that is carried far} */
    public double tolerance(int row) {
        double beyond = row - from - 3 * course.line().middle();
        return Math.max(tolerance, 3 * slopeError * beyond) / divisor;
    }

    /** {@return the error of the row before the last if it was a lone jump from which the series went on, else 0} */
    public double lastingJump() {
        return forecaster.lastingJump() / divisorBefore * optimism;
    }

    /** {@return the errors of the stretch itself} */
    public NormalErrors reference() {
        return reference;
    }

    /** {@return the standard deviation of the last row's error, in the series' own units} */
    public double deviation() {
        return reference.scale() * units.size() * divisor / optimism;
    }

    /** {@return whether the stretch lay around one level, without a slope or much memory} */
    public boolean isLevel() {
        return course.isLevel();
    }

    /** {@return the autoregression's coefficients, newest lag first; not a copy} */
    public double[] coefficients() {
        return course.coefficients();
    }

    /** Under heavy tails the line's error is large beside the bulk of the values, and would disturb their ranks. */
    private static double slopeDoubt(double[] values) {
        double tails = Stretches.count(values)
                / Stretches.effectiveCount(FittedLine.through(values).removedFrom(values));
        return Math.min(STRICT_SLOPE_DOUBT, SLOPE_DOUBT * tails * tails);
    }

    /** Closes a step between the borrowed rows and the stretch, which would leak into the pattern. */
    private double[] levelled(double[] values) {
        int start = from - patternFrom;
        int lag = (int) Math.round(longest);
        if (start < 2 * lag || lag == 0) {
            return values;
        }
        double[] rises = new double[Math.min(values.length, start + lag) - lag];
        Arrays.setAll(rises, t -> values[t + lag] - values[t]);
        double[] before = Arrays.copyOf(rises, start - lag);
        double step = Stretches.median(Arrays.copyOfRange(rises, start - lag, rises.length)) - Stretches.median(before);
        if (Math.abs(step) <= Stretches.scale(before)) {
            return values;
        }
        double[] levelled = new double[values.length];
        Arrays.setAll(levelled, t -> t < start ? values[t] + step : values[t]);
        return levelled;
    }

    /** A phase that stands still, as a shop's sales do at night, says nothing about the others until it moves. */
    private boolean isStill(int offset, double error) {
        return spread.at(offset) < STILL_PHASE && Math.abs(error) <= tolerance;
    }

    private double[] adjusted(PhaseMeans seasons) {
        return Arrays.copyOfRange(seasons.rest(), from - patternFrom, seasons.rest().length);
    }
}
