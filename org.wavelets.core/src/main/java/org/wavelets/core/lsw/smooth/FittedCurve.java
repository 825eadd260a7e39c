package org.wavelets.core.lsw.smooth;

/**
 * A curve estimated as the average of several models.
 *
 * @param values the estimate in each cell
 * @param jumps the probability of a jump into each cell
 * @param cost by how much its log-likelihood exceeds the log evidence: the price of its detail
 * @param simplest the weight of the first model, which is the simplest
 */
public record FittedCurve(double[] values, double[] jumps, double cost, double simplest) {}
