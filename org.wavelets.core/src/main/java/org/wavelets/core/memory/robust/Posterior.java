package org.wavelets.core.memory.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.stats.Sums;

/**
 * The distribution of d, averaged over the models by their evidence. A short-run part too faint to win that vote can
 * still move d by several of the plain model's standard errors. So the interval also covers that of a cautious
 * average, which takes such a part to be all but certain.
 */
public final class Posterior {
    private static final int CELLS = 64;

    /**
     * In log evidence per unit of d. A model that wins the vote by chance does the more harm the further it moves d
     * from the plain model's, so it needs the more proof before it moves the estimate.
     */
    private static final double COST_OF_DEPARTURE = 8;

    /** Any more would turn an AR(1) with 0.9 of 500 rows into a random walk. */
    private static final double MOST_COST = 2.5;

    private static final double STATIONARY_BELOW = 0.5;

    private static final int SLOWEST_BANDS = 5;
    private static final double TREND_RISE = 20;

    private final PowerBands bands;
    private final double from;
    private final double width;
    private final double[] usual = new double[CELLS];
    private final double[] cautious = new double[CELLS];
    /** The cautious average's mass at d = 0, on the scale of its cells. */
    private final double shortMemory;

    private final double logEvidence;
    private final Profile likeliest;
    private final double plainMode;

    /** The first model is the plain one, without a short-run part.  */
    Posterior(PowerBands bands, List<Model> models, double knownNoise) {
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
        double total = 0;
        plainMode = profiles.get(0).mode();
        for (Profile profile : profiles) {
            double[] density = profile.density(from, width, CELLS, peak);
            total += Sums.of(density);
            double usualShare =
                    Math.exp(-Math.min(MOST_COST, COST_OF_DEPARTURE * Math.abs(profile.mode() - plainMode)));
            double mass = add(density, usualShare, profile.model().cautiousShare());
            if (mass > most) {
                most = mass;
                heaviest = profile;
            }
        }
        shortMemory = bands.differences == 0 && estimate() < 1 ? massWithoutMemory(profiles, peak) / width : 0;
        likeliest = heaviest;
        logEvidence = peak + Math.log(total * width);
    }

    private static double massWithoutMemory(List<Profile> profiles, double peak) {
        double mass = 0;
        for (Profile profile : profiles) {
            if (profile.model().oddsOfNoMemory() > 0) {
                mass += profile.model().oddsOfNoMemory() * Math.exp(profile.logEvidenceWithoutMemory(peak) - peak);
            }
        }
        return mass;
    }

    private static List<Profile> profiles(PowerBands bands, List<Model> models, double knownNoise) {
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
    private static boolean risesSteeply(PowerBands bands) {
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

    private static double logRegression(PowerBands bands, double[] logPower, double meanLogPower) {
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

    private double add(double[] density, double usualShare, double cautiousShare) {
        for (int cell = 0; cell < CELLS; cell++) {
            usual[cell] += usualShare * density[cell];
            cautious[cell] += cautiousShare * density[cell];
        }
        return usualShare * Sums.of(density);
    }

    /** {@return the bands that were fitted} */
    public PowerBands bands() {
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
        double tail = (1 - confidence) / 2;
        double lower = Math.min(quantile(usual, tail), quantile(cautious, tail));
        return mayBeShortMemory(confidence) ? Math.min(0, lower) : lower;
    }

    /** The upper end of the interval. */
    double upper(double confidence) {
        double share = (1 + confidence) / 2;
        double upper = Math.max(quantile(usual, share), quantile(cautious, share));
        return mayBeShortMemory(confidence) ? Math.max(0, upper) : upper;
    }

    /** The lower end of the interval, given that the series keeps to no mean; NaN if it surely does. */
    double lowerIfWandering(double confidence) {
        double[] usualPart = new double[CELLS];
        double[] cautiousPart = new double[CELLS];
        for (int cell = (int) Math.max(0, Math.ceil((STATIONARY_BELOW - from) / width)); cell < CELLS; cell++) {
            usualPart[cell] = usual[cell];
            cautiousPart[cell] = cautious[cell];
        }
        double tail = (1 - confidence) / 2;
        return Math.min(estimate(), Math.min(quantile(usualPart, tail), quantile(cautiousPart, tail)));
    }

    private boolean mayBeShortMemory(double confidence) {
        return shortMemory > (1 - confidence) * (shortMemory + Sums.of(cautious));
    }

    private double quantile(double[] density, double share) {
        double left = share * Sums.of(density);
        int cell = 0;
        for (; cell < CELLS - 1 && density[cell] < left; cell++) {
            left -= density[cell];
        }
        return from + width * (cell + left / density[cell]);
    }
}
