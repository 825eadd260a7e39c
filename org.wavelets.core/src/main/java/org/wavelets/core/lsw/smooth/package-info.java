/**
 * Estimates one curve from noisy power. Internal: not part of the permanent API.
 *
 * <p>{@code CellPower} holds the data. {@code PowerGrid} lists the values that the curve may take, and
 * {@code Likelihoods} rates each at each cell. Each {@code CurveModel} gives a {@code Candidate}, most of them through
 * a {@code PowerChain} at a {@code Ladder} of time scales, and {@code CurveAverage} weighs the candidates by their
 * evidence. {@code FiszShrinkage} is the paper's thresholding.
 */
package org.wavelets.core.lsw.smooth;
