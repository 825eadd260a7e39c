/**
 * The Change Monitor. {@code core.monitor} watches each series; here its alerts are put on the table's rows, cut to the
 * new ones, and worded.
 */
package org.wavelets.analysis.node.monitor;
