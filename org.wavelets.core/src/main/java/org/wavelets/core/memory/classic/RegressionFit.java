package org.wavelets.core.memory.classic;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.stats.Sums;

/**
 * Bašta's regressions of log wavelet variance on log frequency; numbers in brackets are the paper's equations.
 * Parameters are the pair {d, log σ_E²}. The paper gives no interval: ours is the delta method through every step of
 * the fit, over the levels' real covariance.
 */
public final class RegressionFit {
    private static final double LOG_CONSTANT = Math.log(Math.sqrt(2) * Math.PI);
    private static final int CORRECTIONS = 2;
    private static final int MAX_EVALUATIONS = 2000;

    private final LevelPlan plan;
    private final double noiseVariance;
    private final double[] logFrequencies;
    private final double[] responses;
    private final double[] weights;
    /** By parameter: the weights that give it from the responses in the linear model (50). */
    private final double[][] linear;

    private RegressionFit(LevelPlan plan, double[] observed, double noiseVariance) {
        this.plan = plan;
        this.noiseVariance = noiseVariance;
        logFrequencies = new double[observed.length];
        responses = new double[observed.length];
        weights = new double[observed.length];
        for (int j = 0; j < observed.length; j++) {
            double half = plan.degrees()[j] / 2;
            logFrequencies[j] = Math.log(2 * Math.PI) - (plan.first() + j + 0.5) * Math.log(2);
            responses[j] = Math.log(observed[j]) - Gamma.digamma(half) + Math.log(half);
            weights[j] = 1 / Gamma.trigamma(half);
        }
        linear = influences(gradients(new double[observed.length]));
    }

    /** Empty if the correction for noise runs away. The variances must all be positive. */
    public static Optional<Fit> of(
            MemoryMethod method, LevelPlan plan, double[] observed, double noise, double kurtosis, double quantile) {
        RegressionFit regression = new RegressionFit(plan, observed, noise);
        Step step = new Step(regression.regress(new double[observed.length]), regression.linear);
        for (int i = 0; i < CORRECTIONS && noise > 0; i++) {
            step = regression.correct(step);
        }
        if (method == MemoryMethod.BASTA_NONLINEAR && noise > 0) {
            try {
                step = regression.minimise();
            } catch (MathIllegalStateException noConvergence) {
                return Optional.empty();
            }
        }
        return regression.describe(step, kurtosis, quantile);
    }

    /** An estimate, and by parameter its derivatives in the responses. */
    private record Step(double[] parameters, double[][] influences) {}

    /** (57) and (58). */
    private Step correct(Step previous) {
        double[] terms = noiseTerms(previous.parameters);
        double[][] influences = new double[2][terms.length];
        for (int p = 0; p < 2; p++) {
            double throughD = 2 * Vectors.dot(linear[p], terms, logFrequencies);
            double throughVariance = -Sums.dot(linear[p], terms);
            for (int j = 0; j < terms.length; j++) {
                influences[p][j] = linear[p][j]
                        - throughD * previous.influences[0][j]
                        - throughVariance * previous.influences[1][j];
            }
        }
        return new Step(regress(terms), influences);
    }

    /** (54). Its first-order term also fits when it is large and meaningless, so the search starts from (50). */
    private Step minimise() {
        double[] parameters = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-14)
                .optimize(new LeastSquaresBuilder()
                        .model(this::logFitted, point -> MatrixUtils.createRealMatrix(gradients(noiseTerms(point)))
                                .transpose()
                                .getData())
                        .target(responses)
                        .weight(new DiagonalMatrix(weights))
                        .start(regress(new double[responses.length]))
                        .maxEvaluations(MAX_EVALUATIONS)
                        .maxIterations(MAX_EVALUATIONS)
                        .build())
                .getPoint()
                .toArray();
        return new Step(parameters, influences(gradients(noiseTerms(parameters))));
    }

    private Optional<Fit> describe(Step step, double kurtosis, double quantile) {
        double d = step.parameters[0];
        double signalVariance = Math.exp(step.parameters[1]);
        double[] fitted =
                Arrays.stream(logFitted(step.parameters)).map(Math::exp).toArray();
        if (!(signalVariance > 0
                && Double.isFinite(signalVariance + Arrays.stream(fitted).sum()))) {
            return Optional.empty();
        }
        LevelCovariance covariance = new LevelCovariance(plan, d, signalVariance, noiseVariance, kurtosis);
        double[] influence = step.influences[0].clone();
        for (int j = 0; j < influence.length; j++) {
            // The log of a chi-square variable varies more than the variable itself does relative to its mean.
            double half = covariance.degrees(j) / 2;
            influence[j] *= Math.sqrt(half * Gamma.trigamma(half));
        }
        double error = Math.sqrt(covariance.varianceOf(influence));
        double[][] gradients = gradients(noiseTerms(step.parameters));
        Fit.Model model = new Fit.Model(signalVariance, noiseVariance, fitted, gradients, covariance);
        return Optional.of(withInterval(d, error, quantile, model));
    }

    /** Where (54) cannot go as low as the data its error is all but infinite, so intervals stop at the range of d. */
    private Fit withInterval(double d, double error, double quantile, Fit.Model model) {
        double maxD = plan.table().maxD();
        double lower = d - quantile * error;
        double upper = d + quantile * error;
        if (d <= FractionalTable.MIN_D || d >= maxD) {
            return new Fit(d, error, lower, upper, model, Fit.Limit.ESTIMATE);
        }
        Fit.Limit limit = lower > FractionalTable.MIN_D && upper < maxD ? Fit.Limit.NOTHING : Fit.Limit.INTERVAL;
        return new Fit(d, error, Math.max(FractionalTable.MIN_D, lower), Math.min(maxD, upper), model, limit);
    }

    /** (50), with the terms taken off the responses. */
    private double[] regress(double[] terms) {
        double[] target = new double[terms.length];
        Arrays.setAll(target, j -> responses[j] - terms[j] - logFrequencies[j] + LOG_CONSTANT);
        return new double[] {Sums.dot(linear[0], target), Sums.dot(linear[1], target)};
    }

    private double[] noiseTerms(double[] parameters) {
        double[] terms = new double[responses.length];
        if (noiseVariance > 0) {
            Arrays.setAll(terms, j -> noiseVariance * Math.exp(2 * parameters[0] * logFrequencies[j] - parameters[1]));
        }
        return terms;
    }

    private double[] logFitted(double[] parameters) {
        double[] logs = noiseTerms(parameters);
        for (int j = 0; j < logs.length; j++) {
            logs[j] += (1 - 2 * parameters[0]) * logFrequencies[j] + parameters[1] - LOG_CONSTANT;
        }
        return logs;
    }

    private double[][] gradients(double[] terms) {
        double[][] gradients = new double[2][terms.length];
        Arrays.setAll(gradients[0], j -> -2 * logFrequencies[j] * (1 - terms[j]));
        Arrays.setAll(gradients[1], j -> 1 - terms[j]);
        return gradients;
    }

    private double[][] influences(double[][] gradients) {
        return new double[][] {
            Vectors.influence(gradients[0], weights, gradients[1]),
            Vectors.influence(gradients[1], weights, gradients[0])
        };
    }
}
