package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;

/** Models of a power curve whose shape over time is given. */
final class Profiles {
    private static final int SCORING_STEPS = 4;
    private static final int NODES = 11;
    private static final double REACH_IN_ERRORS = 3.5;

    private Profiles() {}

    /** The curve is an unknown multiple of the profile; its mean has the grid's prior. */
    static Candidate scaled(CellPower data, PowerGrid grid, double[] profile) {
        double[] shape = Curves.scaled(profile, 1 / Curves.mean(profile));
        double level = Curves.mean(data.observed());
        double error = 0;
        for (int step = 0; step < SCORING_STEPS; step++) {
            double score = 0;
            double information = 0;
            for (int c = 0; c < shape.length; c++) {
                double precision = 1 / (level * shape[c] + data.background()[c]);
                double slope = shape[c] * precision;
                score += data.freedom()[c] * slope * (data.observed()[c] * precision - 1);
                information += data.freedom()[c] * slope * slope;
            }
            error = Math.sqrt(2 / information);
            level = Math.max(level / 30, Math.min(30 * level, level + score / information));
        }
        // The likelihood is nearly Gaussian in log(level + shift), which is where the nodes are spread evenly.
        double relativeError = Math.sqrt(2 / (grid.cellFreedom * data.count()));
        double shift = Math.max(error / relativeError - level, 1e-3 * level);
        double reach = REACH_IN_ERRORS * error / (level + shift);
        double from = Math.max(Math.log(shift), Math.log(level + shift) - reach);
        double width = (Math.log(level + shift) + reach - from) / NODES;
        double[] levels = new double[NODES];
        double[] weights = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            double shifted = Math.exp(from + (i + 0.5) * width);
            levels[i] = Math.max(0, shifted - shift);
            weights[i] = data.logLikelihood(shape, levels[i]) + Math.log(grid.density(levels[i]) * shifted * width);
        }
        double logEvidence = CurveAverage.normalise(weights);
        double mean = 0;
        for (int i = 0; i < NODES; i++) {
            mean += weights[i] * levels[i];
        }
        double factor = mean;
        return new Candidate(logEvidence, () -> Curves.scaled(shape, factor));
    }
}
