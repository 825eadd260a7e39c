package org.wavelets.core.continuous.patch;

import java.util.List;
import org.wavelets.core.continuous.patch.EvidenceGrid.Line;
import org.wavelets.core.continuous.patch.Region.Run;

/** Proposes to cut a region that holds two findings: two cycles, or a link whose sign or delay changes. */
final class Splitting {
    /** Two cycles are told apart if the evidence between them falls to this share of the weaker one's. */
    private static final double VALLEY = 0.5;

    /** A link is cut at one of so many times. */
    private static final int STRETCHES = 64;

    /** What a cut must gain, as a share of the lighter side's mass. Unrelated phases gain 0.7, and equal ones 0.03. */
    private static final double LEAST_GAIN = 0.25;

    private Splitting() {}

    /** The parts, or none if the region is of one kind throughout. */
    static List<Region> of(Region region) {
        return region.grid().law() == NullLaw.POWER ? atValley(region) : atTurn(region);
    }

    private static List<Region> atValley(Region region) {
        double[] sums = region.lineSums();
        int count = region.highestLine() + 1;
        double[] highestFrom = new double[count + 1];
        for (int line = count - 1; line >= 0; line--) {
            highestFrom[line] = Math.max(sums[line], highestFrom[line + 1]);
        }
        double highestBefore = 0;
        double deepest = 0;
        int valley = -1;
        for (int line = region.lowestLine(); line < count; line++) {
            double depth = VALLEY * Math.min(highestBefore, highestFrom[line + 1]) - sums[line];
            if (depth > deepest) {
                deepest = depth;
                valley = line;
            }
            highestBefore = Math.max(highestBefore, sums[line]);
        }
        if (valley < 0) {
            return List.of();
        }
        double shore = sums[valley] + deepest;
        int below = valley - (sums[valley - 1] < shore ? 2 : 1);
        int above = valley + (sums[valley + 1] < shore ? 2 : 1);
        return List.of(region.inLines(0, below), region.inLines(above, count));
    }

    /** Finds the window such that, at each period, the phases agree best within it and outside it. */
    private static List<Region> atTurn(Region region) {
        Phases phases = new Phases(region);
        double whole = phases.agreement(0, STRETCHES);
        double best = 0;
        int from = 0;
        int to = 0;
        for (int first = 1; first < STRETCHES; first++) {
            for (int end = first + 1; end <= STRETCHES; end++) {
                double gain = phases.agreement(first, end) - whole;
                if (gain > best) {
                    best = gain;
                    from = first;
                    to = end;
                }
            }
        }
        double inside = phases.masses[to] - phases.masses[from];
        if (best <= LEAST_GAIN * Math.min(inside, phases.masses[STRETCHES] - inside)) {
            return List.of();
        }
        // Half a stretch on each side of a cut may belong to either part, and is left out.
        return List.of(
                region.inRows(0, phases.row(from - 0.5)),
                region.inRows(phases.row(from + 0.5), phases.row(to == STRETCHES ? to : to - 0.5)),
                region.inRows(phases.row(to + 0.5), phases.row(STRETCHES)));
    }

    /** For each line, the running sums over the stretches of the cells' phases as unit vectors, weighted by mass. */
    private static final class Phases {
        private final int origin;
        private final int rows;
        private final double[][] real;
        private final double[][] imaginary;
        private final double[] masses = new double[STRETCHES + 1];

        Phases(Region region) {
            origin = region.firstRow();
            rows = region.lastRow() + 1 - origin;
            real = new double[region.highestLine() + 1 - region.lowestLine()][STRETCHES + 1];
            imaginary = new double[real.length][STRETCHES + 1];
            for (Run run : region.runs()) {
                Line line = region.line(run);
                int place = run.line() - region.lowestLine();
                for (int index = run.from(); index < run.to(); index++) {
                    int stretch = 1 + (int) ((long) (index * line.step() - origin) * STRETCHES / rows);
                    double mass = line.cells()[index] * line.cellArea();
                    masses[stretch] += mass;
                    real[place][stretch] += mass * line.directions()[2 * index] / Byte.MAX_VALUE;
                    imaginary[place][stretch] += mass * line.directions()[2 * index + 1] / Byte.MAX_VALUE;
                }
            }
            for (int stretch = 1; stretch <= STRETCHES; stretch++) {
                masses[stretch] += masses[stretch - 1];
                for (int place = 0; place < real.length; place++) {
                    real[place][stretch] += real[place][stretch - 1];
                    imaginary[place][stretch] += imaginary[place][stretch - 1];
                }
            }
        }

        int row(double stretch) {
            return origin + (int) Math.ceil(stretch * rows / STRETCHES);
        }

        /** The lengths of the sums within the window and outside it, added over the lines. */
        double agreement(int from, int to) {
            double sum = 0;
            for (int place = 0; place < real.length; place++) {
                double x = real[place][to] - real[place][from];
                double y = imaginary[place][to] - imaginary[place][from];
                double restX = real[place][STRETCHES] - x;
                double restY = imaginary[place][STRETCHES] - y;
                sum += Math.sqrt(x * x + y * y) + Math.sqrt(restX * restX + restY * restY);
            }
            return sum;
        }
    }
}
