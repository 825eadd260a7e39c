/**
 * How sure one level's estimates are. {@code FilterRedundancy} and the level's pairs give a {@code Redundancy}, which
 * knows the degrees of freedom and the null distribution of the coherence; {@code DeltaMethod} gives standard errors.
 * Not exported.
 */
package org.wavelets.core.bivariate.inference;
