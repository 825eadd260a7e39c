package org.wavelets.core.monitor.evidence;

/**
 * One change that is watched for.
 *
 * @param feature what would have changed
 * @param size for the mean, the shift in standard deviations; for a variance, its ratio; for the correlation, the stake
 * @param level the wavelet level, or 0
 * @param weight its share of the evidence
 */
public record Suspicion(Feature feature, double size, int level, double weight) {
    /** A property of the forecast errors. */
    public enum Feature {
        MEAN,
        VARIANCE,
        /** Between neighbours: the balance of level 1 and all slower periods. */
        CORRELATION,
        LEVEL_VARIANCE
    }
}
