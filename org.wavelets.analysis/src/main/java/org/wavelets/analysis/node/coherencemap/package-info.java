/** The Coherence Map: one pass over the periods feeds the table of periods and the plot with its arrows. */
package org.wavelets.analysis.node.coherencemap;
