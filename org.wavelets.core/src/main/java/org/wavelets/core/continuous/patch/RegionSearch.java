package org.wavelets.core.continuous.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.work.Cancellation;

/**
 * Joins neighbouring cells above the threshold into regions, and weighs each by its mass: the evidence above the
 * threshold, summed over its area. It leaves only the cells of the regions that it keeps above 0 in the grid.
 */
public final class RegionSearch {
    private static final int CHECK_MASK = (1 << 16) - 1;

    private final EvidenceGrid grid;
    private final List<Line> lines;
    private final boolean[][] seen;
    private final int lowestLine;
    private final int highestLine;

    /** The cells of the current region: the line in the high half of each, and the index in the low. */
    private long[] members = new long[1024];

    private int count;

    /**
     * A region, as far as it lies in the band.
     *
     * @param firstRow its first row
     * @param lastRow its last row, which may lie up to half a cell beyond the series
     * @param shortest its shortest period
     * @param longest its longest period
     * @param peakRow the row of its highest evidence
     * @param peakPeriod the period there
     * @param mass the mass of the whole region
     * @param pValue the chance that noise has a region as heavy anywhere
     */
    public record Region(
            int firstRow,
            int lastRow,
            double shortest,
            double longest,
            int peakRow,
            double peakPeriod,
            double mass,
            double pValue) {}

    private RegionSearch(EvidenceGrid grid, double shortest, double longest) {
        this.grid = grid;
        lines = grid.lines();
        seen = lines.stream().map(line -> new boolean[line.cells().length]).toArray(boolean[][]::new);
        double half = Math.exp(EvidenceGrid.LOG_STEP / 2);
        lowestLine = (int)
                lines.stream().filter(line -> line.period() * half < shortest).count();
        highestLine = (int) lines.stream()
                        .filter(line -> line.period() <= longest * half)
                        .count()
                - 1;
    }

    /** {@return the regions that reach into a band of periods, and whose p-value is at most the level} */
    public static List<Region> run(EvidenceGrid grid, double shortest, double longest, double level) {
        RegionSearch search = new RegionSearch(grid, shortest, longest);
        List<Region> regions = new ArrayList<>();
        for (int line = 0; line < search.seen.length; line++) {
            Cancellation.check();
            float[] cells = search.lines.get(line).cells();
            for (int index = 0; index < cells.length; index++) {
                if (cells[index] > 0 && !search.seen[line][index]) {
                    search.judge(search.grow(line, index), level, regions);
                }
            }
        }
        return regions;
    }

    /** Collects the region around a cell, and returns its mass. */
    private double grow(int firstLine, int firstIndex) {
        count = 0;
        visit(firstLine, firstIndex);
        double mass = 0;
        for (int next = 0; next < count; next++) {
            if ((next & CHECK_MASK) == CHECK_MASK) {
                Cancellation.check();
            }
            int line = lineOf(next);
            int index = (int) members[next];
            mass += lines.get(line).cells()[index] * lines.get(line).cellArea();
            visit(line, index - 1);
            visit(line, index + 1);
            if (line + 1 < lines.size()) {
                visit(line + 1, index / ratio(line));
            }
            for (int part = 0; line > 0 && part < ratio(line - 1); part++) {
                visit(line - 1, index * ratio(line - 1) + part);
            }
        }
        return mass;
    }

    /** How many cells of a line lie under one of the next. */
    private int ratio(int line) {
        return lines.get(line + 1).step() / lines.get(line).step();
    }

    private void visit(int line, int index) {
        if (index >= 0
                && index < seen[line].length
                && !seen[line][index]
                && lines.get(line).cells()[index] > 0) {
            seen[line][index] = true;
            if (count == members.length) {
                members = Arrays.copyOf(members, count + count / 2);
            }
            members[count++] = (long) line << Integer.SIZE | index;
        }
    }

    private int lineOf(int member) {
        return (int) (members[member] >> Integer.SIZE);
    }

    private void judge(double mass, double level, List<Region> regions) {
        double pValue = grid.law().regionChance(mass, grid.area());
        Region region = pValue <= level ? describe(mass, pValue) : null;
        if (region != null) {
            regions.add(region);
            return;
        }
        for (int member = 0; member < count; member++) {
            lines.get(lineOf(member)).cells()[(int) members[member]] *= -1;
        }
    }

    /** The current region, or null if none of it lies in the band. */
    private Region describe(double mass, double pValue) {
        int firstRow = Integer.MAX_VALUE;
        int lastRow = 0;
        int low = highestLine;
        int high = lowestLine;
        int peak = -1;
        float highest = 0;
        for (int member = 0; member < count; member++) {
            int line = lineOf(member);
            if (line >= lowestLine && line <= highestLine) {
                int step = lines.get(line).step();
                int index = (int) members[member];
                firstRow = Math.min(firstRow, index * step - step / 2);
                lastRow = Math.max(lastRow, index * step + (step - 1) / 2);
                low = Math.min(low, line);
                high = Math.max(high, line);
                peak = lines.get(line).cells()[index] > highest ? member : peak;
                highest = Math.max(highest, lines.get(line).cells()[index]);
            }
        }
        if (peak < 0) {
            return null;
        }
        int peakRow = (int) members[peak] * lines.get(lineOf(peak)).step();
        double half = Math.exp(EvidenceGrid.LOG_STEP / 2);
        double shortest = lines.get(low).period() / half;
        double longest = lines.get(high).period() * half;
        return new Region(
                firstRow, lastRow, shortest, longest, peakRow, peakPeriod(lineOf(peak), peakRow), mass, pValue);
    }

    /** The top of the parabola through the logarithms of three lines' evidence. */
    private double peakPeriod(int line, int row) {
        if (line == 0 || line == lines.size() - 1) {
            return lines.get(line).period();
        }
        double below = logEvidence(line - 1, row);
        double above = logEvidence(line + 1, row);
        double shift = (above - below) / (2 * (2 * logEvidence(line, row) - above - below));
        return lines.get(line).period() * (Math.abs(shift) <= 0.5 ? StrictMath.exp(shift * EvidenceGrid.LOG_STEP) : 1);
    }

    private double logEvidence(int line, int row) {
        float[] cells = lines.get(line).cells();
        int step = lines.get(line).step();
        double between = (cells[row / step] + cells[Math.min(cells.length - 1, (row + step - 1) / step)]) / 2.0;
        return StrictMath.log(between + grid.law().threshold());
    }
}
