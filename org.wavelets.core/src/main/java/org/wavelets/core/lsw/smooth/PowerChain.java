package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.smooth.Candidate.Curve;
import org.wavelets.core.work.Cancellation;

/**
 * A power curve as a hidden Markov chain on a {@link PowerGrid}: from one cell to the next it may drift, or jump to a
 * fresh draw from the prior. The chain is reversible, so one filter serves for both directions in time.
 */
final class PowerChain {
    private final Likelihoods table;
    private final PowerGrid grid;
    private final double[] hazard;

    // The drift is one implicit diffusion step: a tridiagonal system, factorised once. Null without drift.
    private final double[] down;
    private final double[] up;
    private final double[] pivots;

    /**
     * Creates a chain.
     *
     * @param hazard the probability of a jump at the end of each cell
     * @param drift for each step of the grid, the variance of a cell's drift in log(value + pivot); null for none
     */
    PowerChain(Likelihoods table, double[] hazard, double[] drift) {
        this.table = table;
        grid = table.grid;
        this.hazard = hazard;
        int size = grid.values.length;
        down = drift == null ? null : new double[size];
        up = drift == null ? null : new double[size];
        pivots = drift == null ? null : new double[size];
        if (drift != null) {
            factorise(drift);
        }
    }

    private void factorise(double[] drift) {
        double[] prior = grid.prior;
        double below = 0;
        for (int k = 0; k < prior.length; k++) {
            boolean last = k == prior.length - 1;
            double above = last ? 0 : drift[k] / (2 * grid.step * grid.step) * prior[k + 1];
            double diagonal = 1 + (below + above) / prior[k];
            if (k > 0) {
                up[k] = below / prior[k - 1] * pivots[k - 1];
                diagonal -= up[k] * below / prior[k];
            }
            pivots[k] = 1 / diagonal;
            down[k] = last ? 0 : above / prior[k + 1] * pivots[k];
            below = above;
        }
    }

    double logEvidence() {
        return forward(null);
    }

    /** Returns the log evidence and, if asked, keeps each cell's distribution given the cells before it. */
    private double forward(float[][] predictions) {
        double[] state = grid.prior.clone();
        double[] perPrior = Arrays.stream(state).map(prior -> 1 / prior).toArray();
        double logEvidence = table.logScale;
        double product = 1;
        for (int c = 0; c < hazard.length; c++) {
            if (predictions != null) {
                predictions[c] = new float[state.length];
                for (int k = 0; k < state.length; k++) {
                    predictions[c][k] = (float) (state[k] * perPrior[k]);
                }
            }
            product *= advance(state, table.rows[c], hazard[c]);
            if (product < 1e-200) {
                logEvidence += Math.log(product);
                product = 1;
            }
        }
        Cancellation.check();
        return logEvidence + Math.log(product);
    }

    Curve posterior() {
        int count = hazard.length;
        float[][] predictions = new float[count][];
        forward(predictions);
        double[] mean = new double[count];
        double[] jumps = new double[count];
        double[] state = grid.prior.clone();
        for (int c = count - 1; c >= 0; c--) {
            float[] likelihood = table.rows[c];
            float[] prediction = predictions[c];
            double total = 0;
            double moment = 0;
            for (int k = 0; k < state.length; k++) {
                double weight = state[k] * likelihood[k] * prediction[k];
                total += weight;
                moment += weight * grid.values[k];
            }
            mean[c] = moment / total;
            if (c > 0) {
                double staysZero = state[0] * likelihood[0] * Math.min(1, prediction[0] * grid.prior[0]);
                double anyValue = advance(state, likelihood, hazard[c - 1]);
                jumps[c - 1] = Math.max(0, hazard[c - 1] * (anyValue - staysZero) / total);
            }
        }
        return new Curve(mean, jumps);
    }

    /** Takes in one cell and moves on to the next; returns the cell's probability. */
    private double advance(double[] state, float[] likelihood, double jump) {
        if (pivots != null) {
            double total = eliminate(state, likelihood);
            substitute(state, (1 - jump) / total, jump);
            return total;
        }
        double[] prior = grid.prior;
        double total = 0;
        for (int k = 0; k < state.length; k++) {
            state[k] *= likelihood[k];
            total += state[k];
        }
        double keep = (1 - jump) / total;
        for (int k = 0; k < state.length; k++) {
            state[k] = keep * state[k] + jump * prior[k];
        }
        return total;
    }

    /**
     * Weighs the state, sweeps upwards and returns the total weight. Both sweeps take two values a step, which halves
     * the chain of products that must wait for one another.
     */
    private double eliminate(double[] state, float[] likelihood) {
        int last = state.length - 1;
        double total = 0;
        double carried = 0;
        for (int k = 0; k < last; k += 2) {
            double weight = state[k] * likelihood[k];
            double next = state[k + 1] * likelihood[k + 1];
            total += weight + next;
            state[k] = weight + up[k] * carried;
            carried = next + up[k + 1] * weight + up[k + 1] * up[k] * carried;
            state[k + 1] = carried;
        }
        if (last % 2 == 0) {
            double weight = state[last] * likelihood[last];
            total += weight;
            state[last] = weight + up[last] * carried;
        }
        return total;
    }

    /** Sweeps downwards, and mixes the result with the prior. */
    private void substitute(double[] state, double keep, double jump) {
        double[] prior = grid.prior;
        double carried = 0;
        for (int k = state.length - 1; k > 0; k -= 2) {
            double own = pivots[k] * state[k];
            state[k] = keep * (own + down[k] * carried) + jump * prior[k];
            carried = pivots[k - 1] * state[k - 1] + down[k - 1] * own + down[k - 1] * down[k] * carried;
            state[k - 1] = keep * carried + jump * prior[k - 1];
        }
        if (state.length % 2 == 1) {
            state[0] = keep * (pivots[0] * state[0] + down[0] * carried) + jump * prior[0];
        }
    }
}
