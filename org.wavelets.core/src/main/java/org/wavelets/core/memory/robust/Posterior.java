package org.wavelets.core.memory.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The distribution of d, averaged over the models by their evidence. A short-run part too faint to win that vote can
 * still move d by several of the plain model's standard errors. So the interval also covers that of a cautious
 * average, which takes such a part to be all but certain.
 */
public final class Posterior {
    private static final int CELLS = 64;

    private static final int SLOWEST_BANDS = 5;
    private static final double TREND_RISE = 20;

    private final Bands bands;
    private final double from;
    private final double width;
    private final double[] usual = new double[CELLS];
    private final double[] cautious = new double[CELLS];
    private final double logEvidence;
    private final Profile likeliest;
    private final double plainMode;

    /** The first model is the plain one, without a short-run part. */
    Posterior(Bands bands, List<Model> models, double knownNoise) {
        this.bands = bands;
        List<Profile> profiles = profiles(bands, models, knownNoise);
        double peak = Double.NEGATIVE_INFINITY;
        for (Profile profile : profiles) {
            peak = Math.max(peak, profile.peak());
        }
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Profile profile : profiles) {
            profile.widen(range, peak - Profile.NEGLIGIBLE + Math.log(Model.CAUTIOUS_PLAIN_SHARE));
        }
        from = range[0];
        width = (range[1] - range[0]) / CELLS;
        Profile heaviest = profiles.get(0);
        double most = 0;
        for (Profile profile : profiles) {
            double mass = add(
                    profile.density(from, width, CELLS, peak), profile.model().cautiousShare());
            if (mass > most) {
                most = mass;
                heaviest = profile;
            }
        }
        likeliest = heaviest;
        plainMode = profiles.get(0).mode();
        logEvidence = peak + Math.log(sum(usual) * width);
    }

    private static List<Profile> profiles(Bands bands, List<Model> models, double knownNoise) {
        double[] logPower = new double[bands.size];
        Arrays.setAll(logPower, b -> Math.log(bands.power[b]));
        double meanLogPower = bands.mean(logPower);
        double guess = logRegression(bands, logPower, meanLogPower);
        List<Profile> profiles = new ArrayList<>();
        double rivalPeak = Double.NEGATIVE_INFINITY;
        double scale = meanLogPower;
        boolean steep = risesSteeply(bands);
        for (Model model : models) {
            if (!model.smoothTrend() || steep || rivalPeak > profiles.get(0).peak()) {
                ConditionalFit fit = new ConditionalFit(bands, model, knownNoise, meanLogPower, scale);
                Profile profile = new Profile(model, fit, guess, bands.differences, rivalPeak);
                profiles.add(profile);
                rivalPeak = Math.max(rivalPeak, profile.peak() + Math.log(model.cautiousShare()));
                guess = profiles.get(0).mode();
                scale = profiles.get(0).best().parameters()[0];
            }
        }
        return profiles;
    }

    /** Whether one of the slowest bands towers over the next few, as under any smooth trend that could move d. */
    private static boolean risesSteeply(Bands bands) {
        double slowest = 0;
        double next = 0;
        for (int b = 0; b < Math.min(bands.size, 2 * SLOWEST_BANDS); b++) {
            if (b < SLOWEST_BANDS) {
                slowest = Math.max(slowest, bands.power[b]);
            } else {
                next += bands.power[b] / SLOWEST_BANDS;
            }
        }
        return slowest > TREND_RISE * next;
    }

    private static double logRegression(Bands bands, double[] logPower, double meanLogPower) {
        double meanGain = bands.mean(bands.logGain);
        double products = 0;
        double squares = 0;
        for (int b = 0; b < bands.size; b++) {
            double gain = bands.logGain[b] - meanGain;
            products += bands.degrees[b] * gain * (logPower[b] - meanLogPower);
            squares += bands.degrees[b] * gain * gain;
        }
        return -products / squares;
    }

    private double add(double[] density, double cautiousShare) {
        for (int cell = 0; cell < CELLS; cell++) {
            usual[cell] += density[cell];
            cautious[cell] += cautiousShare * density[cell];
        }
        return sum(density);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** {@return the bands that were fitted} */
    public Bands bands() {
        return bands;
    }

    /** The logarithm of the data's probability, over all models and parameters. */
    double logEvidence() {
        return logEvidence;
    }

    /** The d of the plain model. */
    double plainMode() {
        return plainMode;
    }

    Model likeliestModel() {
        return likeliest.model();
    }

    /** The model with the most weight, at its mode. */
    FittedSpectrum likeliest() {
        return likeliest.describe();
    }

    /** {@return the estimate of d} */
    public double estimate() {
        return quantile(usual, 0.5);
    }

    /** The lower end of the interval. */
    double lower(double confidence) {
        return Math.min(quantile(usual, (1 - confidence) / 2), quantile(cautious, (1 - confidence) / 2));
    }

    /** The upper end of the interval. */
    double upper(double confidence) {
        return Math.max(quantile(usual, (1 + confidence) / 2), quantile(cautious, (1 + confidence) / 2));
    }

    private double quantile(double[] density, double share) {
        double left = share * sum(density);
        int cell = 0;
        for (; cell < CELLS - 1 && density[cell] < left; cell++) {
            left -= density[cell];
        }
        return from + width * (cell + left / density[cell]);
    }
}
