/**
 * Change Points: when a series changed, and how. The analysis hands each series to {@code core.change}, and turns its
 * segmentation into rows ({@code ChangeTables}), sentences ({@code ChangeWords}) and a plot ({@code ChangeFigure}).
 */
package org.wavelets.analysis.node.changepoints;
