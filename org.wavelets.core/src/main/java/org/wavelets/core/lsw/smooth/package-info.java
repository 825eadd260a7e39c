/**
 * Estimates one curve from noisy cells. Internal: not part of the permanent API.
 *
 * <p>{@code CellPower} holds power, and {@code GaussianCells} correlations. Each model of the curve gives a
 * {@code Candidate}: steps from a {@code JumpChain}, and gradual change from a {@code CurvePrior}, which is a
 * {@code Spline} or a {@code Wave} and which {@code GradualPower} fits to power. {@code CurveAverage} tries them at a
 * ladder of time scales and weighs them by their evidence. {@code PowerModels} lists the models for power, and
 * {@code CellSmoother} puts a series of power into cells for it.
 */
package org.wavelets.core.lsw.smooth;
