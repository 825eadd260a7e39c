package org.wavelets.core.lsw.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.lsw.noise.LevelPeriodogram;
import org.wavelets.core.work.Cancellation;

/**
 * Finds the shifts in one level's periodogram by seeded binary segmentation. The statistic is the Fisz ratio of the
 * cube roots of cell means: these are nearly Gaussian, and an outlier moves them little.
 */
final class LevelShifts {
    /**
     * A shift, in rows of the series.
     *
     * @param from the previous shift, or the start
     * @param at the first row after the shift
     * @param to the next shift, or the end
     * @param score its size in standard errors
     */
    record Shift(int from, int at, int to, double score) {}

    private record Split(int from, int at, int to, double score, double excess) {}

    private static final double CELL_FREEDOM = 3;
    private static final int MIN_CELLS = 3;
    private static final int OUTLIER_REACH = 4;
    private static final double OUTLIER_RATIO = 1.7;
    private static final double NOISE_CLIP = 9;

    /** What a score must exceed, after allowing for the number of places of its size. Set by simulation. */
    private static final double MARGIN = 2.3;

    /** Heavy tails bunch by chance, so the margin grows by this times the share of outliers, by up to 1. */
    private static final double OUTLIER_MARGIN = 20;

    private final int length;
    private final RunningSums roots;
    private final double noise;
    private final double margin;

    private LevelShifts(LevelPeriodogram power, int count) {
        double[] periodogram = power.periodogram();
        length = periodogram.length;
        double[] raw = Curves.resample(periodogram, count);
        Arrays.setAll(raw, c -> FastMath.cbrt(raw[c] + power.floor()));
        double[] capped = capped(raw);
        roots = new RunningSums(capped);
        long outliers =
                IntStream.range(0, count).filter(c -> capped[c] < raw[c]).count();
        margin = MARGIN + Math.min(1, OUTLIER_MARGIN * outliers / count);
        // Wilson and Hilferty's variance of the cube root of a chi-square variable.
        double variance = 2 / (9 * length / power.dispersion() / count);
        noise = Math.sqrt(Math.max(variance / ((1 - variance) * (1 - variance)), measuredVariance(variance)));
    }

    /** Returns the shifts in time order. */
    static List<Shift> find(LevelPeriodogram power) {
        int count = Curves.count(power.periodogram().length, CELL_FREEDOM * power.dispersion());
        return count < 4 * MIN_CELLS ? List.of() : new LevelShifts(power, count).find();
    }

    /** Caps a cell that towers over most of its neighbours: that is an outlier, not a shift. */
    private static double[] capped(double[] roots) {
        double[] capped = new double[roots.length];
        for (int c = 0; c < roots.length; c++) {
            int from = Math.max(0, c - OUTLIER_REACH);
            int to = Math.min(roots.length, c + OUTLIER_REACH + 1);
            int smaller = 0;
            for (int near = from; near < to; near++) {
                smaller += OUTLIER_RATIO * roots[near] < roots[c] ? 1 : 0;
            }
            capped[c] = roots[c];
            if (2 * smaller > to - from) {
                double[] window = Arrays.copyOfRange(roots, from, to);
                Arrays.sort(window);
                capped[c] = OUTLIER_RATIO * window[window.length / 2];
            }
        }
        return capped;
    }

    /** Returns a cell's squared coefficient of variation, from neighbouring cells; clipping leaves real shifts out. */
    private double measuredVariance(double expected) {
        double[] squares = new double[roots.length() - 1];
        int count = 0;
        for (int c = 0; c < squares.length; c++) {
            double ratio = contrast(c, c + 1, c + 2);
            if (ratio > 0) {
                squares[count++] = ratio;
            }
        }
        double variance = expected;
        for (int pass = 0; pass < 3 && count > 0; pass++) {
            double limit = NOISE_CLIP * variance;
            variance = Arrays.stream(squares, 0, count)
                            .map(s -> Math.min(s, limit))
                            .sum()
                    / count;
        }
        return count == 0 ? 0 : variance;
    }

    private List<Shift> find() {
        List<Integer> cuts = new ArrayList<>(candidates());
        // Each cut is placed and tested again between its neighbours, until all that are left pass.
        List<Split> splits = new ArrayList<>();
        int before;
        do {
            Cancellation.check();
            before = cuts.size();
            splits.clear();
            int from = 0;
            for (int i = 0; i < cuts.size(); i++) {
                Split split = bestSplit(from, i + 1 < cuts.size() ? cuts.get(i + 1) : roots.length());
                if (split.excess() > 0) {
                    splits.add(split);
                    from = split.at();
                }
            }
            cuts = splits.stream().map(Split::at).toList();
        } while (cuts.size() < before);
        List<Shift> shifts = new ArrayList<>();
        for (int i = 0; i < splits.size(); i++) {
            Split split = splits.get(i);
            int to = i + 1 < splits.size() ? cuts.get(i + 1) : roots.length();
            shifts.add(new Shift(row(split.from()), row(split.at()), row(to), split.score()));
        }
        return shifts;
    }

    /** Searches overlapping stretches of every size, and takes the clearest splits whose stretches hold no other. */
    private TreeSet<Integer> candidates() {
        int count = roots.length();
        List<Split> splits = new ArrayList<>();
        for (int size = count; size >= 2 * MIN_CELLS; size /= 2) {
            Cancellation.check();
            int stretches = 2 * (int) Math.ceil((double) count / size) - 1;
            for (int i = 0; i < stretches; i++) {
                int from = (int) ((long) i * (count - size) / Math.max(1, stretches - 1));
                Split split = bestSplit(from, from + size);
                if (split.excess() > 0) {
                    splits.add(split);
                }
            }
        }
        splits.sort(Comparator.comparingDouble(Split::excess).reversed());
        TreeSet<Integer> cuts = new TreeSet<>();
        for (Split split : splits) {
            Integer next = cuts.higher(split.from());
            if (next == null || next >= split.to()) {
                cuts.add(split.at());
            }
        }
        return cuts;
    }

    private Split bestSplit(int from, int to) {
        int best = from;
        double total = roots.sum(from, to);
        double size = to - from;
        // The contrasts are compared as fractions without their common factors, which needs no division.
        double bestSquare = 0;
        double bestSpread = 1;
        double before = MIN_CELLS;
        for (int at = from + MIN_CELLS; at <= to - MIN_CELLS; at++, before++) {
            double difference = roots.sum(from, at) * size - total * before;
            double spread = before * (size - before);
            if (difference * difference * bestSpread > bestSquare * spread) {
                bestSquare = difference * difference;
                bestSpread = spread;
                best = at;
            }
        }
        double score = best == from ? 0 : Math.sqrt(contrast(from, best, to)) / noise;
        if (score <= margin) {
            return new Split(from, best, to, score, 0);
        }
        double places = (double) roots.length() / Math.max(1, Math.min(best - from, to - best));
        return new Split(from, best, to, score, score - Math.sqrt(2 * Math.log(places)) - margin);
    }

    /** Returns the squared relative difference between two stretches, scaled to the variance of one cell. */
    private double contrast(int from, int at, int to) {
        double left = roots.sum(from, at);
        double right = roots.sum(at, to);
        if (left + right == 0) {
            return 0;
        }
        double difference = (left * (to - at) - right * (at - from)) / (left + right);
        return difference * difference * (to - from) / ((double) (at - from) * (to - at));
    }

    private int row(int cell) {
        return (int) Math.round((double) cell * length / roots.length());
    }
}
