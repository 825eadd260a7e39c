package org.wavelets.analysis.node.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavelets.analysis.run.Output;
import org.wavelets.core.continuous.Significance;

/** Which periods are significant over the whole series, and the peak that each of those belongs to. */
public final class PeriodVerdicts {
    private final double[] periods;
    private final double[] pValues;
    private final double[] heights;
    private final MapSettings settings;

    /** Takes the heights by which peaks are told, such as the power above its background. */
    public PeriodVerdicts(double[] periods, double[] heights, Significance significance, MapSettings settings) {
        this.periods = periods;
        this.heights = heights;
        this.settings = settings;
        pValues = Arrays.stream(periods).map(significance::pValue).toArray();
    }

    public boolean isTested(int index) {
        return !Double.isNaN(pValues[index]);
    }

    public boolean isSignificant(int index) {
        return index >= 0 && index < periods.length && settings.rejects(pValues[index]);
    }

    /** The peak that is reached by climbing from a significant period over significant ones. */
    public int peakOf(int index) {
        int peak = index;
        for (int direction = -1; direction <= 1; direction += 2) {
            while (isSignificant(peak + direction) && heights[peak + direction] > heights[peak]) {
                peak += direction;
            }
        }
        return peak;
    }

    /** The significant peaks, by ascending period. */
    public IntStream peaks() {
        return IntStream.range(0, periods.length).filter(this::isPeak);
    }

    /** A peak's period between those that are shown: the top of the parabola through three heights' logarithms. */
    public double exactPeriod(int peak) {
        if (peak == 0 || peak == periods.length - 1) {
            return periods[peak];
        }
        double below = Math.log(heights[peak - 1] / heights[peak]);
        double above = Math.log(heights[peak + 1] / heights[peak]);
        double shift = (below - above) / (2 * (below + above));
        return periods[peak] * (Math.abs(shift) <= 0.5 ? Math.pow(2, shift / settings.voices()) : 1);
    }

    /** Adds a period's row, with the common cells filled. */
    public Output.Row addRow(Output output, int index) {
        return output.addRow(MapTables.PERIODS)
                .set(MapTables.PERIOD, periods[index])
                .set(MapTables.SIGNIFICANT, isSignificant(index))
                .set(MapTables.P_VALUE, pValues[index])
                .set(MapTables.PEAK, isPeak(index));
    }

    /** Says why p-values are missing, if any is. */
    public void noteUntested(Output output) {
        long untested = Arrays.stream(pValues).filter(Double::isNaN).count();
        if (untested > 0) {
            output.note(
                    "%d of the %d periods were not tested, since they are too short for these data, or nowhere clear"
                            + " of the ends and gaps.",
                    untested, periods.length);
        }
    }

    private boolean isPeak(int index) {
        return isSignificant(index) && peakOf(index) == index;
    }
}
