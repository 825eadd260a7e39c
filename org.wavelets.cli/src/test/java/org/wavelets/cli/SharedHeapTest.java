package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Limits;

/** The memory check in a heap that is mostly taken, as KNIME's is by its table cache. */
class SharedHeapTest {
    @ParameterizedTest
    @CsvSource({"cached, accepted", "in-use, refused"})
    void onlyMemoryInUseCountsAgainstARun(String holding, String outcome) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseG1GC",
                        // Keeps a slow machine from dropping the cache merely for its age.
                        "-XX:SoftRefLRUPolicyMSPerMB=1000000",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName(),
                        holding)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertEquals(outcome, new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, process.waitFor());
    }

    /** Takes 80 MB, then asks for 70. */
    static final class Host {
        private static final List<Object> HELD = new ArrayList<>();

        private Host() {}

        public static void main(String[] args) throws IOException {
            for (int block = 0; block < 1280; block++) {
                byte[] bytes = new byte[1 << 16];
                HELD.add("cached".equals(args[0]) ? new SoftReference<>(bytes) : bytes);
            }
            String outcome = "accepted";
            try {
                Limits.requireMemory(70 << 20, "The run");
            } catch (DataException e) {
                outcome = "refused";
            }
            System.out.write(outcome.getBytes(StandardCharsets.UTF_8));
            System.out.flush();
        }
    }
}
