/** What the analyses of a series against a reference share: options, steps, levels, warnings and the plot. */
package org.wavelets.analysis.node.pair;
