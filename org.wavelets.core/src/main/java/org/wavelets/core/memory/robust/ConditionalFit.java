package org.wavelets.core.memory.robust;

import java.util.Arrays;
import org.wavelets.core.memory.robust.Model.NoiseTerm;

/**
 * Whittle's likelihood of one model at a given d, with the other parameters integrated out by Laplace's method. They
 * are found by Fisher scoring, on scales where their priors are normal: the logarithm of a variance, and the inverse
 * hyperbolic tangent of a partial autocorrelation. It keeps its work arrays, so it serves one thread.
 */
final class ConditionalFit {
    /** On the tanh scale this is nearly flat over ±0.95, and fades towards a unit root, which is d's to describe. */
    private static final double COEFFICIENT_DEVIATION = 1;

    /** The partial autocorrelations of an AR(2) with a slow cycle both lie near ±1. */
    private static final double CYCLE_DEVIATION = 1.3;

    /** Beside known noise, the signal's log variance is within a few units of the series' own. */
    private static final double SCALE_DEVIATION = 2;

    private static final double LEAST_RATIO_DEVIATION = 0.7;

    /** At the first coefficient a smooth trend is from a few times the signal to some million times: e^(9 ± 3.5). */
    private static final double TREND_MEAN = 9;

    private static final double TREND_DEVIATION = 3.5;

    /** The last step's gain is predicted and not measured once it is below this, in units of log likelihood. */
    private static final double PREDICTABLE_GAIN = 0.5;

    private static final double SLOPE_STEP = 1e-6;
    private static final double LONGEST_STEP = 1;
    private static final int MAX_STEPS = 60;

    private final PowerBands bands;
    private final Model model;
    private final double knownNoise;
    private final int count;
    /** The log scale that a search starts from. */
    private final double firstScale;

    private final double meanLogGain;
    private final double visibleLogGain;
    private final double[] priorMeans;
    private final double[] priorPrecisions;

    private final double[] longRun;
    private final double[] shortRun;
    private final double[] spectrum;
    /** By parameter, with d last: the derivatives of the log spectrum. */
    private final double[][] gradients;

    /** Null unless the model is an AR(2) that may have further lags. */
    private final FurtherLags further;

    private final ScoringStep scoring;
    private double signalScale;
    private double noise;
    private double trend;

    /**
     * The fit at one d.
     *
     * @param logEvidence the log likelihood, integrated over the other parameters
     * @param slope its derivative in d
     * @param deviation the standard deviation of d that its curvature implies
     * @param parameters the best values of the other parameters
     * @param tangent how they move with d
     */
    record Point(double d, double logEvidence, double slope, double deviation, double[] parameters, double[] tangent) {}

    ConditionalFit(PowerBands bands, Model model, double knownNoise, double meanLogPower, double firstScale) {
        further = model.takesFurtherLags() ? bands.further : null;
        this.firstScale = firstScale;
        this.bands = bands;
        this.model = model;
        this.knownNoise = model.noise() == NoiseTerm.KNOWN ? knownNoise : 0;
        count = model.parameters();
        meanLogGain = bands.mean(bands.logGain);
        visibleLogGain = bands.visibleLogGain() - meanLogGain;
        priorMeans = new double[count];
        priorPrecisions = new double[count];
        double deviation = model.arOrder() == 2 ? CYCLE_DEVIATION : COEFFICIENT_DEVIATION;
        Arrays.fill(priorPrecisions, 1 / (deviation * deviation));
        priorMeans[0] = meanLogPower;
        priorPrecisions[0] = 1 / (SCALE_DEVIATION * SCALE_DEVIATION);
        longRun = new double[bands.size];
        shortRun = new double[bands.size];
        spectrum = new double[bands.size];
        gradients = new double[count + 1][bands.size];
        scoring = new ScoringStep(count, bands.size);
    }

    /** Fits from the priors' centres. */
    Point at(double d) {
        moveTo(d);
        double[] start = priorMeans.clone();
        start[0] = model.noise() == NoiseTerm.FITTED ? start[0] : firstScale;
        return climb(d, start);
    }

    /** Fits from where a neighbouring fit points. */
    Point at(double d, Point neighbour) {
        moveTo(d);
        double[] start = neighbour.parameters.clone();
        advance(start, neighbour.tangent, d - neighbour.d);
        return climb(d, start);
    }

    /** The model's spectrum and its parts at a point. */
    FittedSpectrum describe(Point point) {
        moveTo(point.d);
        evaluate(point.parameters);
        double innovations = signalScale * Math.exp(point.d * meanLogGain);
        double[] memoryAlone = new double[bands.size];
        double[] shortRunAlone = new double[bands.size];
        Arrays.setAll(memoryAlone, b -> signalScale * longRun[b]);
        Arrays.setAll(shortRunAlone, b -> innovations * shortRun[b]);
        double[] terms = new double[model.arOrder() + model.maOrder()];
        Arrays.setAll(terms, k -> tanh(point.parameters[1 + k]));
        if (model.arOrder() == 2) {
            terms[0] *= 1 - terms[1];
        }
        FittedSpectrum fit =
                new FittedSpectrum(model, innovations, noise, terms, spectrum.clone(), memoryAlone, shortRunAlone);
        return further == null ? fit : further.extend(fit, point.d);
    }

    private void moveTo(double d) {
        for (int b = 0; b < bands.size; b++) {
            longRun[b] = Math.exp(d * (meanLogGain - bands.logGain[b])) * bands.leakage(d, b);
        }
        if (model.smoothTrend()) {
            int at = 1 + model.arOrder() + model.maOrder();
            priorMeans[at] = TREND_MEAN + Math.max(0, d * (meanLogGain - bands.logGain[0]));
            priorPrecisions[at] = 1 / (TREND_DEVIATION * TREND_DEVIATION);
        }
        if (model.noise() == NoiseTerm.FITTED) {
            // The log ratio of noise to signal ranges from slight to just short of hiding the signal.
            double range = Math.max(0, -d * visibleLogGain);
            double deviation = Math.max(LEAST_RATIO_DEVIATION, range / Math.sqrt(12));
            priorMeans[count - 1] = range / 2 - 1;
            priorPrecisions[count - 1] = 1 / (deviation * deviation);
        }
    }

    private Point climb(double d, double[] start) {
        double[] parameters = start;
        double value = evaluate(parameters);
        for (int step = 0; ; step++) {
            scoring.solve(bands, spectrum, gradients, parameters, priorMeans, priorPrecisions);
            double[] trial = parameters.clone();
            advance(trial, scoring.step(), 1);
            if (!(scoring.gain() >= PREDICTABLE_GAIN)) {
                return point(d, value + scoring.gain(), trial);
            }
            double next = evaluate(trial);
            for (; !(next > value) && step < MAX_STEPS; step++) {
                for (int k = 0; k < count; k++) {
                    trial[k] = (trial[k] + parameters[k]) / 2;
                }
                next = evaluate(trial);
            }
            if (step >= MAX_STEPS) {
                return point(d, value, parameters);
            }
            parameters = trial;
            value = next;
        }
    }

    private Point point(double d, double value, double[] parameters) {
        double logEvidence = value + Math.log(scoring.volume(priorPrecisions));
        if (model.noise() == NoiseTerm.FITTED) {
            double hidden = Math.max(0, parameters[count - 1] - Math.max(0, -d * visibleLogGain));
            logEvidence -= hidden * hidden;
        }
        double slope = scoring.slope();
        if (further != null) {
            double logFactor = further.logFactor(d);
            logEvidence += logFactor;
            slope += (further.logFactor(d + SLOPE_STEP) - logFactor) / SLOPE_STEP;
        }
        return new Point(
                d,
                Double.isNaN(logEvidence) ? -Double.MAX_VALUE : logEvidence,
                slope,
                scoring.deviation(),
                parameters,
                scoring.tangent());
    }

    /** Moves along a direction, but no parameter further than a quadratic can be trusted. */
    private static void advance(double[] parameters, double[] direction, double distance) {
        double longest = LONGEST_STEP;
        for (double change : direction) {
            longest = Math.max(longest, Math.abs(change * distance));
        }
        for (int k = 0; k < parameters.length; k++) {
            parameters[k] += direction[k] * distance * LONGEST_STEP / longest;
        }
    }

    /** Sets the spectrum and its gradients, and returns the log of likelihood times prior. */
    private double evaluate(double[] parameters) {
        Arrays.fill(shortRun, 1);
        if (model.arOrder() == 1) {
            applyFirstOrder(-1, tanh(parameters[1]), gradients[1]);
        } else if (model.arOrder() == 2) {
            applySecondOrder(tanh(parameters[1]), tanh(parameters[2]));
        }
        if (model.maOrder() == 1) {
            applyFirstOrder(1, tanh(parameters[1 + model.arOrder()]), gradients[1 + model.arOrder()]);
        }
        double value = addNoise(parameters);
        for (int k = 0; k < count; k++) {
            double distance = parameters[k] - priorMeans[k];
            value -= priorPrecisions[k] * distance * distance / 2;
        }
        return value;
    }

    /** Multiplies by |1 + c z|² for the sign 1, and divides by |1 − c z|² for −1. */
    private void applyFirstOrder(int sign, double coefficient, double[] gradient) {
        double chain = 2 * (1 - coefficient * coefficient);
        for (int b = 0; b < bands.size; b++) {
            double gain = 1 + coefficient * coefficient + 2 * sign * coefficient * bands.cosine[b];
            double inverse = 1 / gain;
            shortRun[b] *= sign > 0 ? gain : inverse;
            gradient[b] = chain * (bands.cosine[b] + sign * coefficient) * inverse;
        }
    }

    private void applySecondOrder(double firstPartial, double second) {
        double first = firstPartial * (1 - second);
        double constant = 1 + first * first + second * second;
        for (int b = 0; b < bands.size; b++) {
            double cosine = bands.cosine[b];
            double inverse = 1 / (constant - 2 * first * (1 - second) * cosine - 2 * second * bands.doubleCosine[b]);
            double byFirst = 2 * ((1 - second) * cosine - first) * inverse;
            double bySecond = 2 * (bands.doubleCosine[b] - first * cosine - second) * inverse;
            shortRun[b] = inverse;
            gradients[1][b] = byFirst * (1 - second) * (1 - firstPartial * firstPartial);
            gradients[2][b] = (bySecond - firstPartial * byFirst) * (1 - second * second);
        }
    }

    /** Completes the spectrum and the gradients, and returns the log likelihood. */
    private double addNoise(double[] parameters) {
        boolean fitted = model.noise() == NoiseTerm.FITTED;
        double ratio = fitted ? Math.exp(parameters[count - 1]) : 0;
        double signalShare = 1 / (1 + ratio);
        signalScale = Math.exp(parameters[0]) * signalShare;
        noise = fitted ? signalScale * ratio : knownNoise;
        int terms = model.arOrder() + model.maOrder();
        trend = model.smoothTrend() ? Math.exp(parameters[0] + parameters[terms + 1]) : 0;
        double deviance = 0;
        for (int b = 0; b < bands.size; b++) {
            double signal = signalScale * longRun[b] * shortRun[b];
            spectrum[b] = signal + noise + trend * bands.smoothTrend[b];
            double inverse = 1 / spectrum[b];
            double share = signal * inverse;
            deviance += bands.degrees[b] * (Math.log(spectrum[b]) + bands.power[b] * inverse);
            gradients[0][b] = fitted ? 1 : 1 - noise * inverse;
            for (int k = 1; k <= terms; k++) {
                gradients[k][b] *= share;
            }
            if (trend > 0) {
                gradients[terms + 1][b] = trend * bands.smoothTrend[b] * inverse;
            }
            if (fitted) {
                gradients[count - 1][b] = (noise * inverse - ratio * share) * signalShare;
            }
            gradients[count][b] = share * (meanLogGain - bands.logGain[b]);
        }
        return -deviance / 2;
    }

    /** Several times as fast as Math.tanh, and short of ±1 by enough to keep every gain positive. */
    private static double tanh(double value) {
        return (1 - 1e-6) * (1 - 2 / (Math.exp(2 * value) + 1));
    }
}
