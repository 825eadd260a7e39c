package org.wavelets.core.lsw.smooth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.wavelets.core.lsw.cells.Curves;

/** Averages several models' curves by their posterior probabilities. */
final class CurveAverage {
    /** The prior weight of the simplest model, beside 1 for each other. */
    static final double SIMPLEST_PRIOR = 3;

    /** A ladder ends once the log evidence is this far below its best: odds of 1 to 20. */
    private static final double STOPPING_LOG_RATIO = 3;

    /** Below half a cell, every model lets each cell go its own way. */
    private static final double SHORTEST_SCALE = 0.5;

    /** A curve with less probability is not worth working out. */
    private static final double NEGLIGIBLE_PROBABILITY = 0.02;

    private final List<Candidate> candidates = new ArrayList<>();
    private double priorTotal;

    void add(double prior, Candidate candidate) {
        priorTotal += prior;
        candidates.add(candidate.weighted(Math.log(prior)));
    }

    /**
     * Adds a model at ever shorter time scales, in cells, for as long as that may raise the evidence. It gets the
     * summed evidence of all its scales, and the curve of the best.
     */
    void addLadder(double longest, double shortest, DoubleFunction<Candidate> model) {
        List<Candidate> rungs = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        // Half the time scale is half as likely beforehand, which keeps noise from choosing a fast one.
        double weight = 0.5;
        for (double scale = longest; scale >= Math.max(SHORTEST_SCALE, shortest); scale /= 2, weight /= 2) {
            Candidate rung = model.apply(scale).weighted(Math.log(weight));
            rungs.add(rung);
            if (rung.logEvidence() < best - STOPPING_LOG_RATIO) {
                break;
            }
            best = Math.max(best, rung.logEvidence());
        }
        if (!rungs.isEmpty()) {
            double[] weights =
                    rungs.stream().mapToDouble(Candidate::logEvidence).toArray();
            double logEvidence = normalise(weights);
            add(
                    1,
                    new Candidate(
                            logEvidence,
                            rungs.get(Curves.indexOfLargest(weights)).curve()));
        }
    }

    /** Returns the average, given the log-likelihood of a curve on the scale of the candidates' evidence. */
    FittedCurve average(int count, ToDoubleFunction<double[]> logLikelihood) {
        double[] weights =
                candidates.stream().mapToDouble(Candidate::logEvidence).toArray();
        double logEvidence = normalise(weights) - Math.log(priorTotal);
        double least = Math.min(NEGLIGIBLE_PROBABILITY, Curves.max(weights));
        double[] mean = new double[count];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] >= least) {
                Curves.addScaled(mean, candidates.get(i).curve().get(), weights[i]);
                total += weights[i];
            }
        }
        Curves.divide(mean, total);
        return new FittedCurve(mean, logLikelihood.applyAsDouble(mean) - logEvidence, weights[0]);
    }

    /** Turns log weights into probabilities, in place, and returns the log of their former sum. */
    static double normalise(double[] logWeights) {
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
