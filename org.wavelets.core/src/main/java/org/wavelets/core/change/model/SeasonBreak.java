package org.wavelets.core.change.model;

import org.wavelets.core.change.place.Place;

/**
 * An abrupt change in the size or shape of a season.
 *
 * @param period the season's length in rows
 * @param statistic the likelihood ratio statistic
 */
public record SeasonBreak(Place place, double period, double statistic) {}
