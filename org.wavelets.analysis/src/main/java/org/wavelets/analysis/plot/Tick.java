package org.wavelets.analysis.plot;

/**
 * A labelled mark on an axis.
 *
 * @param fraction its place, from 0 to 1
 * @param label its text
 */
record Tick(double fraction, String label) {}
