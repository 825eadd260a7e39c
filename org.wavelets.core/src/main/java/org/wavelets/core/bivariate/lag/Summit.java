package org.wavelets.core.bivariate.lag;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** A local maximum of the likelihood over the delay, for one sign and coupling. */
record Summit(AlignedPair pair, Coupling coupling, int sign, double delay, double height, double stride) {
    /** A stride is this part of the link's typical period: too short to step over a peak. */
    private static final double STRIDES_PER_PERIOD = 16;

    /** Delays are found to this part of a stride. */
    private static final double PRECISION = 1e-3;

    private static final int MOST_EVALUATIONS = 1000;

    /** Climbs from a delay, without passing the limit on either side. */
    static Summit climb(AlignedPair pair, Coupling coupling, int sign, double start, double limit) {
        double stride =
                1 / (STRIDES_PER_PERIOD * pair.carriers(coupling, sign, start).frequency());
        double delay = start;
        double height = pair.logLikelihood(coupling, sign, delay);
        for (int direction = -1; direction <= 1; direction += 2) {
            while (Math.abs(delay + direction * stride) <= limit) {
                double next = pair.logLikelihood(coupling, sign, delay + direction * stride);
                if (next <= height) {
                    break;
                }
                height = next;
                delay += direction * stride;
            }
        }
        UnivariatePointValuePair top = new BrentOptimizer(1e-12, PRECISION * stride)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(at -> pair.logLikelihood(coupling, sign, at)),
                        new SearchInterval(Math.max(-limit, delay - stride), Math.min(limit, delay + stride), delay));
        return new Summit(pair, coupling, sign, top.getPoint(), top.getValue(), stride);
    }

    /** The delay, in a direction of −1 or 1, at which the likelihood has fallen to a level below this summit's. */
    double edge(double level, int direction, double limit) {
        double inside = delay;
        while (direction * inside < limit) {
            double next = direction * Math.min(limit, direction * inside + stride);
            if (pair.logLikelihood(coupling, sign, next) < level) {
                // The root of the fall is nearly linear in the delay, so few evaluations are needed.
                double depth = Math.sqrt(height - level);
                return new BrentSolver(PRECISION * stride)
                        .solve(
                                MOST_EVALUATIONS,
                                at -> Math.sqrt(Math.max(0, height - pair.logLikelihood(coupling, sign, at))) - depth,
                                Math.min(inside, next),
                                Math.max(inside, next));
            }
            inside = next;
        }
        return inside;
    }

    AlignedPair.Carriers carriers() {
        return pair.carriers(coupling, sign, delay);
    }

    /** Whether another summit is a different answer, and no mere shoulder of this one. */
    boolean contradicts(Summit other) {
        return other.sign != sign || Math.abs(other.delay - delay) > STRIDES_PER_PERIOD / 2 * stride;
    }
}
