/**
 * Measures how noisy a series of power is. Internal: not part of the permanent API.
 *
 * <p>Squared values or a level's coefficients go in, and their dispersion comes out: the number of rows that make one
 * degree of freedom. It sets the cells' width and likelihood in smoothing and fitting, and the standard errors of
 * changes. {@code Ties} adds what counts and events need.
 */
package org.wavelets.core.lsw.noise;
