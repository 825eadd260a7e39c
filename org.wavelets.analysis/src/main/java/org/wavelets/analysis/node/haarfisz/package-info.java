/** The Haar-Fisz Smoother: the local mean of squared or power-like data, and the transform that steadies its noise. */
package org.wavelets.analysis.node.haarfisz;
