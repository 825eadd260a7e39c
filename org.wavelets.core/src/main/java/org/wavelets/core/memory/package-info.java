/**
 * The memory parameter d of a series, and the daily log volatility that is its usual input.
 *
 * <p>Start at {@link org.wavelets.core.memory.RobustMemory}, which suits any series. It passes the series through the
 * internal packages {@code memory.clean} and {@code memory.robust}, and returns a {@link
 * org.wavelets.core.memory.RobustEstimate}.
 *
 * <p>{@link org.wavelets.core.memory.MemoryEstimator} has Bašta's estimators and the exact one, for long memory plus
 * white noise and nothing else. The internal package {@code memory.classic} fits them, and the result is a {@link
 * org.wavelets.core.memory.MemoryEstimate}. Both estimators give a {@link org.wavelets.core.memory.RunningMemory} over
 * moving windows.
 */
package org.wavelets.core.memory;
