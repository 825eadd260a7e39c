/** Draws a figure as a PNG: layers are thinned to the pixels, coloured, and handed to JFreeChart by panel. */
package org.wavelets.analysis.plot.draw;
