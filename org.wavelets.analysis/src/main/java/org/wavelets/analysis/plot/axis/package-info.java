/** Lays out an axis: the layers give its extent, that gives a ruler, and the ruler gets round ticks. */
package org.wavelets.analysis.plot.axis;
