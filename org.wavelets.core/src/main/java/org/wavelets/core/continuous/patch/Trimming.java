package org.wavelets.core.continuous.patch;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.continuous.patch.Region.Run;

/**
 * Cuts a significant region back to its body. Noise that happens to touch it, and the blur of long periods, would
 * otherwise set its ends. A limb outside the body stays if noise would seldom have one as heavy.
 */
final class Trimming {
    /** The body ends where it has this share of its usual strength. At a cycle's end the power is a quarter. */
    private static final double EDGE = 0.25;

    /** The chance of keeping a limb of noise. */
    private static final double LIMB_LEVEL = 0.05;

    /** A region that would keep less of its mass has no body, and stays whole. */
    private static final double LEAST_KEPT = 0.6;

    private Trimming() {}

    static Region of(Region region) {
        return inTime(inPeriod(region));
    }

    /** The body is the lines around the heaviest that the region fills at least a quarter as well. */
    private static Region inPeriod(Region region) {
        int count = region.grid().lines().size();
        double[] masses = new double[count];
        double[] filled = new double[count];
        int heaviest = region.lowestLine();
        for (Run run : region.runs()) {
            masses[run.line()] += region.sum(run) * region.line(run).cellArea();
            filled[run.line()] += run.to() - run.from();
            heaviest = masses[run.line()] > masses[heaviest] ? run.line() : heaviest;
        }
        int firstRow = region.firstRow();
        int lastRow = region.lastRow();
        for (int line = region.lowestLine(); line <= region.highestLine(); line++) {
            filled[line] /= region.grid().lines().get(line).clearCells(firstRow, lastRow);
        }
        int low = heaviest;
        while (low > 0 && filled[low - 1] >= EDGE * filled[heaviest]) {
            low--;
        }
        int high = heaviest;
        while (high + 1 < count && filled[high + 1] >= EDGE * filled[heaviest]) {
            high++;
        }
        return joined(region, region.inLines(low, high), region.inLines(0, low - 1), region.inLines(high + 1, count));
    }

    /** The body is the stretch in which the mass per row, less a quarter of what is usual, has the largest sum. */
    private static Region inTime(Region region) {
        int origin = region.firstRow();
        int unit = region.line(region.runs().get(0)).step();
        double[] density = density(region, origin, unit);
        double sum = 0;
        double squares = 0;
        for (double value : density) {
            sum += value;
            squares += value * value;
        }
        double edge = EDGE * squares / sum;
        double best = 0;
        double running = 0;
        int from = origin;
        int to = origin;
        for (int start = 0, bin = 0; bin < density.length; bin++) {
            start = running > 0 ? start : bin;
            running = Math.max(0, running) + density[bin] - edge;
            if (running > best) {
                best = running;
                from = origin + start * unit;
                to = origin + (bin + 1) * unit;
            }
        }
        return joined(region, region.inRows(from, to), region.inRows(0, from), region.inRows(to, region.lastRow() + 1));
    }

    /** The mass in each so many rows from the origin on. */
    private static double[] density(Region region, int origin, int unit) {
        int bins = (region.lastRow() - origin) / unit + 1;
        double[] density = new double[bins + 1];
        for (Run run : region.runs()) {
            Line line = region.line(run);
            int width = line.step() / unit;
            double perBin = line.cellArea() / width;
            for (int index = run.from(); index < run.to(); index++) {
                int first = (index * line.step() - origin) / unit - width / 2;
                density[Math.max(0, first)] += line.cells()[index] * perBin;
                density[Math.min(bins, first + width)] -= line.cells()[index] * perBin;
            }
        }
        for (int bin = 1; bin <= bins; bin++) {
            density[bin] += density[bin - 1];
        }
        return density;
    }

    private static Region joined(Region whole, Region body, Region... outskirts) {
        List<Region> kept = new ArrayList<>(List.of(body));
        double area = whole.area();
        for (Region side : outskirts) {
            for (Region limb : side.pieces()) {
                if (whole.grid().law().regionChance(limb.mass(), area) <= LIMB_LEVEL) {
                    kept.add(limb);
                }
            }
        }
        Region trimmed = Region.union(whole.grid(), kept);
        return trimmed.mass() >= LEAST_KEPT * whole.mass() ? trimmed : whole;
    }
}
