package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;

/**
 * Noisy power on a grid of cells: {@code observed[c]} is (s[c] + background[c]) χ²_ν / ν, where s ≥ 0 is the curve to
 * estimate.
 *
 * @param observed the mean power in each cell
 * @param background the known, positive part of each cell's expected power
 * @param freedom ν, the degrees of freedom that each cell adds
 */
public record CellPower(double[] observed, double[] background, double[] freedom) implements JumpChain.Cells {
    /** Power this far below the largest counts as silence. */
    private static final double SILENCE = 1e-14;

    private static final double FLOOR = 1e-3;

    /** Returns the smallest power that is not silence. */
    static double quietest(double[] power) {
        double quietest = Curves.max(power);
        double silence = quietest * SILENCE;
        for (double value : power) {
            quietest = value > silence && value < quietest ? value : quietest;
        }
        return quietest;
    }

    /** Returns a background that gives exact zeros a finite likelihood, and is too small to matter otherwise. */
    public static double floor(double[] power) {
        return FLOOR * quietest(power);
    }

    /** Returns the number of cells. */
    public int count() {
        return observed.length;
    }

    /** Returns the same data on fewer cells. */
    public CellPower binned(int cells) {
        return cells == count()
                ? this
                : new CellPower(
                        Curves.resample(observed, cells),
                        Curves.resample(background, cells),
                        Curves.scaled(Curves.resample(freedom, cells), (double) count() / cells));
    }

    /** Returns a cell's unbiased estimate of the curve. */
    public double excess(int cell) {
        return observed[cell] - background[cell];
    }

    /** Returns each cell's unbiased estimate of the curve. */
    double[] excess() {
        double[] excess = observed.clone();
        Curves.addScaled(excess, background, -1);
        return excess;
    }

    /** Returns a cell's mean degrees of freedom. */
    double cellFreedom() {
        return Curves.mean(freedom);
    }

    /** Returns a cell's variance if the curve has the given value there. */
    public double variance(int cell, double value) {
        double mean = value + background[cell];
        return 2 * mean * mean / freedom[cell];
    }

    @Override
    public double logLikelihood(int cell, double value) {
        double mean = value + background[cell];
        return -freedom[cell] / 2 * (observed[cell] / mean + Math.log(mean));
    }

    @Override
    public double score(int cell, double value) {
        return (excess(cell) - value) / variance(cell, value);
    }

    @Override
    public double information(int cell, double value) {
        return 1 / variance(cell, value);
    }

    /** Returns the log-likelihood of a curve, up to a constant. */
    public double logLikelihood(double[] curve) {
        double sum = 0;
        for (int c = 0; c < observed.length; c++) {
            double mean = curve[c] + background[c];
            sum += freedom[c] * (observed[c] / mean + Math.log(mean));
        }
        return -sum / 2;
    }
}
