package org.wavelets.engine.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.wavelets.engine.harness.Project;

/** With {@code -Dengine.update.from=ZIP}, the launcher installs that earlier site first, and has p2 update it. */
class UpdateTest {

    private static final String FEATURE = "id='org.wavelets.feature.feature.group' ";
    private static final Path CURRENT = Path.of(System.getProperty("wavelets.site"));

    private Path earlier;

    @BeforeEach
    void findTheEarlierSite() {
        String named = System.getProperty("wavelets.update.from", "");
        assumeFalse(named.isBlank(), "Name an earlier update site with -Dengine.update.from=ZIP");
        earlier = Project.file("").resolve(named);
    }

    /** A qualifier is only the time of the build, so a site that is newer by that alone does not count. */
    @Test
    void theFeatureIsOfferedAsAnUpdate() throws IOException {
        Version before = new Version(metadata(earlier, "<unit " + FEATURE + "version"));
        Version after = new Version(metadata(CURRENT, "<unit " + FEATURE + "version"));
        VersionRange updates = new VersionRange(metadata(CURRENT, "<update " + FEATURE + "range"));

        assertTrue(updates.includes(before), updates + " lacks " + before);
        assertTrue(
                new Version(after.getMajor(), after.getMinor(), after.getMicro()).compareTo(before) > 0,
                after + " is no later release than " + before);
    }

    @Test
    void theCurrentBundlesHaveReplacedTheEarlierOnes() throws IOException {
        BundleContext framework = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        List<String> running = Stream.of(framework.getBundles())
                .filter(bundle -> !bundle.getSymbolicName().equals("org.wavelets.engine"))
                .map(bundle -> bundle.getSymbolicName() + "_" + bundle.getVersion() + ".jar")
                .filter(name -> name.startsWith("org.wavelets."))
                .sorted()
                .toList();

        assertFalse(running.isEmpty());
        assertEquals(ourBundles(CURRENT), running);
        assertEquals(String.join(",", ourBundles(earlier)), System.getProperty("wavelets.replaced"));
    }

    private static List<String> ourBundles(Path site) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(site);
                Stream<Path> jars = Files.list(zip.getPath("plugins"))) {
            return jars.map(jar -> jar.getFileName().toString())
                    .filter(name -> name.startsWith("org.wavelets."))
                    .sorted()
                    .toList();
        }
    }

    /** The value of the attribute that this text ends with, in what the site tells p2. */
    private static String metadata(Path site, String attribute) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(site);
                FileSystem content = FileSystems.newFileSystem(zip.getPath("content.jar"))) {
            Matcher value = Pattern.compile(Pattern.quote(attribute) + "='([^']*)'")
                    .matcher(Files.readString(content.getPath("content.xml")));
            assertTrue(value.find(), site + " lacks " + attribute);
            return value.group(1);
        }
    }
}
