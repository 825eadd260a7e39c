package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.noise.Dispersion;
import org.wavelets.core.lsw.noise.Ties;

/** Smooths one series of power: measures its noise, averages it in cells, and weighs the models of its curve. */
public final class CellSmoother {
    /** With fewer degrees of freedom than this, a cell would often be nearly empty by chance. */
    private static final double CELL_FREEDOM = 2;

    private CellSmoother() {}

    /** Smooths power of which nothing is known, on a grid of its own choosing. */
    public static FittedCurve smooth(double[] power) {
        Ties ties = Ties.ofPower(power);
        return smooth(power, ties, Math.max(ties.rowsPerMove() - 1, Dispersion.of(power)));
    }

    /** Smooths power whose number of values to a degree of freedom is known. */
    public static FittedCurve smooth(double[] power, Ties ties, double dispersion) {
        if (Curves.max(power) == 0) {
            return new FittedCurve(new double[1], new double[1], 0, 1);
        }
        double width = Math.max(CELL_FREEDOM * dispersion, Curves.leastWidth(power.length));
        int count = Curves.count(power.length, width);
        double[] observed = Curves.resample(power, count);
        // One more unit in each cell keeps a cell that is empty by chance from passing for silence.
        double added = ties.unit() * count / power.length;
        double inflation = 1 + added / Curves.mean(observed);
        double[] background = Curves.filled(count, added + CellPower.floor(observed));
        Curves.addScaled(observed, Curves.filled(count, added), 1);
        double freedom = inflation * inflation * power.length / dispersion / count;
        CellPower data = new CellPower(observed, background, Curves.filled(count, freedom));
        return PowerModels.ofVariance(data);
    }
}
