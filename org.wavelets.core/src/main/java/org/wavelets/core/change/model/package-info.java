/**
 * The whole account of a series. An {@code Explanation} puts it on a {@code PowerScale}, takes out its seasons
 * ({@code FittedSeasons}) and {@code StrayValues}, and fits the trend and the noise in turn, each given the other.
 * {@code Explanations} tries the scales and kinds of season, and keeps the cheapest. Internal.
 */
package org.wavelets.core.change.model;
