package org.wavelets.core.continuous.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.work.Cancellation;

/**
 * Some of a grid's cells above the threshold.
 *
 * @param grid the grid
 * @param runs the cells, by line and then by time
 */
public record Region(EvidenceGrid grid, List<Run> runs) {
    /**
     * Successive cells of one line.
     *
     * @param line the line's index
     * @param from the first cell
     * @param to the cell after the last
     */
    public record Run(int line, int from, int to) {}

    /** {@return all of a grid's cells above the threshold} */
    public static Region of(EvidenceGrid grid) {
        List<Run> runs = new ArrayList<>();
        for (int line = 0; line < grid.lines().size(); line++) {
            Cancellation.check();
            float[] cells = grid.lines().get(line).cells();
            int from = 0;
            for (int index = 0; index <= cells.length; index++) {
                if (index == cells.length || !(cells[index] > 0)) {
                    if (index > from) {
                        runs.add(new Run(line, from, index));
                    }
                    from = index + 1;
                }
            }
        }
        return new Region(grid, runs);
    }

    /** The cells of regions that do not overlap. */
    static Region union(EvidenceGrid grid, List<Region> regions) {
        return new Region(
                grid,
                regions.stream()
                        .flatMap(region -> region.runs.stream())
                        .sorted(Comparator.comparingInt(Run::line).thenComparingInt(Run::from))
                        .toList());
    }

    /** {@return the connected parts} */
    public List<Region> pieces() {
        int[] parents = IntStream.range(0, runs.size()).toArray();
        int below = 0;
        for (int above = 0; above < runs.size(); above++) {
            Run upper = runs.get(above);
            while (runs.get(below).line < upper.line - 1
                    || runs.get(below).line < upper.line && endRow(runs.get(below)) <= startRow(upper)) {
                below++;
            }
            for (int i = below; runs.get(i).line < upper.line && startRow(runs.get(i)) < endRow(upper); i++) {
                parents[root(parents, i)] = root(parents, above);
            }
        }
        Cancellation.check();
        Map<Integer, Region> pieces = new LinkedHashMap<>();
        for (int i = 0; i < parents.length; i++) {
            pieces.computeIfAbsent(root(parents, i), key -> new Region(grid, new ArrayList<>()))
                    .runs
                    .add(runs.get(i));
        }
        return List.copyOf(pieces.values());
    }

    private static int root(int[] parents, int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** {@return the evidence above the threshold, summed over the area} */
    public double mass() {
        double mass = 0;
        for (Run run : runs) {
            mass += sum(run) * line(run).cellArea();
        }
        return mass;
    }

    /** {@return the chance that noise has a region as heavy anywhere in the grid} */
    public double chance() {
        return grid.law().regionChance(mass(), grid.area());
    }

    double area() {
        return runs.stream()
                .mapToDouble(run -> (run.to - run.from) * line(run).cellArea())
                .sum();
    }

    double sum(Run run) {
        float[] cells = line(run).cells();
        double sum = 0;
        for (int index = run.from; index < run.to; index++) {
            sum += cells[index];
        }
        return sum;
    }

    /** For each of the grid's lines, the evidence above the threshold summed over the rows. */
    double[] lineSums() {
        double[] sums = new double[grid.lines().size()];
        for (Run run : runs) {
            sums[run.line] += sum(run) * line(run).step();
        }
        return sums;
    }

    Line line(Run run) {
        return grid.lines().get(run.line);
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    int lowestLine() {
        return runs.get(0).line;
    }

    int highestLine() {
        return runs.get(runs.size() - 1).line;
    }

    /** {@return the row of the earliest cell} */
    public int firstRow() {
        return runs.stream().mapToInt(this::startRow).min().orElseThrow();
    }

    /** {@return the row of the latest cell} */
    public int lastRow() {
        return runs.stream()
                .mapToInt(run -> endRow(run) - line(run).step())
                .max()
                .orElseThrow();
    }

    /** {@return the lower edge of the lowest line} */
    public double shortest() {
        return grid.lines().get(lowestLine()).period() / EvidenceGrid.HALF_VOICE;
    }

    /** {@return the upper edge of the highest line} */
    public double longest() {
        return grid.lines().get(highestLine()).period() * EvidenceGrid.HALF_VOICE;
    }

    /** The part in the lines from first to last. */
    Region inLines(int first, int last) {
        return new Region(
                grid,
                runs.stream()
                        .filter(run -> run.line >= first && run.line <= last)
                        .toList());
    }

    /** The part in the lines that touch a band of periods. */
    Region inBand(double shortest, double longest) {
        return new Region(
                grid,
                runs.stream()
                        .filter(run -> line(run).period() * EvidenceGrid.HALF_VOICE >= shortest
                                && line(run).period() <= longest * EvidenceGrid.HALF_VOICE)
                        .toList());
    }

    /** The part in the rows from one, which is 0 or more, to before another. */
    Region inRows(int from, int to) {
        List<Run> cut = new ArrayList<>();
        for (Run run : runs) {
            int step = line(run).step();
            int first = Math.max(run.from, (from + step - 1) / step);
            int end = Math.min(run.to, (to + step - 1) / step);
            if (end > first) {
                cut.add(new Run(run.line, first, end));
            }
        }
        return new Region(grid, cut);
    }

    private int startRow(Run run) {
        return run.from * line(run).step();
    }

    private int endRow(Run run) {
        return run.to * line(run).step();
    }
}
