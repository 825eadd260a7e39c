package org.wavelets.core.memory.classic;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.wavelets.core.memory.MemoryMethod;

/**
 * {@link MemoryMethod#EXACT}. The likelihood treats the levels as independent, so its curvature misstates the
 * precision. The standard error is therefore a sandwich over the levels' real covariance, and the interval inverts the
 * likelihood ratio test scaled by the same factor. Unlike d ± z SE, it opens up where the likelihood is flat.
 */
public final class ExactFit {
    /** With noise the likelihood can have several peaks, so the whole range is scanned in steps of about this size. */
    private static final double SCAN_STEP = 0.35;

    private static final int MAX_STEPS = 60;
    private static final double ESTIMATE_TOLERANCE = 1e-7;
    /** The size of the last Newton step to a bound; the error left is far smaller. */
    private static final double BOUND_TOLERANCE = 1e-3;

    private final LevelPlan plan;
    private final ProfileLikelihood profile;
    private final double[] scanned;
    private final double[] objectives;
    private final double[] slopes;

    private ExactFit(LevelPlan plan, double[] observed, double noiseVariance) {
        this.plan = plan;
        profile = new ProfileLikelihood(plan, observed, noiseVariance);
        double maxD = plan.table().maxD();
        int steps = (int) Math.round((maxD - FractionalTable.MIN_D) / SCAN_STEP);
        scanned = new double[steps + 1];
        objectives = new double[steps + 1];
        slopes = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            scanned[i] = i == steps ? maxD : FractionalTable.MIN_D + i * (maxD - FractionalTable.MIN_D) / steps;
            profile.moveTo(scanned[i]);
            objectives[i] = profile.objective();
            slopes[i] = profile.slope();
        }
    }

    /**
     * Empty if noise alone explains the data best.
     *
     * @param noiseVariance NaN to estimate it
     * @param quantile the interval's normal quantile
     */
    public static Optional<Fit> of(
            LevelPlan plan, double[] observed, double noiseVariance, double noiseKurtosis, double quantile) {
        ExactFit search = new ExactFit(plan, observed, noiseVariance);
        search.moveToBest();
        return search.profile.signalVariance() > 0
                ? Optional.of(search.describe(noiseKurtosis, quantile))
                : Optional.empty();
    }

    private void moveToBest() {
        int lowest = 0;
        for (int i = 1; i < scanned.length; i++) {
            lowest = objectives[i] < objectives[lowest] ? i : lowest;
        }
        double bestD = scanned[lowest];
        double best = objectives[lowest];
        for (int i = 0; i + 1 < scanned.length; i++) {
            boolean besideLowest = i == lowest && slopes[i] < 0 || i + 1 == lowest && slopes[i + 1] > 0;
            if (besideLowest || slopes[i] < 0 && slopes[i + 1] > 0) {
                descend(i);
                if (profile.objective() < best) {
                    best = profile.objective();
                    bestD = profile.d();
                }
            }
        }
        if (profile.d() != bestD) {
            profile.moveTo(bestD);
        }
    }

    /** Finds a minimum between a scanned point and the next, by secants of the slope, with bisection as a guard. */
    private void descend(int index) {
        double low = scanned[index];
        double high = scanned[index + 1];
        int anchor = objectives[index] <= objectives[index + 1] ? index : index + 1;
        double previousD = scanned[anchor];
        double previousSlope = slopes[anchor];
        double next = low - slopes[index] * (high - low) / (slopes[index + 1] - slopes[index]);
        for (int step = 0; step < MAX_STEPS; step++) {
            double d = next > low && next < high ? next : (low + high) / 2;
            profile.moveTo(d);
            // A slope of 0 is the plateau where the signal has vanished; the minimum is on the anchor's side of it.
            if (profile.slope() > 0 || profile.slope() == 0 && anchor == index) {
                high = d;
            } else {
                low = d;
            }
            next = profile.signalVariance() == 0
                    ? Double.NaN
                    : d - profile.slope() * (d - previousD) / (profile.slope() - previousSlope);
            if (Math.abs(next - d) < ESTIMATE_TOLERANCE || high - low < ESTIMATE_TOLERANCE) {
                return;
            }
            previousD = d;
            previousSlope = profile.slope();
        }
    }

    private Fit describe(double noiseKurtosis, double quantile) {
        double d = profile.d();
        double best = profile.objective();
        double[][] gradients = profile.gradients();
        LevelCovariance covariance =
                new LevelCovariance(plan, d, profile.signalVariance(), profile.noiseVariance(), noiseKurtosis);
        Fit.Model model = new Fit.Model(
                profile.signalVariance(), profile.noiseVariance(), profile.fitted(), gradients, covariance);
        double[] influence =
                Vectors.influence(gradients[0], plan.degrees(), Arrays.copyOfRange(gradients, 1, gradients.length));
        double error = Math.sqrt(covariance.varianceOf(influence));
        double reach = quantile * error / Math.sqrt(nominalVariance(influence));
        boolean anyD = mayBeWhite(best, quantile);
        double lower = anyD ? scanned[0] : bound(d, best, reach, -quantile * error);
        double upper = anyD ? scanned[scanned.length - 1] : bound(d, best, reach, quantile * error);
        Fit.Limit limit = isEnd(lower) || isEnd(upper) ? Fit.Limit.INTERVAL : Fit.Limit.NOTHING;
        return new Fit(d, error, lower, upper, model, isEnd(d) ? Fit.Limit.ESTIMATE : limit);
    }

    /**
     * With the noise estimated, white noise fits every d, by having no signal. It is then two parameters short of the
     * model and not one, and the test of one would find memory in it three times too often. The scale is
     * that under white noise, since the fitted d is arbitrary then.
     */
    private boolean mayBeWhite(double best, double quantile) {
        double rise = profile.whiteObjective() - best;
        if (!Double.isFinite(rise)) {
            return false;
        }
        double[] slope = new double[plan.size()];
        double[] constant = new double[plan.size()];
        plan.table().logVariances(0, plan.first(), constant, slope);
        Arrays.fill(constant, 1);
        double[] influence = Vectors.influence(slope, plan.degrees(), constant);
        double scale = new LevelCovariance(plan, 0, 1, 0, 0).varianceOf(influence) / nominalVariance(influence);
        return rise < -2 * scale * Math.log(Erf.erfc(quantile / Math.sqrt(2)));
    }

    /** The variance that the likelihood's independent levels would give. */
    private double nominalVariance(double[] influence) {
        double variance = 0;
        for (int j = 0; j < influence.length; j++) {
            variance += 2 * influence[j] * influence[j] / plan.degrees()[j];
        }
        return variance;
    }

    private boolean isEnd(double d) {
        return d == scanned[0] || d == scanned[scanned.length - 1];
    }

    /** The farthest d, in the direction of the offset, at which the objective has risen by the square of the reach. */
    private double bound(double estimate, double best, double reach, double offset) {
        int direction = offset < 0 ? -1 : 1;
        int index = direction < 0 ? 0 : scanned.length - 1;
        double outside = scanned[index];
        while ((scanned[index] - estimate) * direction > 0 && objectives[index] - best > reach * reach) {
            outside = scanned[index];
            index -= direction;
        }
        double inside = (scanned[index] - estimate) * direction > 0 ? scanned[index] : estimate;
        return inside == outside ? inside : crossing(inside, outside, estimate + offset, best, reach);
    }

    /** Newton's method on the square root of the rise, which is nearly linear in d. */
    private double crossing(double firstInside, double firstOutside, double guess, double best, double reach) {
        double inside = firstInside;
        double outside = firstOutside;
        double next = guess;
        for (int step = 0; step < MAX_STEPS; step++) {
            double d = (next - inside) * (next - outside) < 0 ? next : (inside + outside) / 2;
            profile.moveTo(d);
            double root = Math.sqrt(Math.max(0, profile.objective() - best));
            if (root > reach) {
                outside = d;
            } else {
                inside = d;
            }
            next = d + 2 * root * (reach - root) / profile.slope();
            if (Math.abs(next - d) < BOUND_TOLERANCE && (next - inside) * (next - outside) <= 0 && root > 0) {
                return next;
            }
        }
        return inside;
    }
}
