package org.knime.core.util;

import java.io.File;
import java.io.IOException;

public final class FileUtil {
    private FileUtil() {}

    public static native File createTempFile(String prefix, String suffix, boolean deleteOnExit) throws IOException;
}
