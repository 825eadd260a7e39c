package org.wavelets.core.lsw.smooth;

import java.util.function.Supplier;

/**
 * One model's account of a curve.
 *
 * @param logEvidence the log of the data's probability under the model, with its unknowns integrated out
 * @param curve works out the estimate in each cell, which is only worth doing if the evidence is good
 */
record Candidate(double logEvidence, Supplier<double[]> curve) {
    Candidate weighted(double logWeight) {
        return new Candidate(logEvidence + logWeight, curve);
    }
}
