/** Log Volatility: daily prices to the logarithm of each day's variance. */
package org.wavelets.analysis.node.logvolatility;
