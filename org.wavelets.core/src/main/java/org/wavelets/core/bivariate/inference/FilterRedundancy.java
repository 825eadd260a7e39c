package org.wavelets.core.bivariate.inference;

import org.wavelets.core.bivariate.paired.PairFilters;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.paired.PairedTransform;
import org.wavelets.core.transform.Boundary;

/** The {@link Redundancy} of white noise at each level of one filter bank. */
public final class FilterRedundancy {
    /** Beyond this level a filter only stretches. */
    private static final int SETTLED_LEVEL = 5;

    /** Room on both sides of the impulse response for the longest lag. */
    private static final int IMPULSE_MARGIN = 16 << SETTLED_LEVEL;

    private final Redundancy[] levels = new Redundancy[SETTLED_LEVEL];

    /** Measures a filter bank on an impulse. */
    public FilterRedundancy(PairFilters filters) {
        double[] impulse = new double[2 * ((int) filters.width(SETTLED_LEVEL) + IMPULSE_MARGIN)];
        impulse[impulse.length / 2] = 1;
        PairedTransform response =
                PairedTransform.of(PairSource.complete(impulse, impulse), filters, SETTLED_LEVEL, Boundary.PERIODIC);
        for (int j = 0; j < SETTLED_LEVEL; j++) {
            levels[j] = Redundancy.ofFilter(response.next());
        }
    }

    /** The redundancy of one level's data. */
    public Redundancy fittedTo(PairedLevel pairs) {
        return levels[Math.min(pairs.level(), SETTLED_LEVEL) - 1].fittedTo(pairs);
    }
}
