/**
 * Fits all levels of the default spectrum together. Internal: not part of the permanent API.
 *
 * <p>{@code Bands} turns a series into each level's power on cells, and gives a pilot spectrum. {@code SpectrumFit}
 * then takes the levels in turn: {@code LevelView} pools what the bands say about one of them, and the {@code smooth}
 * package estimates its curve. A second account ties all levels to the volatility of the {@code Innovations}, and
 * {@code BandFit} weighs the two.
 */
package org.wavelets.core.lsw.fit;
