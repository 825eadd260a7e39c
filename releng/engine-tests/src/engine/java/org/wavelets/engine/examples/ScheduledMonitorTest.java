package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.FileUtil;

/** Runs the sensors' example in the batch executor while its file grows, as docs/scheduling.md describes. */
class ScheduledMonitorTest {
    /** The header, and 25 days of six hourly sensors. */
    private static final int FIRST_LINES = 1 + 25 * 24 * 6;

    private static final int STATUS_TIME_COLUMN = 3;

    @Test
    void eachAlertIsLoggedOnce(@TempDir Path parent) throws Exception {
        assumeTrue(KNIMEConstants.VERSION.startsWith("5.8."), "From 5.9 the batch executor is a separate extension");
        FileUtil.unzip(Example.MONITOR_SENSORS.file().toFile(), parent.toFile());
        Path folder = parent.resolve("monitor-sensors");
        Path readings = folder.resolve("data").resolve(SensorExample.READINGS);
        List<String> all = Files.readAllLines(readings);

        Files.write(readings, all.subList(0, FIRST_LINES));
        assertEquals("2024-03-25T23:00", run(folder));
        assertEquals(List.of("boiler"), column(folder, SensorExample.ALERTS, 0));

        Files.write(readings, all);
        assertEquals("2024-03-28T23:00", run(folder));
        assertEquals(List.of("boiler", "pump", "valve"), column(folder, SensorExample.ALERTS, 0));

        run(folder);
        assertEquals(List.of("boiler", "pump", "valve"), column(folder, SensorExample.ALERTS, 0));
    }

    /** Returns the last time that the run saw. */
    private static String run(Path folder) throws ReflectiveOperationException, IOException {
        assertEquals(0, BatchExecutorTest.run(folder));
        return column(folder, SensorExample.STATUS, STATUS_TIME_COLUMN).get(0);
    }

    /** One of a file's first columns, which hold no commas. */
    private static List<String> column(Path folder, String file, int index) throws IOException {
        return Files.readAllLines(folder.resolve("data").resolve(file)).stream()
                .skip(1)
                .map(line -> line.split(",")[index].replace("\"", ""))
                .toList();
    }
}
