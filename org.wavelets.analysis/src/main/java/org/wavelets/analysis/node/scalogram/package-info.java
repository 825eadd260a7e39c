/** The Scalogram: one pass over the periods feeds the table of periods, the appended columns and the plot. */
package org.wavelets.analysis.node.scalogram;
