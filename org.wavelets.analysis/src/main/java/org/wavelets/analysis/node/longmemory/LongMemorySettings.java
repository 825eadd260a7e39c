package org.wavelets.analysis.node.longmemory;

import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Levels;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.core.memory.MemoryMethod;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.memory.RobustMemory;

/**
 * The settings of the Long-Memory Estimator.
 *
 * @param method how d is fitted
 * @param wavelet the filter
 * @param noise where the noise variance comes from
 * @param noiseVariance the noise variance, read only if it is {@link NoiseSource#GIVEN}
 * @param minLevel the finest level fitted, or 0 for automatic
 * @param maxLevel the coarsest level fitted, or 0 for automatic
 * @param confidence the level of all intervals
 * @param running whether d is also estimated over a moving window
 * @param window the rows in that window, or 0 for automatic
 * @param causal whether that window trails, and is not centred
 */
public record LongMemorySettings(
        Method method,
        Wavelet wavelet,
        NoiseSource noise,
        double noiseVariance,
        int minLevel,
        int maxLevel,
        double confidence,
        boolean running,
        int window,
        boolean causal) {
    public static final LongMemorySettings DEFAULTS = LongMemoryOptions.settings(Values.NONE);

    /** How d is fitted. */
    public enum Method implements Choice {
        ROBUST("robust"),
        EXACT("exact"),
        PERCIVAL_WALDEN("percival-walden"),
        BASTA("basta"),
        BASTA_NONLINEAR("basta-nonlinear");

        private final String id;

        Method(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        /** For every method but the robust one. */
        MemoryMethod core() {
            return MemoryMethod.valueOf(name());
        }

        /** Whether this is one of Bašta's corrections, which must be told the noise variance. */
        boolean needsKnownNoise() {
            return this == BASTA || this == BASTA_NONLINEAR;
        }
    }

    /** Where the noise variance comes from. */
    public enum NoiseSource implements Choice {
        /** What the column says of itself; else no noise. */
        AUTO("auto"),
        NONE("none"),
        GARMAN_KLASS("garman-klass"),
        SQUARED_RETURN("squared-return"),
        ESTIMATE("estimate"),
        GIVEN("given");

        private final String id;

        NoiseSource(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    public LongMemorySettings {
        Objects.requireNonNull(method, "method");
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(noise, "noise");
        checkNoise(method, noise);
        checkLevels(method, noise, minLevel, maxLevel);
    }

    /** An estimator with this wavelet, these levels and this confidence. */
    MemoryEstimator estimator(Noise assumed) {
        return MemoryEstimator.of(method.core(), wavelet, assumed)
                .withLevels(minLevel, maxLevel)
                .withConfidence(confidence);
    }

    /** The robust estimator with this confidence. Noise that nobody has named or denied may still be there. */
    RobustMemory robustEstimator(NoiseChoice chosen) {
        boolean unknown = chosen.source() == NoiseSource.NONE && noise != NoiseSource.NONE;
        return (unknown ? RobustMemory.of() : RobustMemory.of(chosen.noise())).withConfidence(confidence);
    }

    private static void checkNoise(Method method, NoiseSource noise) {
        if (noise == NoiseSource.ESTIMATE && method.needsKnownNoise()) {
            throw new SettingException(
                    "noise-variance",
                    "The method " + method.id() + " cannot estimate the noise variance. Give the variance, or use the"
                            + " method robust or exact.");
        }
    }

    private static void checkLevels(Method method, NoiseSource noise, int minLevel, int maxLevel) {
        int automatic = method == Method.ROBUST ? 1 : method.core().defaultMinLevel();
        int first = minLevel == Levels.AUTOMATIC ? automatic : minLevel;
        int needed = noise == NoiseSource.ESTIMATE && method == Method.EXACT ? 3 : 2;
        if (maxLevel != Levels.AUTOMATIC && maxLevel - first + 1 < needed) {
            throw new SettingException(
                    "max-level",
                    Messages.format(
                            "The fit needs at least %d levels and starts at level %d, so the coarsest level must be %d"
                                    + " or more, but is %d.",
                            needed, first, first + needed - 1, maxLevel));
        }
    }
}
