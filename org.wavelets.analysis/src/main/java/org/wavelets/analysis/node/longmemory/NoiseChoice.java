package org.wavelets.analysis.node.longmemory;

import java.util.OptionalDouble;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.Method;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;
import org.wavelets.core.memory.Noise;

/** The noise that one series is fitted with. The source is never automatic. */
record NoiseChoice(NoiseSource source, Noise noise) {
    private static final NoiseChoice NONE = new NoiseChoice(NoiseSource.NONE, Noise.NONE);
    private static final NoiseChoice GARMAN_KLASS = new NoiseChoice(NoiseSource.GARMAN_KLASS, Noise.GARMAN_KLASS);
    private static final NoiseChoice SQUARED_RETURN = new NoiseChoice(NoiseSource.SQUARED_RETURN, Noise.SQUARED_RETURN);

    /** Half the mean squared change lies a little over the noise variance, which is 0.26 or 4.93. */
    private static final double DIVIDING_ROUGHNESS = 1.8;

    static NoiseChoice of(LongMemorySettings settings, Series series, Warner warner) {
        if (settings.method() == Method.PERCIVAL_WALDEN) {
            return NONE;
        }
        NoiseChoice choice =
                switch (settings.noise()) {
                    case NONE -> NONE;
                    case GARMAN_KLASS -> GARMAN_KLASS;
                    case SQUARED_RETURN -> SQUARED_RETURN;
                    case ESTIMATE -> new NoiseChoice(NoiseSource.ESTIMATE, Noise.ESTIMATED);
                    case GIVEN -> given(settings.noiseVariance());
                    case AUTO -> fromColumn(settings, series, warner);
                };
        if (choice == NONE
                && settings.noise() == NoiseSource.AUTO
                && settings.method().needsKnownNoise()) {
            warner.warn("no noise variance is known, so there is nothing to correct and the result is that of"
                    + " percival-walden. Set the noise variance if the series has noise.");
        }
        return choice;
    }

    private static NoiseChoice given(double variance) {
        return new NoiseChoice(NoiseSource.GIVEN, Noise.ofVariance(variance));
    }

    private static NoiseChoice fromColumn(LongMemorySettings settings, Series series, Warner warner) {
        OptionalDouble carried = NoiseProperty.read(series.column());
        if (carried.isEmpty() && !NoiseProperty.isNamedLogVolatility(series.column()) || carried.orElse(1) == 0) {
            return NONE;
        }
        if (series.preparation() != Preparation.NONE) {
            warner.warn(
                    "its noise variance does not hold after the preparation \"%s\", so no noise was assumed. Set the"
                            + " preparation to \"none\", or set the noise variance.",
                    series.preparation().id());
            return NONE;
        }
        if (carried.isEmpty()) {
            // A causal estimate may look no further ahead than the end of its first window.
            int firstWindow = settings.window() > 0 ? settings.window() : RunningEstimate.USEFUL_WINDOW;
            return fromRoughness(
                    series.values(),
                    settings.causal() ? Math.min(firstWindow, series.length()) : series.length(),
                    warner);
        }
        if (carried.getAsDouble() == Noise.SQUARED_RETURN.variance()) {
            return SQUARED_RETURN;
        }
        return carried.getAsDouble() == Noise.GARMAN_KLASS.variance() ? GARMAN_KLASS : given(carried.getAsDouble());
    }

    /** A file keeps no column properties, but the two estimators of log volatility differ 19-fold in their noise. */
    private static NoiseChoice fromRoughness(double[] values, int count, Warner warner) {
        double squares = 0;
        for (int t = 1; t < count; t++) {
            squares += (values[t] - values[t - 1]) * (values[t] - values[t - 1]);
        }
        NoiseChoice choice = squares > 2 * DIVIDING_ROUGHNESS * (count - 1) ? SQUARED_RETURN : GARMAN_KLASS;
        warner.note(
                "by its name and the size of its changes it is %s log volatility, so a noise variance of %s was"
                        + " assumed. Set the noise variance to overrule this.",
                choice.source.id(), Messages.number(choice.noise.variance()));
        return choice;
    }
}
