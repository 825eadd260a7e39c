/**
 * Finds the times at which a level's power shifts. Internal: not part of the permanent API.
 *
 * <p>{@code LevelShifts} segments each level's periodogram. {@code ChangeFinder} gives simultaneous shifts one time,
 * drops those that are leakage from another level, and reads the power on both sides from the fitted spectrum.
 */
package org.wavelets.core.lsw.changes;
