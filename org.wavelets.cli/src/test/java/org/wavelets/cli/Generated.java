package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A committed file that a test can write: it is rewritten on request, and otherwise fails the build when stale. */
final class Generated {
    private static final String SWITCH = "WAVELETS_UPDATE";

    private Generated() {}

    static void replaceOrFail(Path file, String current, String difference) throws IOException {
        if (!Boolean.parseBoolean(System.getenv(SWITCH))) {
            fail(file.normalize() + " is out of date: " + difference + "\nIf the change is meant, run the tests with "
                    + SWITCH + "=true and commit the file.");
        }
        Files.createDirectories(file.getParent());
        Files.writeString(file, current);
    }
}
