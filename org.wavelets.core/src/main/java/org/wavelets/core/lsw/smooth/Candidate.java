package org.wavelets.core.lsw.smooth;

import java.util.function.Supplier;

/**
 * One model's account of a power curve.
 *
 * @param logEvidence the log of the data's probability under the model, with its unknowns integrated out
 * @param posterior works out the curve, which is only worth doing if the evidence is good
 */
public record Candidate(double logEvidence, Supplier<Curve> posterior) {
    /**
     * An estimated power curve.
     *
     * @param mean the posterior mean in each cell
     * @param jumps the probability of a jump at the end of each cell
     */
    public record Curve(double[] mean, double[] jumps) {
        static Curve withoutJumps(double[] mean) {
            return new Curve(mean, new double[mean.length]);
        }
    }

    Candidate weighted(double logWeight) {
        return new Candidate(logEvidence + logWeight, posterior);
    }
}
