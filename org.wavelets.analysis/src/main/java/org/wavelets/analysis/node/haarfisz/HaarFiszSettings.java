package org.wavelets.analysis.node.haarfisz;

import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.transform.Boundary;

/**
 * The settings of the Haar-Fisz Smoother.
 *
 * @param mode what is computed
 * @param square whether the input is squared first; not for the inverse
 * @param smoothing for the smooth: the estimator
 * @param boundary for the smooth: how the series continues beyond its ends
 * @param splits for the transform: how many times the series is halved, or 0 for down to single values
 */
public record HaarFiszSettings(Mode mode, boolean square, SmoothingSettings smoothing, Boundary boundary, int splits) {
    public static final int ALL_SPLITS = 0;

    public static final HaarFiszSettings DEFAULTS = HaarFiszOptions.settings(Values.NONE);

    /** What is computed. The id also names the result's column. */
    public enum Mode implements Choice {
        SMOOTH("smooth"),
        TRANSFORM("transform"),
        INVERSE("inverse");

        private final String id;

        Mode(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    public HaarFiszSettings {
        Objects.requireNonNull(mode, "mode");
        Objects.requireNonNull(smoothing, "smoothing");
        Objects.requireNonNull(boundary, "boundary");
    }
}
