package org.wavelets.core.continuous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.wavelets.core.continuous.patch.Clearance;
import org.wavelets.core.continuous.patch.EvidenceGrid;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.continuous.patch.NullLaw;
import org.wavelets.core.continuous.patch.Region;
import org.wavelets.core.continuous.patch.RegionSearch;
import org.wavelets.core.continuous.patch.RegionSearch.Found;
import org.wavelets.core.kernel.Confidence;

/**
 * What is significant in a picture as a whole. Neighbouring cells of high evidence form regions, and a region's mass is
 * compared with the heaviest that noise has in a picture of this size. Nothing is random, and the voices that are shown
 * do not matter. It keeps 64 bytes for each row. Instances are immutable.
 */
public final class Significance {
    /** The fewest rows that a series needs. */
    public static final int FEWEST_VALUES = 16;

    /** An outline takes a line's value from so many cells away, and a quarter period, to reach the edge of the cone. */
    private static final int CARRIED_CELLS = 2;

    private final NullLaw law;
    private final List<Line> lines;
    private final Clearance clearance;
    private final List<Patch> patches;
    private final double logRange;

    Significance(EvidenceGrid grid, List<Found> found, Clearance clearance, Periods periods) {
        this.clearance = clearance;
        law = grid.law();
        lines = grid.showing(found.stream().map(Found::region).toList());
        patches = found.stream()
                .map(one -> patch(one, periods))
                .sorted(Comparator.comparingInt(Patch::start).thenComparingDouble(Patch::minPeriod))
                .toList();
        double longest = Math.min(periods.longest(), Periods.longestClear(clearance.length() / 2.0));
        logRange = Math.max(0, Math.log(longest / Math.max(periods.shortest(), shortestTested())));
    }

    static RegionSearch search(Periods periods, double confidence) {
        return new RegionSearch(periods.shortest(), periods.longest(), 1 - Confidence.checked(confidence));
    }

    private Patch patch(Found found, Periods periods) {
        Region region = found.region();
        double shortest = Math.max(region.shortest(), Math.max(periods.shortest(), shortestTested()));
        double longest = Math.max(shortest, Math.min(region.longest(), periods.longest()));
        int start = clearance.length() - 1;
        int end = 0;
        for (Region.Run run : region.runs()) {
            Line line = lines.get(run.line());
            start = Math.min(start, line.firstRow(run.from()));
            end = Math.max(end, Math.min(clearance.length(), line.firstRow(run.to())) - 1);
        }
        double peakPeriod = Math.max(shortest, Math.min(longest, found.crest().period()));
        return new Patch(start, end, shortest, longest, found.crest().row(), peakPeriod, found.pValue());
    }

    /** {@return the significant regions, by their start} */
    public List<Patch> patches() {
        return patches;
    }

    /** {@return the shortest period that was tested, which is long for a pair of rare events; infinite if none was} */
    public double shortestTested() {
        return lines.isEmpty() ? Double.POSITIVE_INFINITY : lines.get(0).period();
    }

    /**
     * Tests one period over the whole series: for a cycle, or for a link with a steady phase.
     *
     * @param period the period
     * @return the chance that noise has as much evidence at any of the periods; NaN if no cell there was tested
     */
    public double pValue(double period) {
        double place = EvidenceGrid.place(lines, period);
        if (Double.isNaN(place)) {
            return Double.NaN;
        }
        double below = line(Math.floor(place)).score();
        double above = line(Math.ceil(place)).score();
        double between = Double.isNaN(below + above) ? line(place).score() : below + place % 1 * (above - below);
        return law.periodChance(between, logRange);
    }

    /**
     * Gives the rows that are clear of the ends, and of every gap of at least three rows and half a period.
     *
     * @param period the period
     * @return a new set
     */
    public BitSet clearRows(double period) {
        BitSet rows = new BitSet();
        for (Clearance.Span span : clearance.unbroken(period)) {
            Clearance.Span clear = span.clearAt(period);
            rows.set(clear.first(), Math.max(clear.first(), clear.last() + 1));
        }
        return rows;
    }

    /**
     * Gives the clear rows that lie in a patch.
     *
     * @param period the period
     * @return a new set
     */
    public BitSet patchRows(double period) {
        BitSet rows = new BitSet();
        double place = EvidenceGrid.place(lines, period);
        if (!Double.isNaN(place)) {
            Line line = line(place);
            for (int i = 0; i < line.cells().length; i++) {
                if (line.cells()[i] > 0) {
                    rows.set(line.firstRow(i), line.firstRow(i + 1));
                }
            }
        }
        rows.and(clearRows(period));
        return rows;
    }

    /**
     * Gives a surface whose contour at 0 outlines the patches.
     *
     * @param period the period
     * @param columns as for {@link Slice#shrunk}
     * @return for each column a value that is positive if it holds part of a patch; NaN far from any tested cell
     */
    public double[] outline(double period, int columns) {
        double place = EvidenceGrid.place(lines, period);
        double[] heights = new double[columns];
        if (Double.isNaN(place)) {
            Arrays.fill(heights, Double.NaN);
            return heights;
        }
        for (int column = 0; column < columns; column++) {
            int from = firstRow(column, columns, clearance.length());
            int to = firstRow(column + 1, columns, clearance.length());
            double below = highest(line(Math.floor(place)), from, to);
            double height = below + place % 1 * (highest(line(Math.ceil(place)), from, to) - below);
            double toEnd = Math.min(to - 1, clearance.length() - 1 - from);
            heights[column] = Math.min(height, Periods.longestClear(toEnd) / period - 1);
        }
        return heights;
    }

    static int firstRow(int column, int columns, int length) {
        return (int) ((long) column * length / columns);
    }

    private Line line(double place) {
        return lines.get((int) Math.round(place));
    }

    private static double highest(Line line, int from, int to) {
        float[] cells = line.cells();
        double middle = Math.min(cells.length - 1, (from + to - 1) / 2.0 / line.step());
        double highest = cells[(int) middle] + middle % 1 * (cells[(int) Math.ceil(middle)] - cells[(int) middle]);
        for (int i = (from + line.step() - 1) / line.step(); i * line.step() < to; i++) {
            highest = cells[i] > highest || Double.isNaN(highest) ? cells[i] : highest;
        }
        int reach = CARRIED_CELLS + (int) (line.period() / 4 / line.step());
        for (int away = 0; Double.isNaN(highest) && away <= reach; away++) {
            float before = cells[Math.max(0, (int) middle - away)];
            highest = Float.isNaN(before) ? cells[Math.min(cells.length - 1, (int) middle + away)] : before;
        }
        return highest;
    }
}
