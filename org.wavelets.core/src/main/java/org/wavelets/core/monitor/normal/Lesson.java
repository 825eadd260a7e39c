package org.wavelets.core.monitor.normal;

/**
 * What a {@link Normal} is learned from.
 *
 * @param from the stretch's first row, which is no gap
 * @param to the row after its last; no later row is read
 * @param periods the seasons, each of at most {@code to} rows
 * @param earlier what was normal before the last alert, or null
 * @param lasting whether normal is never learned again
 * @param restless whether the level has lately shifted again and again, which suggests that it wanders
 */
public record Lesson(int from, int to, double[] periods, Normal earlier, boolean lasting, boolean restless) {}
