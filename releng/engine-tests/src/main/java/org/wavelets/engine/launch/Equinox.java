package org.wavelets.engine.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs an Eclipse application in a JVM of its own, on a list of bundles. It writes only to its work folder. */
record Equinox(List<Bundle> bundles, Path work, List<String> jvmOptions) {

    private static final String FRAMEWORK = "org.eclipse.osgi";

    /** Bundles that must run before anything asks for their services. */
    private static final Set<String> STARTED = Set.of(
            "org.apache.aries.spifly.dynamic.bundle",
            "org.apache.felix.scr",
            "org.eclipse.core.runtime",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event");

    /** Runs the application to its end, and throws unless it succeeds. */
    void run(String application, String... arguments) throws IOException, InterruptedException {
        Path configuration = Folders.fresh(work.resolve("configuration"));
        try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
            configuration().store(out, null);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", location("org.eclipse.equinox.launcher").toString(), "-nosplash"));
        command.addAll(List.of("-configuration", configuration.toString(), "-application", application));
        command.addAll(List.of("-data", Folders.fresh(work.resolve("workspace")).toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            process.getInputStream().transferTo(System.out);
            if (process.waitFor() != 0) {
                throw new IOException(application + " failed. Its logs are in " + work + ".");
            }
        } finally {
            process.destroy();
        }
    }

    private Properties configuration() throws IOException {
        Properties properties = new Properties();
        properties.setProperty("osgi.framework", "file:" + location(FRAMEWORK));
        properties.setProperty("osgi.configuration.cascaded", "false");
        properties.setProperty("eclipse.p2.data.area", "@config.dir/p2");
        properties.setProperty(
                "osgi.bundles",
                bundles.stream()
                        .filter(bundle -> !bundle.name().equals(FRAMEWORK))
                        .map(bundle ->
                                "reference:file:" + bundle.path() + (STARTED.contains(bundle.name()) ? "@2:start" : ""))
                        .collect(Collectors.joining(",")));
        return properties;
    }

    private Path location(String name) throws IOException {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .map(Bundle::path)
                // An update may have left an older version behind.
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new IOException("The plugins folder lacks the bundle " + name + "."));
    }
}
