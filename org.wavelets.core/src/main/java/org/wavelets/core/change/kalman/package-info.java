/**
 * The state-space model of a trend. A {@code Track} is read as a trend plus an autoregression, its
 * {@code TrendBackground}, with {@code Shock}s where the trend breaks. {@code TrendFilter} gives the likelihood,
 * {@code TrendSmoother} what a shock at each row would add to it, and {@code BackgroundFit} the best background.
 * Internal.
 */
package org.wavelets.core.change.kalman;
