/**
 * From a column's numbers to what an analysis sees. Missing-value codes are screened first. Then the {@link
 * org.wavelets.analysis.series.clean.Cleaner} prepares the values, removes seasons, trims the ends and closes the gaps.
 * For a causal analysis no step looks at a later row.
 */
package org.wavelets.analysis.series.clean;
