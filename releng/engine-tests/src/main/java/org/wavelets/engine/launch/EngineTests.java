package org.wavelets.engine.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Installs the extension beside a KNIME installation and runs the engine tests in it. The module's pom.xml explains
 * the system properties that it reads.
 */
public final class EngineTests {

    /** The options of KNIME's knime.ini that matter to its engine, with its default heap. */
    private static final List<String> KNIME_OPTIONS = List.of(
            "-Xmx2g",
            "-Djava.awt.headless=true",
            "-Dknime.xml.disable_external_entities=true",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "--add-opens=java.base/java.net=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.nio.channels=ALL-UNNAMED",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "--add-opens=java.base/java.util.regex=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");

    private EngineTests() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String home = System.getProperty("knime.home", "");
        if (home.isBlank()) {
            System.out.println("Engine tests left out: they need KNIME. To run them, add -Dknime.home=DIR or set"
                    + " KNIME_HOME, where DIR holds KNIME's plugins folder.");
            return;
        }
        List<Bundle> knime = knimeBundles(path("wavelets.project").resolve(home));
        Director director =
                new Director(path("wavelets.p2"), knime, path("wavelets.work").resolve("director"));
        run(knime, install(director));
    }

    /** Installs the built site, as an update of an earlier site if one is named. */
    private static List<Bundle> install(Director director) throws IOException, InterruptedException {
        String earlier = System.getProperty("wavelets.update.from", "");
        if (earlier.isBlank()) {
            return director.install(path("wavelets.site"));
        }
        String replaced = director.install(path("wavelets.project").resolve(earlier)).stream()
                .filter(Bundle::isOurs)
                .map(bundle -> bundle.path().getFileName().toString())
                .collect(Collectors.joining(","));
        // For UpdateTest, which runs when they are gone.
        System.setProperty("wavelets.replaced", replaced);
        return director.update(path("wavelets.site"));
    }

    /** KNIME's bundles, without any copy of the extension that is installed there already. */
    static List<Bundle> knimeBundles(Path home) throws IOException {
        Path plugins = Stream.of("plugins", "Contents/Eclipse/plugins")
                .map(home::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> new IOException(home + " has no plugins folder. Name KNIME's own folder."));
        return Bundle.allIn(plugins).stream().filter(bundle -> !bundle.isOurs()).toList();
    }

    static void run(List<Bundle> knime, List<Bundle> extension) throws IOException, InterruptedException {
        Path work = path("wavelets.work");
        Path sources = path("wavelets.project").resolve("releng/engine-tests/src/engine");
        List<Bundle> bundles = new ArrayList<>(knime);
        bundles.addAll(extension);
        bundles.add(TestBundle.build(sources, path("wavelets.junit"), bundles, work.resolve("tests")));

        List<String> options = new ArrayList<>(KNIME_OPTIONS);
        options.add("-Djava.io.tmpdir=" + Folders.fresh(work.resolve("temp")));
        // KNIME records this as the author of the example workflows.
        options.add("-Duser.name=wavelets");
        options.add("-Dknime.tablebackend=" + backendClass(System.getProperty("wavelets.backend", "row")));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("wavelets."))
                .forEach(name -> options.add("-D" + name + "=" + System.getProperty(name)));
        new Equinox(bundles, work.resolve("knime"), options).run("org.wavelets.engine.tests");
    }

    private static String backendClass(String name) throws IOException {
        return switch (name) {
            case "row" -> "org.knime.core.data.container.BufferedTableBackend";
            case "columnar" -> "org.knime.core.data.columnar.ColumnarTableBackend";
            default -> throw new IOException("engine.backend must be row or columnar, but is " + name + ".");
        };
    }

    private static Path path(String property) {
        return Path.of(System.getProperty(property)).toAbsolutePath().normalize();
    }
}
