package org.wavelets.analysis.series.clean;

import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.series.rows.Points;

/** Warns when the steps across nights, which count as one row like any other, dwarf the rest. */
final class NightCheck {
    /** In the size of the steps, as a root mean square. */
    private static final double DWARFING = 2.5;

    private static final int FEWEST_NIGHTS = 3;

    private NightCheck() {}

    static void check(double[] values, boolean areChanges, Points points, String where, Warner warner) {
        int[] mornings = points.reopenings().toArray();
        if (mornings.length < FEWEST_NIGHTS) {
            return;
        }
        // By day and by night. Returns that the user formed are steps already, but a large one shows in a change too.
        double[] squares = new double[2];
        int[] counts = new int[2];
        int next = 0;
        for (int point = 1; point < values.length; point++) {
            boolean afterMorning = next > 0 && mornings[next - 1] == point - 1;
            int night = next < mornings.length && mornings[next] == point ? 1 : 0;
            next += night;
            double step = areChanges ? values[point] : values[point] - values[point - 1];
            if (!Double.isNaN(step) && (night == 1 || !afterMorning)) {
                squares[night] += step * step;
                counts[night]++;
            }
        }
        double ratio = Math.sqrt(squares[1] / counts[1] / (squares[0] / counts[0]));
        if (counts[1] >= FEWEST_NIGHTS && ratio > DWARFING && Double.isFinite(ratio)) {
            warner.warn(
                    "the %,d overnight changes%s are %.1f times as large as those within a day, so they may rule the"
                            + " results."
                            + " Make each day's first value missing, or analyse the days as groups.",
                    counts[1], where, ratio);
        }
    }
}
