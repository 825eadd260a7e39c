package org.wavelets.analysis.node.haarfisz;

import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.SettingException;
import org.wavelets.core.transform.Boundary;

/**
 * The options of the Haar-Fisz Smoother.
 *
 * @param mode what is computed
 * @param square whether the input is squared first; not for the inverse
 * @param smoothing for the smooth: the estimator
 * @param boundary for the smooth: how the series continues beyond its ends
 * @param splits for the transform: how many times the series is halved, or 0 for down to single values
 */
public record HaarFiszSettings(Mode mode, boolean square, SmoothingSettings smoothing, Boundary boundary, int splits) {
    public static final int ALL_SPLITS = 0;

    public static final HaarFiszSettings DEFAULTS =
            new HaarFiszSettings(Mode.SMOOTH, false, SmoothingSettings.DEFAULTS, Boundary.REFLECT, ALL_SPLITS);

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
        if (square && mode == Mode.INVERSE) {
            throw new SettingException(
                    "square", "The inverse takes a Haar-Fisz transform as it is. Switch off squaring the input.");
        }
        if (splits < 0) {
            throw new SettingException(
                    "splits", "The number of splits must be positive, or 0 for all, but is " + splits + ".");
        }
    }
}
