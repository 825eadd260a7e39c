/**
 * The continuous wavelet transform: a {@link org.wavelets.core.continuous.Scalogram} of one series, and a {@link
 * org.wavelets.core.continuous.CoherenceMap} of two. Each hands out its picture one {@link
 * org.wavelets.core.continuous.Slice} at a time, so that it is never held whole, and tests it as a whole for {@link
 * org.wavelets.core.continuous.Significance}. Rows count from 0, periods are in rows, and NaN is a gap.
 */
package org.wavelets.core.continuous;
