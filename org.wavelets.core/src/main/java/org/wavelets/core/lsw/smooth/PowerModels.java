package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.smooth.GradualPower.Scale;

/** Estimates one power curve as the average of constant, stepped, gradual and cyclic ones. */
public final class PowerModels {
    /** No time scale holds fewer degrees of freedom than this, which could not tell a factor of 3. */
    private static final double LEAST_FREEDOM = 3;

    /** A step of a level is as likely to be silent as not. */
    private static final double SILENT_STEPS = 0.5;

    /** A variance with fewer peaks than this more likely has separate bumps than a cycle. */
    private static final double FEWEST_CYCLES = 3;

    private final CellPower data;
    private final PowerGrid grid;
    private final CurveAverage models;

    /** The shortest time scale, in cells. */
    private final double shortest;

    private PowerModels(CellPower data) {
        this.data = data;
        grid = new PowerGrid(data);
        models = new CurveAverage(data.count());
        shortest = Math.max(1, LEAST_FREEDOM / data.cellFreedom());
    }

    /**
     * Estimates one level of a spectrum, which may be empty or come down to zero.
     *
     * @param jumpsElsewhere the expected number of other levels' jumps into each cell
     */
    public static FittedCurve ofLevel(CellPower data, double[] jumpsElsewhere) {
        PowerModels level = new PowerModels(data);
        double[] empty = new double[data.count()];
        level.models.add(CurveAverage.FAVOURED_PRIOR, () -> Candidate.withoutJumps(data.logLikelihood(empty), empty));
        level.addConstant(1);
        level.addSteps(SILENT_STEPS, jumpsElsewhere);
        level.addSpline(Scale.ROOT, Spline.Kind.SMOOTH);
        level.addWave(CurveAverage.FAVOURED_PRIOR, Scale.LINEAR, 1);
        return level.models.average(data::logLikelihood);
    }

    /** Estimates a variance, which is often constant, and may move by factors. */
    static FittedCurve ofVariance(CellPower data) {
        PowerModels variance = new PowerModels(data);
        variance.addConstant(CurveAverage.FAVOURED_PRIOR);
        variance.addSteps(0, new double[data.count()]);
        variance.addSpline(Scale.ROOT, Spline.Kind.SMOOTH);
        variance.addSpline(Scale.LOG, Spline.Kind.SMOOTH);
        variance.addSpline(Scale.LOG, Spline.Kind.ROUGH);
        variance.addWave(1, Scale.LINEAR, FEWEST_CYCLES);
        variance.addWave(1, Scale.LOG, FEWEST_CYCLES);
        return variance.models.average(data::logLikelihood);
    }

    private void addConstant(double prior) {
        models.add(prior, () -> gradual(Scale.ROOT).fit(Spline.constant(), 1));
    }

    private void addSteps(double silent, double[] jumpsElsewhere) {
        models.addLadder(
                shortest, () -> new JumpChain(grid.values(), grid.prior(silent), jumpsElsewhere, data)::withStepsOf);
    }

    private void addSpline(Scale scale, Spline.Kind kind) {
        models.addLadder(shortest, () -> gradual(scale).splines(kind));
    }

    private void addWave(double prior, Scale scale, double fewestCycles) {
        double mostCycles = data.count() / (Spline.KNOTS_PER_SCALE * shortest);
        if (mostCycles >= 2 * fewestCycles) {
            models.add(
                    prior, () -> gradual(scale).fit(new Wave(data.excess(), fewestCycles, mostCycles), data.count()));
        }
    }

    private GradualPower gradual(Scale scale) {
        return new GradualPower(data, grid.pivot(), scale);
    }
}
