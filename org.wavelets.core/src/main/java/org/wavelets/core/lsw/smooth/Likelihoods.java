package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.work.Workers;

/** The likelihood of each cell's data for each value of a {@link PowerGrid}. */
final class Likelihoods {
    private static final int BLOCK = 1024;

    /** Keeps a cell that no value explains from wiping out a filter. */
    private static final double MIN_LIKELIHOOD = 1e-30;

    /** A likelihood whose log is below this does not change that floor in a float. */
    private static final double LOST_IN_ROUNDING = -90;

    final PowerGrid grid;

    /** By cell and value, relative to the cell's largest. */
    final float[][] rows;

    /** The log of the product of the cells' largest likelihoods. */
    final double logScale;

    Likelihoods(CellPower data, PowerGrid grid) {
        this.grid = grid;
        rows = new float[data.count()][];
        double[] scales = new double[(rows.length + BLOCK - 1) / BLOCK];
        Workers.forEach(
                scales.length,
                block -> scales[block] = fill(data, block * BLOCK, Math.min(rows.length, (block + 1) * BLOCK)));
        logScale = Arrays.stream(scales).sum();
    }

    private double fill(CellPower data, int from, int to) {
        double[] values = grid.values;
        double[] inverses = new double[values.length];
        double[] logMeans = new double[values.length];
        double[] logs = new double[values.length];
        double scale = 0;
        for (int c = from; c < to; c++) {
            double background = data.background()[c];
            if (c == from || background != data.background()[c - 1]) {
                for (int k = 0; k < logs.length; k++) {
                    inverses[k] = 1 / (values[k] + background);
                    logMeans[k] = Math.log(values[k] + background);
                }
            }
            double observed = data.observed()[c];
            double half = data.freedom()[c] / 2;
            for (int k = 0; k < logs.length; k++) {
                logs[k] = -half * (observed * inverses[k] + logMeans[k]);
            }
            double largest = Curves.max(logs);
            rows[c] = new float[logs.length];
            for (int k = 0; k < logs.length; k++) {
                double log = logs[k] - largest;
                rows[c][k] = (float) ((log < LOST_IN_ROUNDING ? 0 : Math.exp(log)) + MIN_LIKELIHOOD);
            }
            scale += largest;
        }
        return scale;
    }
}
