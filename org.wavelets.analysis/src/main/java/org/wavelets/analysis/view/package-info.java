/**
 * The plot as a page that can be explored, for KNIME's views and for HTML files.
 *
 * <p>Each series' {@link org.wavelets.analysis.plot.Figure} is thinned to its share of a fixed budget and packed into a
 * {@link org.wavelets.analysis.view.Scene}. A {@link org.wavelets.analysis.view.Gallery} keeps the scenes that matter
 * most and writes them as JSON, which the scripts among this package's resources draw with Apache ECharts.
 */
package org.wavelets.analysis.view;
