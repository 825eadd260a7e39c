package org.wavelets.core.season;

/**
 * One repeating pattern.
 *
 * @param period its length in rows, which need not be whole
 * @param share its share, from 0 to 1, of the series' variance around the trend
 * @param changing whether its shape or size was found to change over time
 * @param from the first row that it was removed from: 0, but in a causal adjustment
 */
public record Season(double period, double share, boolean changing, int from) {}
