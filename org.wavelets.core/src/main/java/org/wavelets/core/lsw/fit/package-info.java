/**
 * Fits all levels of the default spectrum together. Internal: not part of the permanent API.
 *
 * <p>{@code SteadyCycles} sets the seasons aside, and {@code Bands} turns the rest into each level's power on cells.
 * {@code SpectrumFit} blends two {@code Account}s of them. {@code LevelwiseFit} takes the levels in turn:
 * {@code LevelView} pools what the bands say about a level, and the {@code smooth} package estimates its curve.
 * {@code AutoregressiveFit} derives all levels from the {@code local} package's autoregression.
 */
package org.wavelets.core.lsw.fit;
