package org.wavelets.core.bivariate.unwrap;

import java.util.Comparator;
import java.util.List;

/**
 * A peak or trough of one level's cross-correlation: one way to read its link.
 *
 * @param sign 1 for a peak, -1 for a trough
 * @param delay where it lies, in rows
 * @param support the logarithm of its likelihood, against no link
 */
public record Lobe(int sign, double delay, double support) {
    /** A lobe that is 20 times less likely than another is ruled out, about as by a test at the 1% level. */
    private static final double DECISIVE_LOG_RATIO = 3;

    /** Keeps the support of an exact copy finite. */
    private static final double LEAST_UNEXPLAINED = 1e-14;

    /** A lobe that explains a share of the power, in so many real dimensions of independent data. */
    public static Lobe of(int sign, double delay, double explained, double dimensions) {
        return new Lobe(sign, delay, -dimensions / 2 * Math.log(Math.max(LEAST_UNEXPLAINED, 1 - explained)));
    }

    /** The lobes that the level's own data do not rule out, from the likeliest. Equal ones keep their order. */
    public static List<Lobe> plausible(List<Lobe> lobes) {
        double best = lobes.stream().mapToDouble(Lobe::support).max().orElse(0);
        return lobes.stream()
                .filter(lobe -> lobe.support > best - DECISIVE_LOG_RATIO)
                .sorted(Comparator.comparingDouble(lobe -> -lobe.support))
                .toList();
    }
}
