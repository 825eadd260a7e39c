package org.wavelets.core.memory.classic;

import java.util.Arrays;

/**
 * The scaled chi-square likelihood of one series' wavelet variances as a function of d alone, with the unknown
 * variances at their best. It holds the state of the last {@link #moveTo}, so that a search allocates nothing.
 */
public final class ProfileLikelihood {
    private static final int MAX_STEPS = 80;
    /** Newton's method squares the error, so a last step of this size leaves about 1e-8. */
    private static final double TOLERANCE = 1e-4;
    /** A part that explains less than this share of every level is absent. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double MAX_STEP = 1.5;

    private final LevelPlan plan;
    private final FractionalTable table;
    private final double[] observed;
    private final double[] degrees;
    private final double[] white;
    private final double totalDegrees;
    private final double knownNoise;
    private final double[] unitSignal;
    private final double[] logSlopes;

    private double d;
    private double signal;
    private double noise;
    private double objective;
    private double slope;

    /** The noise variance is NaN if it is to be estimated. */
    public ProfileLikelihood(LevelPlan plan, double[] observed, double noiseVariance) {
        this.plan = plan;
        this.observed = observed;
        table = plan.table();
        degrees = plan.degrees();
        white = plan.whiteVariances();
        knownNoise = noiseVariance;
        unitSignal = new double[observed.length];
        logSlopes = new double[observed.length];
        double total = 0;
        for (double degree : degrees) {
            total += degree;
        }
        totalDegrees = total;
    }

    /** Fits the variances at another d. */
    public void moveTo(double newD) {
        d = newD;
        table.logVariances(d, plan.first(), unitSignal, logSlopes);
        for (int j = 0; j < unitSignal.length; j++) {
            unitSignal[j] = Math.exp(unitSignal[j]);
        }
        fitVariances();
        objective = 0;
        slope = 0;
        for (int j = 0; j < observed.length; j++) {
            double fitted = fitted(j);
            double inverse = 1 / fitted;
            double ratio = observed[j] * inverse;
            objective += degrees[j] * (ratio + Math.log(fitted));
            slope += degrees[j] * signal * unitSignal[j] * inverse * (1 - ratio) * logSlopes[j];
        }
    }

    /** {@return the current d} */
    public double d() {
        return d;
    }

    /** Minus twice the log likelihood, up to a constant. */
    public double objective() {
        return objective;
    }

    /** The objective's derivative in d. */
    double slope() {
        return slope;
    }

    /** The objective for white noise alone, if its variance is free; infinite otherwise. */
    double whiteObjective() {
        if (!Double.isNaN(knownNoise)) {
            return Double.POSITIVE_INFINITY;
        }
        double variance = 0;
        double logs = 0;
        for (int j = 0; j < observed.length; j++) {
            variance += degrees[j] * observed[j] / white[j];
            logs += degrees[j] * Math.log(white[j]);
        }
        return logs + totalDegrees * (1 + Math.log(variance / totalDegrees));
    }

    /** {@return the best σ_E² at the current d} */
    public double signalVariance() {
        return signal;
    }

    /** {@return the best or the known σ_Z²} */
    public double noiseVariance() {
        return noise;
    }

    /** {@return the model's wavelet variances} */
    public double[] fitted() {
        double[] fitted = new double[observed.length];
        Arrays.setAll(fitted, this::fitted);
        return fitted;
    }

    /** The derivatives of the fitted log variances in d, the log signal variance and an unknown noise variance. */
    public double[][] gradients() {
        double[][] gradients = new double[Double.isNaN(knownNoise) ? 3 : 2][observed.length];
        for (int j = 0; j < observed.length; j++) {
            gradients[1][j] = signal * unitSignal[j] / fitted(j);
            gradients[0][j] = gradients[1][j] * logSlopes[j];
            if (gradients.length == 3) {
                gradients[2][j] = white[j] / fitted(j);
            }
        }
        return gradients;
    }

    private double fitted(int j) {
        return signal * unitSignal[j] + noise * white[j];
    }

    private void fitVariances() {
        double signalAlone = 0;
        double noiseInSignal = 0;
        for (int j = 0; j < observed.length; j++) {
            double weight = degrees[j] / (unitSignal[j] * totalDegrees);
            signalAlone += weight * observed[j];
            noiseInSignal += weight * white[j];
        }
        if (Double.isNaN(knownNoise)) {
            signal = signalAlone / 2;
            noise = signal / noiseInSignal;
            balance(true);
            rescale();
        } else {
            noise = knownNoise;
            signal = Math.max(signalAlone - noise * noiseInSignal, signalAlone / 20);
            if (noise > 0) {
                balance(false);
            }
        }
    }

    /** Newton's method in the log signal variance, kept inside the bracket that the slopes seen so far imply. */
    private void balance(boolean freeScale) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
            double step = newtonStep(freeScale);
            if (Double.isInfinite(step)) {
                signal = step < 0 ? 0 : signal;
                noise = step < 0 ? noise : 0;
                return;
            }
            low = step > 0 ? signal : low;
            high = step < 0 ? signal : high;
            // Within a third-order error this is signal * exp(step), and much cheaper.
            double next = signal * (2 + step) / (2 - step);
            if (Math.abs(step) < TOLERANCE) {
                signal = next;
                return;
            }
            signal = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
        }
    }

    /** Minus infinity if the signal has vanished, and plus infinity if an estimated noise has. */
    private double newtonStep(boolean freeScale) {
        double shares = 0;
        double shareSpread = 0;
        double ratios = 0;
        double shareRatios = 0;
        double squaredShareRatios = 0;
        for (int j = 0; j < observed.length; j++) {
            double inverse = 1 / fitted(j);
            double share = signal * unitSignal[j] * inverse;
            double ratio = degrees[j] * observed[j] * inverse;
            shares += degrees[j] * share;
            shareSpread += degrees[j] * share * (1 - share);
            ratios += ratio;
            shareRatios += share * ratio;
            squaredShareRatios += share * share * ratio;
        }
        double scale = freeScale ? totalDegrees / ratios : 1;
        double gradient = shares - scale * shareRatios;
        if (gradient >= 0 && shares < NEGLIGIBLE) {
            return Double.NEGATIVE_INFINITY;
        }
        if (freeScale && gradient <= 0 && totalDegrees - shares < NEGLIGIBLE * totalDegrees) {
            return Double.POSITIVE_INFINITY;
        }
        double curvature = shareSpread
                + scale * (2 * squaredShareRatios - shareRatios)
                - (freeScale ? scale * shareRatios * shareRatios / ratios : 0);
        return Math.abs(gradient) < MAX_STEP * curvature ? -gradient / curvature : -MAX_STEP * Math.signum(gradient);
    }

    private void rescale() {
        double scale = 0;
        for (int j = 0; j < observed.length; j++) {
            scale += degrees[j] * observed[j] / fitted(j);
        }
        signal *= scale / totalDegrees;
        noise *= scale / totalDegrees;
    }
}
