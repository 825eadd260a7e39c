package org.wavelets.analysis.node.monitor;

/**
 * The options of the Change Monitor.
 *
 * @param falseAlarmRows the mean number of quiet rows between false alerts
 * @param baseline the number of first rows that are normal, or 0 to keep learning
 * @param fresh which alerts are reported
 */
public record MonitorSettings(int falseAlarmRows, int baseline, NewAlerts fresh) {
    public static final MonitorSettings DEFAULTS = new MonitorSettings(10_000, 0, NewAlerts.ALL);
}
