/**
 * The Morlet transform, one period at a time. A series is laid on a {@code PaddedCircle}, {@code MorletRows} filters
 * its spectrum, and {@code CoherenceRows} smooths the products of two such rows. Long periods are computed at every
 * 2nd, 4th, … row only, which loses nothing, and {@code Resampling} fills the rows between.
 */
package org.wavelets.core.continuous.morlet;
