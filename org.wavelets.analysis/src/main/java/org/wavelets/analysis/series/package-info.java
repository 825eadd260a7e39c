/**
 * What an analysis gets, and the settings that shape it. A {@link org.wavelets.analysis.series.Series} is one column of
 * one group, and its {@link org.wavelets.analysis.series.Timeline} ties its points to the input's rows and times. The
 * sub-packages make them: {@code rows} groups and orders the table, and {@code clean} prepares the values.
 */
package org.wavelets.analysis.series;
