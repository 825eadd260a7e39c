package org.wavelets.engine.harness;

import java.io.PrintWriter;
import java.net.URL;
import java.util.Collections;
import java.util.regex.Pattern;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeLogger.LEVEL;
import org.knime.core.node.NodeLoggerConfig;
import org.knime.core.util.Pair;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The Eclipse application that runs the classes whose simple names match {@code wavelets.tests} with JUnit. */
public final class TestApplication implements IApplication {

    private static final int STACK_LINES = 12;

    @Override
    public Object start(IApplicationContext context) throws ClassNotFoundException {
        context.applicationRunning();
        System.out.println("Engine tests in KNIME " + KNIMEConstants.VERSION + " on Java " + Runtime.version());
        // Many tests provoke errors. They are still written to knime.log in the workspace.
        NodeLoggerConfig.modifyAppenderLevelRange(
                NodeLogger.STDOUT_APPENDER, (min, max) -> Pair.create(LEVEL.OFF, LEVEL.OFF));
        NodeLoggerConfig.modifyAppenderLevelRange(
                NodeLogger.STDERR_APPENDER, (min, max) -> Pair.create(LEVEL.OFF, LEVEL.OFF));

        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherConfig jupiter = LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build();
        LauncherFactory.create(jupiter).execute(request().build(), listener);

        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out), STACK_LINES);
        System.out.printf(
                "Engine: %d passed, %d failed, %d skipped%n",
                summary.getTestsSucceededCount(),
                summary.getTotalFailureCount(),
                summary.getTestsSkippedCount() + summary.getTestsAbortedCount());
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0 ? EXIT_OK : 1;
    }

    private static LauncherDiscoveryRequestBuilder request() throws ClassNotFoundException {
        Pattern wanted = Pattern.compile(System.getProperty("wavelets.tests"));
        Bundle bundle = FrameworkUtil.getBundle(TestApplication.class);
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .configurationParameter("junit.jupiter.execution.timeout.default", "5 m");
        for (URL entry : Collections.list(bundle.findEntries("org/wavelets", "*.class", true))) {
            String name = entry.getPath().replaceAll("^/|\\.class$", "").replace('/', '.');
            if (!name.contains("$")
                    && wanted.matcher(name.substring(name.lastIndexOf('.') + 1)).matches()) {
                request.selectors(DiscoverySelectors.selectClass(bundle.loadClass(name)));
            }
        }
        return request;
    }

    @Override
    public void stop() {
        // The run ends with its last test.
    }
}
