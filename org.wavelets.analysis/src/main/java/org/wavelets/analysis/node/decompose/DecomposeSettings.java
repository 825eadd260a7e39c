package org.wavelets.analysis.node.decompose;

import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The settings of the Wavelet Decomposition.
 *
 * @param mode what is appended
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for {@value #DEFAULT_LEVELS}
 * @param boundary how the series continues beyond its ends
 * @param causal whether a row uses no later row; the boundary then does not apply, and details are Haar's
 */
public record DecomposeSettings(Mode mode, Wavelet wavelet, int levels, Boundary boundary, boolean causal) {
    public static final int DEFAULT_LEVELS = 6;

    public static final DecomposeSettings DEFAULTS = DecomposeOptions.settings(Values.NONE);

    /** What is appended to the input. */
    public enum Mode implements Choice {
        /** Details and a smooth that add up to the series. */
        DETAILS("details"),
        /** The aligned wavelet and scaling coefficients. */
        COEFFICIENTS("coefficients");

        private final String id;

        Mode(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    public DecomposeSettings {
        Objects.requireNonNull(mode, "mode");
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
    }
}
