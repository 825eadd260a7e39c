package org.wavelets.analysis.series;

import java.util.Optional;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.time.Times;
import org.wavelets.analysis.time.grid.Sampling;

/**
 * What all series of one group have in common.
 *
 * @param host names the rows
 * @param groupLabel the group in words; empty if there are no groups
 * @param timeName the name of the time column
 * @param times the table's times, if they ascend in this group
 * @param sampling how often the group was sampled
 */
public record Placement(Host host, String groupLabel, String timeName, Optional<Times> times, Sampling sampling) {}
