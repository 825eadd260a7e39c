package org.wavelets.core.continuous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.wavelets.core.continuous.patch.Clearance;
import org.wavelets.core.continuous.patch.EvidenceGrid;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.continuous.patch.RegionSearch;
import org.wavelets.core.continuous.patch.RegionSearch.Region;
import org.wavelets.core.kernel.Confidence;

/**
 * What is significant in a picture as a whole. Neighbouring cells of high evidence form regions, and a region's mass is
 * compared with the heaviest that noise has in a picture of this size. Nothing is random, and the voices that are shown
 * do not matter. It keeps 64 bytes for each row. Instances are immutable.
 */
public final class Significance {
    /** The fewest rows that a series needs. */
    public static final int FEWEST_VALUES = 16;

    private final EvidenceGrid grid;
    private final Clearance clearance;
    private final List<Patch> patches;
    private final double logRange;

    Significance(EvidenceGrid grid, Clearance clearance, Periods periods, double confidence) {
        this.grid = grid;
        this.clearance = clearance;
        patches =
                RegionSearch.run(grid, periods.shortest(), periods.longest(), 1 - Confidence.checked(confidence))
                        .stream()
                        .map(region -> patch(region, periods))
                        .sorted(Comparator.comparingInt(Patch::start).thenComparingDouble(Patch::minPeriod))
                        .toList();
        double longest = Math.min(periods.longest(), Periods.longestClear(clearance.length() / 2.0));
        logRange = Math.max(0, Math.log(longest / Math.max(periods.shortest(), shortestTested())));
    }

    private Patch patch(Region region, Periods periods) {
        double shortest = Math.max(region.shortest(), Math.max(periods.shortest(), shortestTested()));
        double longest = Math.max(shortest, Math.min(region.longest(), periods.longest()));
        return new Patch(
                Math.max(0, region.firstRow()),
                Math.min(clearance.length() - 1, region.lastRow()),
                shortest,
                longest,
                region.peakRow(),
                Math.max(shortest, Math.min(longest, region.peakPeriod())),
                region.pValue());
    }

    /** {@return the significant regions, by their start} */
    public List<Patch> patches() {
        return patches;
    }

    /** {@return the shortest period that was tested, which is long for a pair of rare events; infinite if none was} */
    public double shortestTested() {
        return grid.lines().isEmpty()
                ? Double.POSITIVE_INFINITY
                : grid.lines().get(0).period();
    }

    /**
     * Tests one period over the whole series: for a cycle, or for a link with a steady phase.
     *
     * @param period the period
     * @return the chance that noise has as much evidence at any of the periods; NaN if no cell there was tested
     */
    public double pValue(double period) {
        double place = grid.place(period);
        if (Double.isNaN(place)) {
            return Double.NaN;
        }
        double below = line(Math.floor(place)).score();
        double above = line(Math.ceil(place)).score();
        double between = Double.isNaN(below + above) ? line(place).score() : below + place % 1 * (above - below);
        return grid.law().periodChance(between, logRange);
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
        double place = grid.place(period);
        if (!Double.isNaN(place)) {
            Line line = line(place);
            for (int i = 0; i < line.cells().length; i++) {
                if (line.cells()[i] > 0) {
                    rows.set(Math.max(0, i * line.step() - line.step() / 2), i * line.step() + (line.step() + 1) / 2);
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
     * @return for each column a value that is positive if it holds part of a patch, and NaN if it was not tested
     */
    public double[] outline(double period, int columns) {
        double place = grid.place(period);
        double[] heights = new double[columns];
        if (Double.isNaN(place)) {
            Arrays.fill(heights, Double.NaN);
            return heights;
        }
        for (int column = 0; column < columns; column++) {
            int from = firstRow(column, columns, clearance.length());
            int to = firstRow(column + 1, columns, clearance.length());
            double below = highest(line(Math.floor(place)), from, to);
            heights[column] = below + place % 1 * (highest(line(Math.ceil(place)), from, to) - below);
        }
        return heights;
    }

    static int firstRow(int column, int columns, int length) {
        return (int) ((long) column * length / columns);
    }

    private Line line(double place) {
        return grid.lines().get((int) Math.round(place));
    }

    private static double highest(Line line, int from, int to) {
        float[] cells = line.cells();
        double middle = Math.min(cells.length - 1, (from + to - 1) / 2.0 / line.step());
        double highest = cells[(int) middle] + middle % 1 * (cells[(int) Math.ceil(middle)] - cells[(int) middle]);
        for (int i = (from + line.step() - 1) / line.step(); i * line.step() < to; i++) {
            highest = cells[i] > highest ? cells[i] : highest;
        }
        return highest;
    }
}
