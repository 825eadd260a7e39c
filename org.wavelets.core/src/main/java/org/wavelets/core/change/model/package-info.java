/**
 * The whole account of a series. {@code Explanation} puts it on a {@code PowerScale}, takes out its seasons
 * ({@code SeasonBreaks}) and {@code StrayValues}, and fits the trend and the noise in turn, each given the other.
 * Internal.
 */
package org.wavelets.core.change.model;
