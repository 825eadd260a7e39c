package org.wavelets.engine.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** The workflows that released versions saved stay as they are. This test needs no KNIME. */
class ReleasedFilesTest {

    /** A release adds an entry. If a workflow fails its engine test, mend the nodes and not the file. */
    private static final Map<String, String> SHA_256 =
            Map.of("1.0.0.knwf", "2337b391e935cfdf496e3ea07fd16b353da2dd5047b74b88434d6c9dff275729");

    private static final Pattern LOCAL_DETAIL =
            Pattern.compile("value=\"(file:|/\\w|[A-Z]:\\\\)|-by\" type=\"xstring\" value=\"(?!wavelets\")");

    @Test
    void noWorkflowIsRewrittenRemovedOrUnpinned() throws IOException, NoSuchAlgorithmException {
        Map<String, String> found = new HashMap<>();
        for (Path file : workflows()) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
            found.put(file.getFileName().toString(), HexFormat.of().formatHex(digest));
        }
        assertEquals(SHA_256, found);
    }

    @Test
    void noWorkflowHoldsAnAbsolutePathOrAUserName() throws IOException {
        for (Path file : workflows()) {
            int entries = 0;
            try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    String text = new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1);
                    assertFalse(LOCAL_DETAIL.matcher(text).find(), entry.getName());
                    entries++;
                }
            }
            assertTrue(entries > 0, file + " is no archive");
        }
    }

    private static List<Path> workflows() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("workflows"))) {
            return files.toList();
        }
    }
}
