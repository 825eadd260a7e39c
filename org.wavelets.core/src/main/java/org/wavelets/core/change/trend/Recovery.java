package org.wavelets.core.change.trend;

/**
 * How the slope goes on changing after a shock.
 *
 * @param variance the relative variance of its change at the shock's row
 * @param rows the number of rows over which the size of that change falls by a factor of e
 */
public record Recovery(double variance, double rows) {
    static final Recovery NONE = new Recovery(0, 1);
}
