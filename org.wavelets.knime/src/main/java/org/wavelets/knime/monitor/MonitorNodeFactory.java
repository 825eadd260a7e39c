package org.wavelets.knime.monitor;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;

/** The Change Monitor node. */
public final class MonitorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Raises an alert when a series changes: its level, its variance, its variance at some periods, or when it
            gets stuck. It learns what is normal from the rows before, with their seasons, trend and outliers, and
            learns again after each alert.</p>
            <p>It never looks ahead, so added rows change no earlier result. A scheduled workflow reads all rows each
            time and needs no stored state.</p>
            <h3>Using it</h3>
            <ul>
            <li>Choose how many quiet rows may pass between false alerts. That holds for each series by itself, so raise
            it when you watch many.</li>
            <li>Keep only new alerts with <i>Only alerts after</i> or <i>Only alerts in the last rows</i>.</li>
            <li>The flow variable <i>alert-count</i> holds their number. <i>alert-count-port</i> is <i>top</i> if there
            are any and <i>bottom</i> if not, which is what an <i>IF Switch</i> takes.</li>
            <li>Watching starts after 50 values, and pauses for 25 after an alert. A lone outlier is no change.</li>
            </ul>\
            """;

    public MonitorNodeFactory() {
        super(new AnalysisNode("Change Monitor", "Alerts when a series changes, without looking ahead.", DESCRIPTION)
                .table(
                        "Alerts",
                        "One row for each new alert: the <i>Time</i> that raised it, <i>Since</i> when it probably"
                                + " lasts, its <i>Kind</i> and <i>Size</i>, and a <i>Summary</i> fit for an e-mail.")
                .table("Status", "One row for each group and series: <i>learning</i>, <i>normal</i> or <i>alert</i>.")
                .table("Series", "The input table with <i>score</i> and <i>alert</i> appended for each series.")
                .plot("The first series and its alerts, above the score and its limit.")
                .build(MonitorParameters.class, "time series", "anomaly", "drift", "alarm", "CUSUM", "control chart"));
    }
}
