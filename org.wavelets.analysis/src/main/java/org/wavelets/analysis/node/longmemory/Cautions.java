package org.wavelets.analysis.node.longmemory;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.RobustEstimate;

/** Tells the user why a classic method's estimate is missing, or should not be taken at face value. */
record Cautions(LongMemorySettings settings, Series series, NoiseChoice noise, Warner warner) {

    /** Strict, so that a panel of well-behaved series raises few false alarms. */
    static final double POOR_FIT = 0.001;

    /** From 0.25 beyond the filter's vanishing moments, the wavelet variances are no longer nearly normal. */
    private static final double RELIABLE_BEYOND_MOMENTS = 0.15;

    private static final double NEAR_RANDOM_WALK = 0.15;

    /** The difference between slight and moderate memory. */
    private static final double MATERIAL_DIFFERENCE = 0.1;

    static void aboutLevels(LongMemorySettings settings, Series series, int reached, Warner warner) {
        if (reached < settings.maxLevel()) {
            warner.warn(
                    "%s reach only level %d, so the fit stops there and not at level %d.",
                    Messages.count(series.length(), "value"), reached, settings.maxLevel());
        }
    }

    void about(MemoryEstimate estimate, RobustEstimate robust) {
        aboutLevels(settings, series, estimate.maxLevel(), warner);
        switch (estimate.outcome()) {
            case NO_VARIATION ->
                warner.warn("d is missing, because the series is constant or does not vary at some of the levels"
                        + " used. Check the column, or choose other levels.");
            case NO_SIGNAL -> aboutNoSignal();
            default -> {
                aboutValue(estimate);
                aboutFit(estimate, robust);
            }
        }
    }

    private void aboutNoSignal() {
        if (noise.noise().isEstimated()) {
            warner.warn("d is missing, because white noise alone explains the series. It has no memory to measure.");
        } else {
            warner.warn(
                    "d is missing, because noise of variance %s leaves no signal to fit. Check the noise variance, or"
                            + " have it estimated.",
                    Messages.number(noise.noise().variance()));
        }
    }

    private void aboutValue(MemoryEstimate estimate) {
        if (estimate.isWeaklyIdentified()) {
            warner.note(
                    "d is weakly identified (%.2f to %.2f), so read the interval and not the estimate. It takes a"
                            + " longer series, or less noise, to narrow it.",
                    estimate.lower(), estimate.upper());
        }
        if (estimate.isAtBound()) {
            warner.warn(
                    "d = %.2f has reached a bound of the range that the %s wavelet covers, and the truth may lie"
                            + " beyond. %s",
                    estimate.d(),
                    settings.wavelet().id(),
                    estimate.d() > 0
                            ? "Choose a longer wavelet, or set the preparation to \"difference\" and add 1 to d."
                            : "Check whether the series was differenced too often, or is mostly noise.");
        } else if (estimate.d() > settings.wavelet().length() / 2.0 + RELIABLE_BEYOND_MOMENTS) {
            warner.warn(
                    "d = %.2f is near the most that the %s wavelet can measure, where its interval is too narrow."
                            + " Choose a longer wavelet.",
                    estimate.d(), settings.wavelet().id());
        }
        if (estimate.d() >= Finding.STATIONARY_BELOW) {
            warner.note(
                    "d = %.3f is 0.5 or more, which means a non-stationary series%s. A trend or a shift in level"
                            + " can cause this too.%s",
                    estimate.d(),
                    estimate.lower() < Finding.STATIONARY_BELOW ? ", though the interval reaches below 0.5" : "",
                    noise.source() == NoiseSource.NONE && Math.abs(estimate.d() - 1) < NEAR_RANDOM_WALK
                            ? " If these are prices, the memory of their volatility needs Log Volatility first."
                            : "");
        }
    }

    private void aboutFit(MemoryEstimate estimate, RobustEstimate robust) {
        if (estimate.fitDegreesOfFreedom() == 0) {
            warner.note("the goodness of fit is missing, because there are only as many levels as parameters.");
        }
        boolean poor = estimate.fitPValue() < POOR_FIT;
        if (disagrees(estimate, robust)) {
            warner.warn(
                    "the robust method disagrees with d = %.2f%s. It finds: %s Set the estimator to \"robust\".",
                    estimate.d(),
                    poor ? ", whose model fits poorly (p < 0.001)" : "",
                    new Finding(robust, series.timeline()).summary());
        } else if (poor) {
            warner.warn("the model fits poorly (p < 0.001), so d may be further off than its interval says. Set the"
                    + " estimator to \"robust\", which also allows for short-run dynamics, cycles and other noise.");
        }
    }

    /** Two estimates from one series are close, so each outside the other's interval is rare if the model holds. */
    private static boolean disagrees(MemoryEstimate estimate, RobustEstimate robust) {
        boolean outsideOurs = robust.d() < estimate.lower() || robust.d() > estimate.upper();
        boolean outsideTheirs = estimate.d() < robust.lower() || estimate.d() > robust.upper();
        return outsideOurs && (outsideTheirs || Math.abs(robust.d() - estimate.d()) > MATERIAL_DIFFERENCE);
    }
}
