package org.wavelets.core.lsw.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.wavelets.core.lsw.cells.Curves;

/** Averages several models' curves by their evidence. */
final class CurveAverage {
    /** The prior weight of a model with next to no freedom, which noise cannot exploit. The others have 1. */
    static final double FAVOURED_PRIOR = 3;

    /** No model is exact, so the evidence is raised to this power, which keeps the runners-up in the average. */
    private static final double TRUST = 0.5;

    /** A time scale or a curve with less than this share of the best one's weight is not worth pursuing. */
    private static final double NEGLIGIBLE = 0.05;

    private final int count;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Double> priors = new ArrayList<>();

    /** Takes the number of cells. */
    CurveAverage(int count) {
        this.count = count;
    }

    void add(double prior, Candidate candidate) {
        priors.add(prior);
        candidates.add(candidate);
    }

    /**
     * Adds a model at time scales that halve from half the cells down to the shortest, for as long as that may raise
     * the evidence. It gets the mean evidence of all its scales, and the curve of the best.
     */
    void addLadder(double shortest, DoubleFunction<Candidate> model) {
        int rungs = Math.getExponent(count / shortest);
        double[] evidence = Curves.filled(Math.max(0, rungs), Double.NEGATIVE_INFINITY);
        Candidate best = null;
        for (int rung = 0; rung < rungs; rung++) {
            Candidate candidate = model.apply((double) count / (2L << rung));
            evidence[rung] = candidate.logEvidence();
            if (best == null || evidence[rung] > best.logEvidence()) {
                best = candidate;
            } else if (evidence[rung] < best.logEvidence() + Math.log(NEGLIGIBLE)) {
                break;
            }
        }
        if (best != null) {
            add(1, new Candidate(normalise(evidence) - Math.log(rungs), best.estimate()));
        }
    }

    /** Returns the average, given the log-likelihood of a curve on the scale of the candidates' evidence. */
    FittedCurve average(ToDoubleFunction<double[]> logLikelihood) {
        double[] weights = logWeights(TRUST);
        normalise(weights);
        double least = NEGLIGIBLE * Curves.max(weights);
        double total = Arrays.stream(weights).filter(weight -> weight >= least).sum();
        double[] mean = new double[count];
        double[] jumps = new double[count];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] >= least) {
                Candidate.Estimate estimate = candidates.get(i).estimate().get();
                Curves.addScaled(mean, estimate.values(), weights[i] / total);
                if (estimate.jumps().length > 0) {
                    Curves.addScaled(jumps, estimate.jumps(), weights[i] / total);
                }
            }
        }
        double logEvidence = normalise(logWeights(1)) - normalise(logWeights(0));
        return new FittedCurve(mean, jumps, logLikelihood.applyAsDouble(mean) - logEvidence, weights[0]);
    }

    private double[] logWeights(double trust) {
        double[] weights = new double[candidates.size()];
        Arrays.setAll(
                weights,
                i -> Math.log(priors.get(i)) + trust * candidates.get(i).logEvidence());
        return weights;
    }

    /** Turns log weights into probabilities, in place, and returns the log of their former sum. */
    private static double normalise(double[] logWeights) {
        double largest = Curves.max(logWeights);
        double total = 0;
        for (int i = 0; i < logWeights.length; i++) {
            logWeights[i] = Math.exp(logWeights[i] - largest);
            total += logWeights[i];
        }
        Curves.divide(logWeights, total);
        return largest + Math.log(total);
    }
}
