/** The Time Series Simulator. */
package org.wavelets.analysis.node.simulate;
