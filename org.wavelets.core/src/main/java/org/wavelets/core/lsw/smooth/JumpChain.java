package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import java.util.function.Function;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/**
 * A stepped curve as a hidden Markov chain on a grid of values: after each cell it stays, or jumps to a fresh draw from
 * the prior. The chain is reversible, so one filter serves for both directions in time.
 */
final class JumpChain {
    /** Writes a cell's log-likelihood for each value of the grid. */
    @FunctionalInterface
    interface CellLikelihood {
        void write(int cell, double[] logs);
    }

    /** The slowest chain expects this many jumps. */
    static final double FEWEST_JUMPS = 1.5;

    private static final int CELLS_PER_TASK = 1024;

    /** Keeps a cell that no value explains from wiping out the filter. */
    private static final double LEAST_LOG_LIKELIHOOD = -69;

    /** Rounding to steps of 1 has the variance 1/12. */
    private static final double ROUNDING_PRECISION = 12;

    private final double[] values;
    private final double[] prior;

    /** The likelihoods by cell and value, relative to the cell's largest. */
    private final float[][] rows;

    /** The log of the product of the cells' largest likelihoods. */
    private final double logScale;

    JumpChain(double[] values, double[] prior, int count, CellLikelihood likelihood) {
        this.values = values;
        this.prior = prior;
        rows = new float[count][];
        double[] scales = new double[(count + CELLS_PER_TASK - 1) / CELLS_PER_TASK];
        Workers.forEach(scales.length, task -> scales[task] = fill(likelihood, task * CELLS_PER_TASK));
        logScale = Arrays.stream(scales).sum();
    }

    private double fill(CellLikelihood likelihood, int from) {
        double[] logs = new double[values.length];
        double scale = 0;
        for (int c = from; c < Math.min(rows.length, from + CELLS_PER_TASK); c++) {
            likelihood.write(c, logs);
            double largest = Curves.max(logs);
            float[] row = new float[logs.length];
            for (int k = 0; k < logs.length; k++) {
                double log = logs[k] - largest;
                row[k] = (float) Math.exp(log > LEAST_LOG_LIKELIHOOD ? log : LEAST_LOG_LIKELIHOOD);
            }
            rows[c] = row;
            scale += largest;
        }
        return scale;
    }

    /**
     * Returns the model whose steps are this many cells long on average.
     *
     * @param around gives the data's Gaussian approximation about a curve
     */
    Candidate withStepsOf(double cells, Function<double[], GaussianCells> around) {
        double hazard = 1 / (1 + cells);
        return new Candidate(forward(hazard, null), () -> {
            float[][] posterior = posterior(hazard);
            return mean(posterior, refined(posterior, around.apply(mean(posterior, values))));
        });
    }

    /** Returns the log evidence and, if asked, keeps each cell's distribution given the cells before it. */
    private double forward(double hazard, float[][] predictions) {
        double[] state = prior.clone();
        double logEvidence = logScale;
        double product = 1;
        for (int c = 0; c < rows.length; c++) {
            if (predictions != null) {
                predictions[c] = new float[state.length];
                for (int k = 0; k < state.length; k++) {
                    predictions[c][k] = (float) state[k];
                }
            }
            product *= advance(state, rows[c], hazard);
            if (product < 1e-200) {
                logEvidence += Math.log(product);
                product = 1;
            }
        }
        Cancellation.check();
        return logEvidence + Math.log(product);
    }

    /** Returns each cell's distribution given all cells. */
    private float[][] posterior(double hazard) {
        float[][] posterior = new float[rows.length][];
        forward(hazard, posterior);
        double[] perPrior = Arrays.stream(prior).map(p -> 1 / p).toArray();
        double[] state = prior.clone();
        double[] weights = new double[state.length];
        for (int c = rows.length - 1; c >= 0; c--) {
            double total = 0;
            for (int k = 0; k < state.length; k++) {
                weights[k] = state[k] * rows[c][k] * posterior[c][k] * perPrior[k];
                total += weights[k];
            }
            for (int k = 0; k < state.length; k++) {
                posterior[c][k] = (float) (weights[k] * (1 / total));
            }
            advance(state, rows[c], hazard);
        }
        return posterior;
    }

    /**
     * A long step is known more exactly than the grid can say. So each value but the first moves to the mean of the
     * cells that take it, under a prior with the variance of rounding to the grid.
     */
    private double[] refined(float[][] posterior, GaussianCells data) {
        double[] precision = new double[values.length];
        double[] weighted = new double[values.length];
        for (int c = 0; c < posterior.length; c++) {
            for (int k = 1; k < values.length; k++) {
                precision[k] += posterior[c][k] * data.precision()[c];
                weighted[k] += posterior[c][k] * data.weighted()[c];
            }
        }
        double[] refined = values.clone();
        for (int k = 1; k < values.length; k++) {
            double step = values[k] - values[k - 1];
            double move =
                    (weighted[k] - precision[k] * values[k]) / (precision[k] + ROUNDING_PRECISION / (step * step));
            refined[k] += Math.max(-step / 2, Math.min(step / 2, move));
        }
        return refined;
    }

    private static double[] mean(float[][] posterior, double[] values) {
        double[] mean = new double[posterior.length];
        for (int c = 0; c < mean.length; c++) {
            for (int k = 0; k < values.length; k++) {
                mean[c] += posterior[c][k] * values[k];
            }
        }
        return mean;
    }

    /** Takes in one cell and moves on to the next; returns the cell's probability. */
    private double advance(double[] state, float[] likelihood, double hazard) {
        double total = 0;
        for (int k = 0; k < state.length; k++) {
            state[k] *= likelihood[k];
            total += state[k];
        }
        double keep = (1 - hazard) / total;
        for (int k = 0; k < state.length; k++) {
            state[k] = keep * state[k] + hazard * prior[k];
        }
        return total;
    }
}
