package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.work.Cancellation;

/**
 * A stepped curve as a hidden Markov chain on a grid of values: after each cell it stays, or jumps to a fresh draw from
 * the prior. The chain is reversible, so one filter serves for both directions in time.
 */
final class JumpChain {
    /** What each cell says about a value of the curve. */
    interface Cells {
        double logLikelihood(int cell, double value);

        /** Returns the log-likelihood's slope. */
        double score(int cell, double value);

        /** Returns the score's variance. */
        double information(int cell, double value);
    }

    /** The odds that a curve jumps where another one does. */
    private static final double FOLLOWING = 0.25;

    /** Keeps a cell that no value explains from wiping out the filter. */
    private static final double LEAST_LOG_LIKELIHOOD = -69;

    /** Rounding to steps of 1 has the variance 1/12. */
    private static final double ROUNDING_PRECISION = 12;

    /** A cell that takes a value with less probability has no say in refining it. */
    private static final double LEAST_SHARE = 1e-3;

    private final Cells data;
    private final double[] values;
    private final double[] prior;
    private final double[] jumpsElsewhere;

    /** The likelihoods by cell and value, relative to the cell's largest. */
    private final float[][] rows;

    /** The log of the product of the cells' largest likelihoods. */
    private final double logScale;

    /** Takes the expected number of other curves' jumps into each cell, which make one of its own likelier there. */
    JumpChain(double[] values, double[] prior, double[] jumpsElsewhere, Cells data) {
        int count = jumpsElsewhere.length;
        this.jumpsElsewhere = jumpsElsewhere;
        this.data = data;
        this.values = values;
        this.prior = prior;
        rows = new float[count][];
        logScale = fill();
    }

    private double fill() {
        double[] logs = new double[values.length];
        double scale = 0;
        for (int c = 0; c < rows.length; c++) {
            for (int k = 0; k < logs.length; k++) {
                logs[k] = data.logLikelihood(c, values[k]);
            }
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

    /** Returns the model whose steps are this many cells long on average. */
    Candidate withStepsOf(double cells) {
        // The chance of a jump into each cell, and into none after the last.
        double[] hazards = new double[rows.length + 1];
        for (int c = 1; c < rows.length; c++) {
            hazards[c] = 1 - 1 / (1 + 1 / cells + FOLLOWING * jumpsElsewhere[c]);
        }
        return new Candidate(forward(hazards, null), () -> {
            double[] jumps = new double[rows.length];
            float[][] posterior = posterior(hazards, jumps);
            return new Candidate.Estimate(mean(posterior, refined(posterior)), jumps);
        });
    }

    /** Returns the log evidence and, if asked, keeps each cell's distribution given the cells before it. */
    private double forward(double[] hazards, float[][] predictions) {
        double[] state = prior.clone();
        double logEvidence = logScale;
        double product = 1;
        for (int c = 0; c < rows.length; c++) {
            if (predictions != null) {
                float[] prediction = new float[state.length];
                for (int k = 0; k < state.length; k++) {
                    prediction[k] = (float) state[k];
                }
                predictions[c] = prediction;
            }
            product *= advance(state, rows[c], hazards[c + 1]);
            if (product < 1e-200) {
                logEvidence += Math.log(product);
                product = 1;
            }
        }
        Cancellation.check();
        return logEvidence + Math.log(product);
    }

    /** Returns each cell's distribution given all cells, and writes the probability of a jump into it. */
    private float[][] posterior(double[] hazards, double[] jumps) {
        float[][] posterior = new float[rows.length][];
        forward(hazards, posterior);
        double[] perPrior = Arrays.stream(prior).map(p -> 1 / p).toArray();
        double[] state = prior.clone();
        double[] weights = new double[state.length];
        for (int c = rows.length - 1; c >= 0; c--) {
            double total = 0;
            float[] row = rows[c];
            float[] shares = posterior[c];
            for (int k = 0; k < state.length; k++) {
                weights[k] = state[k] * row[k] * shares[k] * perPrior[k];
                total += weights[k];
            }
            for (int k = 0; k < state.length; k++) {
                shares[k] = (float) (weights[k] * (1 / total));
            }
            jumps[c] = hazards[c] * advance(state, row, hazards[c]) / total;
        }
        return posterior;
    }

    /**
     * A long step is known more exactly than the grid can say. So each value but the first takes a scoring step on the
     * cells that take it, under a prior with the variance of rounding to the grid.
     */
    private double[] refined(float[][] posterior) {
        double[] information = new double[values.length];
        double[] score = new double[values.length];
        for (int c = 0; c < posterior.length; c++) {
            float[] shares = posterior[c];
            for (int k = 1; k < shares.length; k++) {
                if (shares[k] > LEAST_SHARE) {
                    information[k] += shares[k] * data.information(c, values[k]);
                    score[k] += shares[k] * data.score(c, values[k]);
                }
            }
        }
        double[] refined = values.clone();
        for (int k = 1; k < values.length; k++) {
            double step = values[k] - values[k - 1];
            double move = score[k] / (information[k] + ROUNDING_PRECISION / (step * step));
            refined[k] += Math.max(-step / 2, Math.min(step / 2, move));
        }
        return refined;
    }

    private static double[] mean(float[][] posterior, double[] values) {
        double[] mean = new double[posterior.length];
        for (int c = 0; c < mean.length; c++) {
            float[] shares = posterior[c];
            double sum = 0;
            for (int k = 0; k < shares.length; k++) {
                sum += shares[k] * values[k];
            }
            mean[c] = sum;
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
