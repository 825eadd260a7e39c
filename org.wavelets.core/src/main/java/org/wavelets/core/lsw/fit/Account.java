package org.wavelets.core.lsw.fit;

/**
 * One way to explain the bands.
 *
 * @param spectrum by level - 1, each on its band's cells
 * @param logLikelihood of the bands, taken as independent
 * @param cost the price of the curves' detail, in log-likelihood
 */
record Account(double[][] spectrum, double logLikelihood, double cost) {}
