/**
 * The work behind {@link org.wavelets.core.bivariate.LeadLag}. Internal: not part of the permanent API.
 *
 * <p>Each series becomes a {@link org.wavelets.core.bivariate.lag.Whitened} once. For a pair, a
 * {@link org.wavelets.core.bivariate.lag.LagScan} correlates the two in each band at each lag, and tests the highest
 * peak. If that is a link, {@link org.wavelets.core.bivariate.lag.DelayFit} aligns the series at the best peaks and
 * maximises the likelihood of sign and delay, and {@link org.wavelets.core.bivariate.lag.Misfit} looks for what one
 * delay leaves unexplained. docs/methods/lead-lag.md has the formulas.
 */
package org.wavelets.core.bivariate.lag;
