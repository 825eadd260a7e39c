/**
 * From a table's rows to the points of its series. {@link org.wavelets.analysis.series.rows.GroupedRows} splits the
 * rows into groups, orders each in time, merges repeated times, and adds a point for each row that its grid lacks.
 */
package org.wavelets.analysis.series.rows;
