/**
 * Finds and removes seasons: patterns that repeat with a fixed period, and whose shape may change slowly.
 *
 * <p>{@link org.wavelets.core.season.SeasonalAdjustment} is the entry point. The search takes a candidate period from
 * the periodogram's lines, fits its harmonics beside a moving trend, and keeps it if an autoregression cannot explain
 * the series as well. The kept periods are then fitted together. The causal form runs the same search on the past, and
 * forecasts each row's pattern from earlier cycles.
 */
package org.wavelets.core.season;
