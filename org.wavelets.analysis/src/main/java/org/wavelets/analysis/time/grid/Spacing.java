package org.wavelets.analysis.time.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavelets.analysis.time.CalendarUnit;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.Times;

/** The usual step between the first times of a series, in seconds. Numbers of no known unit count one day a step. */
final class Spacing {
    static final double DAY = CalendarUnit.DAY.seconds();

    private static final int SAMPLED_STEPS = 1001;

    /** Wide enough for months, month ends that move off weekends, weeks with a holiday, and rounded decimal years. */
    private static final double TOLERANCE = 0.17;

    /** On a grid, at least this share of the steps are whole multiples of the usual one. */
    private static final double LEAST_SHARE_ON_GRID = 0.7;

    private static final double FIRST_YEAR = 1500;
    private static final double LAST_YEAR = 2200;

    private final double[] times;
    private final int[] rows;
    private final boolean dated;
    private final boolean inSeconds;
    private final boolean regular;
    private final boolean jitters;
    private final double scale;
    private final double step;

    /** Measures so many of the rows, which are in time order. There are at least two. */
    Spacing(Times column, int[] rows, int count) {
        times = column.values();
        this.rows = rows;
        dated = column.kind() != TimeKind.NUMBER;
        double[] inOrder = sampleSteps(count - 1);
        double[] sample = inOrder.clone();
        Arrays.sort(sample);
        double median = sample[(sample.length - 1) / 2];
        double quartile = sample[(sample.length - 1) / 4];
        double usual = median > 1.5 * quartile && isWhole(median / quartile) ? quartile : median;
        boolean even = Arrays.stream(sample).allMatch(length -> isWhole(length / median));
        OptionalDouble steady = even ? OptionalDouble.empty() : SteadyClock.stepOf(inOrder, median);
        jitters = steady.isPresent();
        regular = jitters
                || Arrays.stream(sample)
                                .filter(length -> isWhole(length / usual))
                                .count()
                        >= LEAST_SHARE_ON_GRID * sample.length;
        double mean = steady.orElseGet(() -> tidy(
                Arrays.stream(sample)
                        .filter(length -> Math.abs(length / usual - 1) <= TOLERANCE)
                        .average()
                        .orElse(usual),
                usual));
        Optional<CalendarUnit> unit =
                dated ? Optional.of(CalendarUnit.SECOND) : column.unit().or(() -> decimalYears(mean));
        inSeconds = unit.isPresent();
        scale = unit.map(CalendarUnit::seconds).orElse(DAY / mean);
        double seconds = mean * scale;
        step = Math.abs(seconds / DAY - 1) < 0.02 ? DAY : seconds;
    }

    /** Whether a number of steps is about whole. */
    static boolean isWhole(double steps) {
        return steps > 0.5 && Math.abs(steps - Math.rint(steps)) <= TOLERANCE;
    }

    /** Whether a number of steps is the usual one. */
    boolean isOneStep(double steps) {
        return SteadyClock.isOneStep(steps) && (jitters || isWhole(steps));
    }

    double step() {
        return step;
    }

    /** The usual step in the column's own numbers. */
    double ownStep() {
        return step / scale;
    }

    /** Whether the times are dates, so that they have hours and weekdays. */
    boolean isDated() {
        return dated;
    }

    /** Whether the step is a real length of time. */
    boolean isInSeconds() {
        return inSeconds;
    }

    /** Whether the times lie on a grid. */
    boolean isRegular() {
        return regular;
    }

    double at(int point) {
        return times[rows[point]] * scale;
    }

    /** The number of usual steps from the point before. */
    double stepsTo(int point) {
        return lengthTo(point) * scale / step;
    }

    /** Times in order stand still or go back only where the clocks do. */
    private double lengthTo(int point) {
        double length = times[rows[point]] - times[rows[point - 1]];
        return length > 0 ? length : length + ClockChanges.HOUR;
    }

    private double[] sampleSteps(int steps) {
        double[] sample = new double[Math.min(steps, SAMPLED_STEPS)];
        // Runs of neighbouring steps, since a fixed stride could land on every weekend.
        int runs = sample.length == steps ? 1 : 7;
        int runLength = sample.length / runs;
        Arrays.setAll(sample, i -> lengthTo(1 + i / runLength * (steps / runs) + i % runLength));
        return sample;
    }

    /** Removes the errors of jitter and rounding from a mean step. */
    private static double tidy(double mean, double median) {
        if (median == Math.rint(median) && Math.abs(mean / median - 1) < 0.002) {
            return median;
        }
        double round = Double.isFinite(mean) ? new BigDecimal(mean, new MathContext(3)).doubleValue() : mean;
        return Math.abs(round / mean - 1) < 2e-4 ? round : mean;
    }

    /** Numbers like years, in steps of a quarter, a month, a week or a day. */
    private Optional<CalendarUnit> decimalYears(double usual) {
        boolean part = Arrays.stream(CalendarUnit.values(), CalendarUnit.QUARTER.ordinal(), CalendarUnit.HOUR.ordinal())
                .anyMatch(unit -> Math.abs(usual * CalendarUnit.YEAR.seconds() / unit.seconds() - 1) < 0.02);
        double first = times[rows[0]];
        return part && first >= FIRST_YEAR && first < LAST_YEAR ? Optional.of(CalendarUnit.YEAR) : Optional.empty();
    }
}
