package org.wavelets.core.continuous;

/**
 * A region of a picture that noise would hardly have anywhere. Its ends are blurred by about a period.
 *
 * @param start its first row
 * @param end its last row
 * @param minPeriod its shortest period
 * @param maxPeriod its longest period
 * @param peakRow the row of its strongest evidence at the peak period
 * @param peakPeriod the period with the most evidence
 * @param pValue the chance that the picture of noise has such a region at any time and period
 */
public record Patch(
        int start, int end, double minPeriod, double maxPeriod, int peakRow, double peakPeriod, double pValue) {}
