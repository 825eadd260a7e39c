/**
 * The ordinary statistics that several methods need before their own work: an autoregression that whitens a series,
 * and medians and scales that outliers do not move. Arrays go in and new arrays come out; NaN is a gap throughout.
 * Internal: not part of the permanent API.
 */
package org.wavelets.core.stats;
