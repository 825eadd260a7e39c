/**
 * What the Scalogram and the Coherence Map share: their options, the common columns of their tables, and the plot that
 * is shrunk from the picture one period at a time.
 */
package org.wavelets.analysis.node.map;
