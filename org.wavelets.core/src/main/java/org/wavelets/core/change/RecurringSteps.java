package org.wavelets.core.change;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.change.model.SeasonPeriods;

/**
 * Steps up and down that come again in each cycle of the calendar, as weekends do in two weeks of hours. Two cycles are
 * too few to fit a season without its taking up any true step, so these stay in the trend, and are only not reported.
 *
 * @param period that of the calendar, or NaN if no steps recur
 */
record RecurringSteps(double period, List<Shock> steps) {
    /** Rows that are a period apart to within this share of it, and a row, lie at the same phase. */
    private static final double SAME_PHASE = 0.03;

    /** Steps whose sizes are within this factor are alike. */
    private static final double ALIKE = 2.5;

    /** With more cycles than this the search for seasons has had its say. */
    private static final int FEW_CYCLES = 4;

    static RecurringSteps of(Explanation explanation, SeasonPeriods periods, int minSegment) {
        double[] levels = explanation.trend().levels();
        List<Shock> all = explanation.trend().shocks().stream()
                .filter(shock -> shock.step() > 0)
                .toList();
        for (double period : periods.certain() ? new double[0] : periods.periods()) {
            double cycles = levels.length / period;
            if (cycles < 2 - SAME_PHASE
                    || cycles > FEW_CYCLES
                    || explanation.seasons().found().stream().anyMatch(season -> season.period() == period)) {
                continue;
            }
            List<Shock> steps = all.stream()
                    .filter(step -> repeats(step, period, levels.length, minSegment)
                            .allMatch(row -> all.stream()
                                    .anyMatch(other -> Math.abs(other.row() - row) <= 1 + SAME_PHASE * period
                                            && alike(size(step, levels), size(other, levels)))))
                    .toList();
            // Steps one way only, such as a yearly rise in price, add up and are changes.
            if (steps.size() > 2
                    && steps.stream().anyMatch(step -> size(step, levels) > 0)
                    && steps.stream().anyMatch(step -> size(step, levels) < 0)) {
                return new RecurringSteps(period, steps);
            }
        }
        return new RecurringSteps(Double.NaN, List.of());
    }

    /** {@return the periods with this one among them, if it has steps} */
    double[] among(double[] periods) {
        double[] more = Arrays.copyOf(periods, periods.length + 1);
        more[periods.length] = period;
        return Arrays.stream(more).filter(Double::isFinite).sorted().toArray();
    }

    /** The rows at a step's phase that are far enough from the ends for a step to show. */
    private static IntStream repeats(Shock step, double period, int length, int minSegment) {
        double margin = minSegment + SAME_PHASE * period;
        return IntStream.rangeClosed(-FEW_CYCLES, FEW_CYCLES)
                .map(cycle -> (int) Math.round(step.row() + cycle * period))
                .filter(row -> row > margin && row < length - margin);
    }

    private static double size(Shock step, double[] levels) {
        return levels[step.row()] - levels[step.row() - 1];
    }

    private static boolean alike(double size, double other) {
        return size / other > 1 / ALIKE && size / other < ALIKE;
    }
}
