package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;

/** Estimates one power curve as the average of constant, stepped, gradual and cyclic ones. */
public final class PowerModels {
    /** No time scale holds fewer degrees of freedom than this, which could not tell a factor of 3. */
    private static final double LEAST_FREEDOM = 3;

    private PowerModels() {}

    /** Estimates one level of a spectrum, which at its simplest is empty, and may come down to zero. */
    public static FittedCurve ofLevel(CellPower data) {
        PowerGrid grid = new PowerGrid(data);
        double[] empty = new double[data.count()];
        CurveAverage models = new CurveAverage();
        models.add(CurveAverage.SIMPLEST_PRIOR, new Candidate(data.logLikelihood(empty, 1), () -> empty));
        models.add(1, constant(data, grid));
        return withChanges(models, data, grid, PowerSpline.Kind.SMOOTH_ROOT);
    }

    /** Estimates a variance, which at its simplest is constant, and may move by factors. */
    static FittedCurve ofVariance(CellPower data) {
        PowerGrid grid = new PowerGrid(data);
        CurveAverage models = new CurveAverage();
        models.add(CurveAverage.SIMPLEST_PRIOR, constant(data, grid));
        Cycle.fit(data, grid, true).ifPresent(cycle -> models.add(1, cycle));
        return withChanges(models, data, grid, PowerSpline.Kind.values());
    }

    private static Candidate constant(CellPower data, PowerGrid grid) {
        return Profiles.scaled(data, grid, Curves.filled(data.count(), 1));
    }

    private static FittedCurve withChanges(
            CurveAverage models, CellPower data, PowerGrid grid, PowerSpline.Kind... kinds) {
        int count = data.count();
        JumpChain chain = new JumpChain(grid.values, grid.prior, count, data);
        models.addLadder(count / JumpChain.FEWEST_JUMPS, LEAST_FREEDOM / grid.cellFreedom, chain::withStepsOf);
        for (PowerSpline.Kind kind : kinds) {
            models.addLadder(
                    count * Spline.LONGEST_REACH,
                    LEAST_FREEDOM / grid.cellFreedom,
                    new PowerSpline(data, grid, kind)::over);
        }
        Cycle.fit(data, grid, false).ifPresent(cycle -> models.add(1, cycle));
        return models.average(count, curve -> data.logLikelihood(curve, 1));
    }
}
