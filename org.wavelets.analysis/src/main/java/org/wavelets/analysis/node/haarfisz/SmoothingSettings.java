package org.wavelets.analysis.node.haarfisz;

import java.util.Objects;
import java.util.Optional;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.lsw.HaarFiszEstimator;
import org.wavelets.core.transform.Boundary;

/**
 * How power is smoothed, in the Haar-Fisz Smoother and the LSW Spectrum. All but the method apply to the paper's only.
 *
 * @param method the estimator
 * @param threshold how Fisz ratios are shrunk
 * @param constant the paper's c, or 0 to choose it by the variance of the residuals
 * @param translationInvariant whether to average over every position of the dyadic grid
 */
public record SmoothingSettings(Method method, Threshold threshold, double constant, boolean translationInvariant) {
    public static final double AUTOMATIC = 0;

    public static final SmoothingSettings DEFAULTS = SmoothingOptions.settings(Values.NONE);

    private static final long MOST_CELLS = 1 << 14;
    private static final long BYTES_PER_CELL = 4096;

    /** The estimator. */
    public enum Method implements Choice {
        ADAPTIVE("adaptive"),
        PAPER("paper");

        private final String id;

        Method(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    /** How Fisz ratios are shrunk. */
    public enum Threshold implements Choice {
        SOFT("soft", HaarFiszEstimator.Threshold.SOFT),
        HARD("hard", HaarFiszEstimator.Threshold.HARD);

        private final String id;
        private final HaarFiszEstimator.Threshold rule;

        Threshold(String id, HaarFiszEstimator.Threshold rule) {
            this.id = id;
            this.rule = rule;
        }

        @Override
        public String id() {
            return id;
        }
    }

    public SmoothingSettings {
        Objects.requireNonNull(method, "method");
        Objects.requireNonNull(threshold, "threshold");
    }

    /** The heap that the adaptive method's tables of likelihoods take for one curve: its cells are capped. */
    public long modelBytes(int length) {
        return method == Method.ADAPTIVE ? Math.min(length, MOST_CELLS) * BYTES_PER_CELL : 0;
    }

    /** The paper's estimator with these options, if that is the method. */
    public Optional<HaarFiszEstimator> paperEstimator(Boundary boundary) {
        if (method != Method.PAPER) {
            return Optional.empty();
        }
        HaarFiszEstimator estimator = constant == AUTOMATIC
                ? HaarFiszEstimator.of(threshold.rule)
                : HaarFiszEstimator.of(threshold.rule, constant);
        return Optional.of(translationInvariant ? estimator.withTranslationInvariance(boundary) : estimator);
    }
}
