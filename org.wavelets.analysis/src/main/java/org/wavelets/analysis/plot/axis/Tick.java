package org.wavelets.analysis.plot.axis;

/**
 * A labelled mark on an axis.
 *
 * @param fraction its place, from 0 to 1
 * @param label its text
 */
public record Tick(double fraction, String label) {}
