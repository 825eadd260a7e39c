package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;

/** Estimates one power curve as the average of a constant, a stepped, three gradual ones and a sine wave. */
public final class PowerModels {
    /** Prior weights, beside 1 for a constant level and for steps. The simplest model is as likely as the others. */
    private static final double SIMPLEST_PRIOR = 3;

    private static final double GRADUAL_PRIOR = 0.5;

    /** The fewest degrees of freedom that a step holds on average: enough to tell a factor of 3. */
    private static final double STEP_FREEDOM = 8;

    /** The fewest within a spline's reach, whose kernel is about three reaches wide. */
    private static final double SPLINE_FREEDOM = 3;

    private PowerModels() {}

    /**
     * Returns the estimate.
     *
     * @param mayBeEmpty whether the simplest model is no power at all, as for a level of a spectrum, or the constant
     */
    public static FittedCurve fit(CellPower data, boolean mayBeEmpty) {
        int count = data.count();
        PowerGrid grid = new PowerGrid(data);
        CurveAverage models = new CurveAverage();
        if (mayBeEmpty) {
            double[] empty = new double[count];
            models.add(SIMPLEST_PRIOR, new Candidate(data.logLikelihood(empty, 1), () -> empty));
        }
        models.add(mayBeEmpty ? 1 : SIMPLEST_PRIOR, Profiles.scaled(data, grid, Curves.filled(count, 1)));
        JumpChain chain =
                new JumpChain(grid.values, grid.prior, count, (c, logs) -> data.logLikelihoods(c, grid.values, logs));
        models.addLadder(
                1,
                count / JumpChain.FEWEST_JUMPS,
                STEP_FREEDOM / grid.cellFreedom,
                cells -> chain.withStepsOf(cells, data::around));
        for (PowerSpline.Kind kind : PowerSpline.Kind.values()) {
            models.addLadder(
                    GRADUAL_PRIOR,
                    count * Spline.LONGEST_REACH,
                    SPLINE_FREEDOM / grid.cellFreedom,
                    new PowerSpline(data, grid, kind)::over);
        }
        Cycle.fit(data, grid).ifPresent(cycle -> models.add(GRADUAL_PRIOR, cycle));
        return models.average(count, curve -> data.logLikelihood(curve, 1));
    }
}
