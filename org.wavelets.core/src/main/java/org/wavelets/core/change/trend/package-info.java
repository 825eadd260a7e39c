/**
 * Steps and bends in a trend. A {@code Track} is read as a trend plus an autoregression, its {@code TrendBackground},
 * with {@code Shock}s where the trend breaks. {@code TrendFilter} gives the likelihood, {@code TrendSmoother} what a
 * shock at each row would add to it, {@code ShockSearch} the set with the least penalised deviance, and
 * {@code ShockReview} drops those that a smooth trend or heavy tails explain as well. {@code Trend} is the way in.
 * Internal.
 */
package org.wavelets.core.change.trend;
