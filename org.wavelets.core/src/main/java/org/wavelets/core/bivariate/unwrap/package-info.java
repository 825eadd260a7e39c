/**
 * Decides which of a level's look-alike delays is the real one. Not exported.
 *
 * <p>Within one octave a link looks nearly the same half a cycle later with the other sign, and again a cycle later.
 * Each such {@code Lobe} of the cross-correlation is a candidate, and the {@code Guide}, which holds what all periods
 * together say, picks one or declares the level undecided.
 */
package org.wavelets.core.bivariate.unwrap;
