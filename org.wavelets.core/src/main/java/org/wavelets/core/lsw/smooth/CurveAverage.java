package org.wavelets.core.lsw.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.work.Workers;

/** Averages several models' curves by their evidence. */
final class CurveAverage {
    /** The prior weight of a model with next to no freedom, which noise cannot exploit. The others have 1. */
    static final double FAVOURED_PRIOR = 3;

    /** No model is exact, so the evidence is raised to this power, which keeps the runners-up in the average. */
    private static final double TRUST = 0.5;

    /** A time scale or a curve with less than this share of the best one's weight is not worth pursuing. */
    private static final double NEGLIGIBLE = 0.05;

    /** With fewer cells, a model is fitted sooner than it is handed to another thread. */
    private static final int PARALLEL_CELLS = 512;

    private final int count;
    private final List<Supplier<Candidate>> models = new ArrayList<>();
    private final List<Double> priors = new ArrayList<>();

    /** Takes the number of cells. */
    CurveAverage(int count) {
        this.count = count;
    }

    void add(double prior, Supplier<Candidate> model) {
        priors.add(prior);
        models.add(model);
    }

    /** Adds a model at time scales that halve from half the cells down to the shortest, if there are any. */
    void addLadder(double shortest, Supplier<DoubleFunction<Candidate>> model) {
        int rungs = Math.getExponent(count / shortest);
        if (rungs > 0) {
            add(1, () -> descend(rungs, model.get()));
        }
    }

    /** Goes on for as long as that may raise the evidence. Returns the scales' mean evidence, and the best's curve. */
    private Candidate descend(int rungs, DoubleFunction<Candidate> model) {
        double[] evidence = Curves.filled(rungs, Double.NEGATIVE_INFINITY);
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
        return new Candidate(normalise(evidence) - Math.log(rungs), best.estimate());
    }

    /** Fits the models and returns their average, given a curve's log-likelihood on the scale of their evidence. */
    FittedCurve average(ToDoubleFunction<double[]> logLikelihood) {
        Candidate[] candidates = new Candidate[models.size()];
        if (count < PARALLEL_CELLS) {
            Arrays.setAll(candidates, i -> models.get(i).get());
        } else {
            Workers.forEach(
                    candidates.length, i -> candidates[i] = models.get(i).get());
        }
        double[] weights = logWeights(candidates, TRUST);
        normalise(weights);
        double least = NEGLIGIBLE * Curves.max(weights);
        double total = Arrays.stream(weights).filter(weight -> weight >= least).sum();
        double[] mean = new double[count];
        double[] jumps = new double[count];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] >= least) {
                Candidate.Estimate estimate = candidates[i].estimate().get();
                Curves.addScaled(mean, estimate.values(), weights[i] / total);
                if (estimate.jumps().length > 0) {
                    Curves.addScaled(jumps, estimate.jumps(), weights[i] / total);
                }
            }
        }
        double logEvidence = normalise(logWeights(candidates, 1)) - normalise(logWeights(candidates, 0));
        return new FittedCurve(mean, jumps, logLikelihood.applyAsDouble(mean) - logEvidence, weights[0]);
    }

    private double[] logWeights(Candidate[] candidates, double trust) {
        double[] weights = new double[candidates.length];
        Arrays.setAll(weights, i -> Math.log(priors.get(i)) + trust * candidates[i].logEvidence());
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
