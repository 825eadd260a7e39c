package org.wavelets.core.lsw.smooth;

import java.util.Map;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.noise.Dispersion;

/** Smooths one series of power: measures its noise, averages it in cells, and weighs the models of its curve. */
public final class CellSmoother {
    /** Cells hold about two degrees of freedom, but a long series gets wider ones, up to a limit. */
    private static final double USUAL_CELLS = 1 << 14;

    private static final double WIDEST_CELL = 48;
    private static final double CELL_FREEDOM = 2;

    private CellSmoother() {}

    /** Smooths power that is not all zero, on a grid of its own choosing. */
    public static CurveAverage.Average smooth(double[] power) {
        double dispersion = Dispersion.of(power);
        double width = Math.max(CELL_FREEDOM * dispersion, Math.min(WIDEST_CELL, power.length / USUAL_CELLS));
        double[] observed = Curves.resample(power, Curves.count(power.length, width));
        double[] background = Curves.filled(observed.length, CellPower.floor(observed));
        double freedom = power.length / dispersion / observed.length;
        CellPower data = new CellPower(observed, background, Curves.filled(observed.length, freedom));
        CurveAverage models = new CurveAverage(data);
        models.addFreeCurves(null, Map.of());
        return models.average(CurveModel.priors());
    }
}
