/**
 * Curves on grids of equal cells. Internal: not part of the permanent API.
 *
 * <p>Power at each row is averaged onto cells, on which the estimators work, and their curves are interpolated back,
 * across the gaps that {@code ObservedRows} records, to the rows.
 */
package org.wavelets.core.lsw.cells;
