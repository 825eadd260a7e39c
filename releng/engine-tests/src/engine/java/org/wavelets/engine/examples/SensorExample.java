package org.wavelets.engine.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/** The source of the example that is meant to be scheduled. ScheduledMonitorTest runs it so. */
final class SensorExample {
    static final String READINGS = "simulated-sensors.csv";
    static final String ALERTS = "alerts.csv";
    static final String STATUS = "status.csv";

    private static final String IF_SWITCH = "org.knime.base.node.switches.manualif.ManualIfNodeFactory";
    private static final String TO_VARIABLE =
            "org.knime.base.node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory";

    private SensorExample() {}

    static void draw(Canvas canvas) throws Exception {
        Workflow workflow = canvas.workflow();
        canvas.heading("""
                <h3>Monitor sensors</h3>
                <p>Has any sensor changed since the last run? The hourly readings are simulated, so the answer is
                known: the boiler gets noisy on 21 March, the pump's level drops on the 27th, and the valve sticks on
                the 28th.</p>
                <p>Choose <em>Execute all</em>, or schedule it as it is. Each alert is logged once.</p>""");
        Node lastRun = lastRun(canvas);
        canvas.note(1, """
                <p><strong>Where did the last run stop?</strong> The <em>Time</em> in its status becomes a flow
                variable. To start afresh, put an early date there.</p>""");

        Node readings = StockNodes.csvReader(workflow, Project.file("examples/data/" + READINGS));
        canvas.place(readings, 2, 0, READINGS);
        Node monitor = workflow.add(NodeKind.MONITOR.factory(), readings)
                .set(Map.of("column", List.of("reading"), "time", "time", "group", List.of("sensor")));
        workflow.manager().addConnection(lastRun.id(), 1, monitor.id(), 0);
        canvas.place(monitor.control("since", "Time"), 2, 1, "Watch each sensor");
        canvas.place(StockNodes.csvWriter(workflow, monitor, STATUS).connect(monitor, 1), 2, 2, "The new status");
        canvas.note(2, """
                <p><strong>Read all rows, every time.</strong> The monitor never looks ahead, so a file that has grown
                gives the same earlier alerts. Only those raised after <em>Time</em> are kept. The status, with a row
                for each sensor, is saved for the next run.</p>""");

        Node anyAlerts = workflow.add(IF_SWITCH, monitor).set("PortChoice", "top");
        canvas.place(anyAlerts.control("PortChoice", "alert-count-port"), 3, 1, "Any new alerts?");
        Node log = StockNodes.csvWriter(workflow, anyAlerts, ALERTS)
                .set(Map.of(
                        "settings/file_chooser_settings/if_path_exists",
                        "append",
                        "settings/skip_column_header_on_append",
                        true));
        canvas.place(log, 3, 2, ALERTS);
        canvas.note(3, """
                <p><strong>Act only if there is news.</strong> The flow variable <em>alert-count-port</em> opens the top
                branch if there are new alerts, and they are appended to the log in the workflow's data folder. Mail
                their <em>Summary</em> from here.</p>""");
    }

    /** Before the first run the status holds only an early time, so the reader must accept other columns later. */
    private static Node lastRun(Canvas canvas) throws Exception {
        Path first =
                Files.writeString(Files.createTempDirectory("sensors").resolve(STATUS), "Time\n2024-01-01T00:00\n");
        Node status = StockNodes.csvReader(canvas.workflow(), first)
                .set(Map.of(
                        "advanced_settings/save_table_spec_config_Internals",
                        false,
                        "advanced_settings/check_table_spec",
                        false));
        canvas.place(status, 1, 0, "The last status");
        Node variable = canvas.workflow().add(TO_VARIABLE, status).set("default_value_string", "");
        return canvas.place(variable, 1, 1, "Its time").execute();
    }
}
