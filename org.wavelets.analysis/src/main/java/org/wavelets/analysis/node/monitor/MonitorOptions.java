package org.wavelets.analysis.node.monitor;

import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.core.monitor.ChangeMonitor;

/** Declares the Change Monitor. */
public final class MonitorOptions {

    public static final Option<Integer> FALSE_ALARM_ROWS = Option.integer(
                    "false-alarm-rows",
                    "Quiet rows between false alerts",
                    MonitorSettings.DEFAULTS.falseAlarmRows(),
                    Range.atLeast(ChangeMonitor.MIN_FALSE_ALARM_ROWS))
            .help("""
                How many rows of one unchanged series pass, on average, between two false alerts. For one a year from 50
                hourly sensors, give 50 * 8760. Ten times as many rows delay a true alert by about a quarter.
                """);

    public static final Option<Integer> BASELINE = Option.integer(
                    "baseline",
                    "Baseline in rows",
                    0,
                    Range.atLeast(ChangeMonitor.LEARNING_VALUES).orAutomatic())
            .help("""
                Takes so many first rows of each series as normal for ever. A series then stays in alert until it is
                    back to normal. Automatic learns from all rows so far, and again after each alert.
                """)
            .advanced();

    public static final Option<String> SINCE =
            Option.text(NewAlerts.SINCE, "Only alerts after").help("""
                Keeps the alerts raised after this time, such as `2024-01-31 14:30`. Give the last time that the
                    previous run saw, and each alert is reported once. Without a time column, give a row's number.
                """).in(Section.OUTPUT);

    public static final Option<Integer> LAST = Option.integer(
                    "last", "Only alerts in the last rows", 0, Range.atLeast(0))
            .help("Keeps the alerts raised in so many last rows of each group; 0 keeps all.")
            .in(Section.OUTPUT);

    public static final Option<Boolean> FAIL_ON_ALERT = Option.onOff("fail-on-alert", "Fail on an alert")
            .help("Exits with status 3, after writing the results, if the table `alerts` has a row.")
            .in(Section.OUTPUT)
            .onlyIn(Option.Hosts.COMMAND);

    public static final Declaration DECLARATION = Declaration.named(
                    "monitor", "Alerts when a series' level, variance or spectrum changes, without looking ahead.")
            .example("examples/data/simulated-sensors.csv --time time --group sensor --column reading")
            .tables(MonitorAnalysis.ALERTS, MonitorAnalysis.STATUS, TableLayout.SERIES)
            .alarm(new Declaration.Alarm(MonitorAnalysis.ALERTS, "alert-count", FAIL_ON_ALERT))
            .options(FALSE_ALARM_ROWS, BASELINE, SINCE, LAST, FAIL_ON_ALERT)
            .ofSeries(values -> new MonitorAnalysis(settings(values)));

    private MonitorOptions() {}

    public static MonitorSettings settings(Values values) {
        return new MonitorSettings(
                values.get(FALSE_ALARM_ROWS), values.get(BASELINE), new NewAlerts(values.get(SINCE), values.get(LAST)));
    }
}
