package org.wavelets.core.bivariate.inference;

import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.paired.PairedTransform;

/** The {@link Redundancy} of white noise at each level of one filter bank. */
public final class FilterRedundancy {
    /** Beyond this level a filter only stretches. */
    private static final int SETTLED_LEVEL = 5;

    /** Room on both sides of the impulse response for the longest lag. */
    private static final int IMPULSE_MARGIN = 16 << SETTLED_LEVEL;

    private final Redundancy[] levels = new Redundancy[SETTLED_LEVEL];

    /**
     * Measures a filter bank.
     *
     * @param width the filter's width by level
     * @param transform pairs a series with itself, for a number of levels and with the boundary coefficients
     */
    public FilterRedundancy(IntToLongFunction width, BiFunction<double[], Integer, PairedTransform> transform) {
        double[] impulse = new double[2 * ((int) width.applyAsLong(SETTLED_LEVEL) + IMPULSE_MARGIN)];
        impulse[impulse.length / 2] = 1;
        PairedTransform response = transform.apply(impulse, SETTLED_LEVEL);
        for (int j = 0; j < SETTLED_LEVEL; j++) {
            levels[j] = Redundancy.ofFilter(response.next());
        }
    }

    /** The redundancy of one level's data. */
    public Redundancy fittedTo(PairedLevel pairs) {
        return levels[Math.min(pairs.level(), SETTLED_LEVEL) - 1].fittedTo(pairs);
    }
}
