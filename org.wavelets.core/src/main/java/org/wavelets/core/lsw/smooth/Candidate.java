package org.wavelets.core.lsw.smooth;

import java.util.function.Supplier;

/**
 * One model's account of a curve.
 *
 * @param logEvidence the log of the data's probability under the model, with its unknowns integrated out
 * @param estimate works out the curve, which is only worth doing if the evidence is good
 */
record Candidate(double logEvidence, Supplier<Estimate> estimate) {
    /**
     * A curve on cells.
     *
     * @param jumps the probability of a jump into each cell; empty if the model has none
     */
    record Estimate(double[] values, double[] jumps) {}

    static Candidate withoutJumps(double logEvidence, double[] values) {
        return new Candidate(logEvidence, () -> new Estimate(values, new double[0]));
    }
}
