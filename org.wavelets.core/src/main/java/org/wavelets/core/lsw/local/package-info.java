/**
 * Follows a series' dynamics in the time domain. Internal: not part of the permanent API.
 *
 * <p>{@code LocalMean} centres the series, and {@code LocalCorrelation} turns the products of two of its copies into
 * cells for the {@code smooth} package. At one lag that is the local autocorrelation. {@code LocalAutoregression}
 * fits each lag in the same way, from {@code LaggedProducts}, and smooths the squares of what is left.
 */
package org.wavelets.core.lsw.local;
