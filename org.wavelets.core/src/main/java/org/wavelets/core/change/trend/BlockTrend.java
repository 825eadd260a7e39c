package org.wavelets.core.change.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.change.kalman.Regime;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.Place;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.stats.Robust;

/** The trend of a long series: searched in the means of blocks of rows, with each step then timed to the row. */
final class BlockTrend {
    static final int MAX_BLOCKS = 4096;

    /** A step inside a block leaves that block between the two levels, so its neighbours are at least this far. */
    private static final int MIN_BLOCKS = 2;

    /** Two moves in succession that add up to this many of the usual size are a step. */
    private static final double TRANSITION = 5;

    private static final int NOISE_ORDER = 2;

    private final double[] values;
    private final int size;
    private final Trend coarse;

    private BlockTrend(double[] values, int size, Trend coarse) {
        this.values = values;
        this.size = size;
        this.coarse = coarse;
    }

    static Trend find(double[] values, List<Regime> regimes, double floor, Demands demands) {
        int size = (values.length + MAX_BLOCKS - 1) / MAX_BLOCKS;
        return find(values, regimes, floor, demands, size, floor / size);
    }

    /** A mean has the rounding error of its rows if they all share it. */
    static Trend ofRounded(double[] values, List<Regime> regimes, double floor, Demands demands, int block) {
        int size = Math.max(block, (values.length + MAX_BLOCKS - 1) / MAX_BLOCKS);
        return find(values, regimes, floor, demands, size, floor * block / size);
    }

    private static Trend find(
            double[] values, List<Regime> regimes, double floor, Demands demands, int size, double blockFloor) {
        List<Regime> coarseRegimes = new ArrayList<>();
        for (Regime regime : regimes) {
            int start = regime.start() / size;
            if (coarseRegimes.isEmpty()
                    || start > coarseRegimes.get(coarseRegimes.size() - 1).start()) {
                coarseRegimes.add(new Regime(start, regime.variance(), 0, 0));
            }
        }
        Demands blocks = new Demands(demands.strictness(), (demands.minSegment() + size - 1) / size);
        Trend coarse = Trend.find(
                withoutTransitions(means(values, size)), coarseRegimes, blockFloor, blocks.atLeast(MIN_BLOCKS));
        return new BlockTrend(values, size, coarse).refined(floor);
    }

    /** A block that is mostly gaps is a gap, and so is the incomplete last one. */
    private static double[] means(double[] values, int size) {
        double[] means = new double[values.length / size];
        int[] counts = new int[means.length];
        for (int t = 0; t < means.length * size; t++) {
            if (!Double.isNaN(values[t])) {
                means[t / size] += values[t];
                counts[t / size]++;
            }
        }
        double usual = (double) Arrays.stream(counts).sum() / counts.length;
        Arrays.setAll(means, b -> counts[b] > usual / 2 ? means[b] / counts[b] : Double.NaN);
        return means;
    }

    /** A step inside a block leaves its mean between the two levels, which would pass for two steps. */
    private static double[] withoutTransitions(double[] means) {
        double[] moves = new double[means.length - 1];
        Arrays.setAll(moves, b -> means[b + 1] - means[b]);
        double usual = Robust.median(moves);
        double limit = TRANSITION * Robust.scale(moves);
        double[] sizes = new double[moves.length];
        Arrays.setAll(sizes, b -> Math.abs(moves[b] - usual));
        double[] kept = means.clone();
        for (int b = 2; b < means.length - 2; b++) {
            boolean between = (moves[b - 1] - usual) * (moves[b] - usual) > 0;
            boolean alone = Math.min(sizes[b - 1], sizes[b]) > Math.max(sizes[b - 2], sizes[b + 1]);
            if (between && alone && sizes[b - 1] + sizes[b] > limit) {
                kept[b] = Double.NaN;
            }
        }
        return kept;
    }

    private Trend refined(double floor) {
        List<Shock> found = coarse.shocks();
        List<Shock> shocks = new ArrayList<>();
        double[] levels = new double[values.length];
        int start = 0;
        for (int i = 0; i <= found.size(); i++) {
            int end = values.length;
            if (i < found.size()) {
                shocks.add(found.get(i).at(place(i, start)));
                end = shocks.get(i).row();
            }
            int firstBlock = firstBlock(i);
            int endBlock = firstBlock(i + 1);
            for (int t = start; t < end; t++) {
                levels[t] = level(t, firstBlock, endBlock);
            }
            start = end;
        }
        double[] noise = new double[values.length];
        Arrays.setAll(noise, t -> values[t] - levels[t]);
        Autoregression whitener = Autoregression.ofOrder(noise, NOISE_ORDER);
        double[] innovations = whitener.innovations(noise);
        long count = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        double cost = count * Math.log(Math.pow(whitener.deviation(), 2) + floor);
        return new Trend(shocks, levels, innovations, levels, coarse.wanders(), coarse.curved(), cost, 1);
    }

    private int firstBlock(int stretch) {
        if (stretch > coarse.shocks().size()) {
            return coarse.levels().length;
        }
        return stretch == 0 ? 0 : coarse.shocks().get(stretch - 1).row();
    }

    /** Interpolates between the middles of a stretch's blocks, and extends the line beyond them. */
    private double level(int row, int firstBlock, int endBlock) {
        double position = (row + 0.5) / size - 0.5;
        int block = Math.max(firstBlock, Math.min(endBlock - 2, (int) position));
        double[] levels = coarse.levels();
        return levels[block] + (position - block) * (levels[block + 1] - levels[block]);
    }

    /** The row at which the trend after the i-th shock takes over best from the trend before it. */
    private Place place(int i, int previous) {
        Shock shock = coarse.shocks().get(i);
        int first = Math.max(previous + 1, (shock.place().earliest() - 1) * size);
        int last = Math.max(first, Math.min(values.length - 1, (shock.place().latest() + 1) * size));
        if (shock.step() == 0) {
            return new Place(Math.max(first, shock.row() * size - size / 2), first, last);
        }
        double[] early = new double[last - first + 1];
        double[] late = new double[early.length];
        Arrays.setAll(early, k -> values[first + k] - level(first + k, firstBlock(i), firstBlock(i + 1)));
        Arrays.setAll(late, k -> values[first + k] - level(first + k, firstBlock(i + 1), firstBlock(i + 2)));
        return Place.ofHandover(first, early, late);
    }
}
