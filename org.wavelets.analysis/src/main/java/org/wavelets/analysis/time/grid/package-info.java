/**
 * The regular grid that a series' times lie on. {@link org.wavelets.analysis.time.grid.Grid} takes the times in order,
 * measures their usual step, learns which hours and days are always closed, and counts the slots of each other hole as
 * absent rows. The step also gives the {@link org.wavelets.analysis.time.grid.Sampling}: units, and likely seasons.
 */
package org.wavelets.analysis.time.grid;
