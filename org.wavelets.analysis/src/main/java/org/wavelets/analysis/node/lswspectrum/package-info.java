/** The LSW Spectrum: how a series' variance is spread over time and period, and when that changes. */
package org.wavelets.analysis.node.lswspectrum;
