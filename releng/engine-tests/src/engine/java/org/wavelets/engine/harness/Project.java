package org.wavelets.engine.harness;

import java.nio.file.Path;

/** Finds the files of the checkout. */
public final class Project {

    private Project() {}

    /** A file by its path from the top of the checkout. */
    public static Path file(String path) {
        return Path.of(System.getProperty("wavelets.project"), path).normalize();
    }
}
