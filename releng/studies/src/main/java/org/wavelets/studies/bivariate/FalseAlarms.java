package org.wavelets.studies.bivariate;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.RunningPlan;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.core.transform.Boundary;

/** How often independent series pass the 5% thresholds. */
final class FalseAlarms {
    private static final int LEVELS = 4;
    private static final int SHORT = 202;
    private static final int BIASED_LEVELS = 6;
    private static final int BURN_IN = 300;

    /** An autoregression of order two, with a drift. */
    private record Process(String name, double first, double second, double drift) {
        double[] sample(int length, int path) {
            double[] values = FractionalProcess.of(BURN_IN + length, 0, 1, 0)
                    .sample(Trials.SEED, path)
                    .values();
            for (int t = 2; t < values.length; t++) {
                values[t] += drift + first * values[t - 1] + second * values[t - 2];
            }
            return Arrays.copyOfRange(values, BURN_IN, values.length);
        }
    }

    private FalseAlarms() {}

    static void write(int paths) {
        Trials.paragraph("False alarms in percent over " + paths + " pairs, at levels 1 / 2 / 3 / 4.");
        Trials.header("both series", "N", "`Significant`", "`Running threshold`, middle row", "`Peak p-value` < 0.05");
        List<Process> processes = List.of(
                new Process("white noise", 0, 0, 0),
                new Process("AR(1), 0.8", 0.8, 0, 0),
                new Process("random walk with drift", 1, 0, 1),
                new Process("AR(2), sharp 12-row cycle", 2 * 0.95 * Math.cos(Math.PI / 6), -0.95 * 0.95, 0));
        for (Process process : processes) {
            for (int length : new int[] {SHORT, 1024}) {
                double[] rates = Trials.mean(
                        paths, path -> alarms(process.sample(length, 2 * path), process.sample(length, 2 * path + 1)));
                Trials.row(
                        process.name(),
                        length,
                        Trials.joined("%.1f", 100, rates, 0, LEVELS),
                        Trials.joined("%.1f", 100, rates, LEVELS, LEVELS),
                        Trials.joined("%.1f", 100, rates, 2 * LEVELS, LEVELS));
            }
        }
        printBiased(processes, paths);
    }

    private static void printBiased(List<Process> processes, int paths) {
        Trials.paragraph(
                "`Significant` for biased estimates of " + SHORT + " points, at levels 1 to " + BIASED_LEVELS + ".");
        Trials.header("both series", "`reflect`", "`periodic`");
        for (Process process : processes) {
            Trials.row(
                    process.name(),
                    biasedRates(process, Boundary.REFLECT, paths),
                    biasedRates(process, Boundary.PERIODIC, paths));
        }
    }

    private static String biasedRates(Process process, Boundary boundary, int paths) {
        double[] rates = Trials.mean(paths, path -> Trials.HILBERT
                .biased(process.sample(SHORT, 2 * path), process.sample(SHORT, 2 * path + 1), BIASED_LEVELS, boundary)
                .levels()
                .stream()
                .mapToDouble(FalseAlarms::significant)
                .toArray());
        return Trials.joined("%.1f", 100, rates, 0, BIASED_LEVELS);
    }

    private static double significant(CoherenceLevel level) {
        return Trials.indicator(level.coherence().value() > level.threshold(level.count()));
    }

    private static double[] alarms(double[] series, double[] reference) {
        double[] alarms = new double[3 * LEVELS];
        List<CoherenceLevel> levels =
                Trials.HILBERT.unbiased(series, reference, LEVELS).levels();
        for (CoherenceLevel level : levels) {
            alarms[level.level() - 1] = significant(level);
        }
        Trials.HILBERT.running(
                series, reference, RunningPlan.of(LEVELS, FalseAlarms::window, Boundary.REFLECT), running -> {
                    int j = running.level();
                    double threshold = levels.get(j - 1).threshold(window(j));
                    alarms[LEVELS + j - 1] = Trials.indicator(running.coherence()[series.length / 2] > threshold);
                });
        for (CorrelationLevel level : Trials.REAL.unbiased(series, reference, LEVELS, j -> 16)) {
            alarms[2 * LEVELS + level.level() - 1] =
                    Trials.indicator(level.lags().peak().pValue() < 0.05);
        }
        return alarms;
    }

    private static int window(int level) {
        return Math.max(32, 8 << level);
    }
}
