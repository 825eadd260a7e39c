/**
 * Takes out of a series what would pass for long memory, or hide it. Internal.
 *
 * <p>{@link org.wavelets.core.memory.clean.CleanSeries} alternates between {@code Cycles}, {@code Outliers} and {@code
 * GapFilling}, since each would mislead the others. {@link org.wavelets.core.memory.clean.Shifts} then proposes steps
 * in level and trends for what is left. Whether one of them is real is for the package {@code memory.robust} to judge.
 */
package org.wavelets.core.memory.clean;
