package org.wavelets.core.continuous.patch;

import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.continuous.patch.Region.Run;

/**
 * Where a region is strongest.
 *
 * @param row the row of the highest evidence at that period
 * @param period the period with the most evidence over all its rows, which is far steadier than one cell's
 */
public record Crest(int row, double period) {
    /** {@return the crest, whose period is the top of the parabola through the logarithms of three lines' sums} */
    public static Crest of(Region region) {
        double[] sums = region.lineSums();
        int line = region.lowestLine();
        for (int other = line; other < sums.length; other++) {
            line = sums[other] > sums[line] ? other : line;
        }
        Line best = region.grid().lines().get(line);
        int top = -1;
        for (Run run : region.inLines(line, line).runs()) {
            for (int index = run.from(); index < run.to(); index++) {
                top = top < 0 || best.cells()[index] > best.cells()[top] ? index : top;
            }
        }
        double shift = 0;
        if (line > region.lowestLine() && line < region.highestLine()) {
            double below = StrictMath.log(sums[line - 1] / sums[line]);
            double above = StrictMath.log(sums[line + 1] / sums[line]);
            shift = (below - above) / (2 * (below + above));
        }
        double factor = Double.isNaN(shift) ? 1 : StrictMath.exp(shift * EvidenceGrid.LOG_STEP);
        return new Crest(top * best.step(), best.period() * factor);
    }
}
