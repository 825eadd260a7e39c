package org.wavelets.engine.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Installs the feature from the update site with Eclipse's p2 director, and leaves KNIME's own folder untouched. */
final class Director {

    private static final String FEATURE = "org.wavelets.feature.feature.group";
    private static final String JAVA = "running.java";

    private final Equinox p2;
    private final Path work;
    private final List<Bundle> knime;
    private final List<String> repositories = new ArrayList<>();

    Director(Path p2Plugins, List<Bundle> knime, Path work) throws IOException, InterruptedException {
        this.work = Folders.fresh(work);
        this.p2 = new Equinox(Bundle.allIn(p2Plugins), work.resolve("p2"), List.of("-XX:TieredStopAtLevel=1"));
        this.knime = knime;
        repositories.add(publishManifests());
    }

    /** Returns the bundles that the installation adds to KNIME's. It fails if a version range does not admit them. */
    List<Bundle> install(Path siteZip) throws IOException, InterruptedException {
        return direct(siteZip, "-installIU", FEATURE);
    }

    /** Replaces the installed feature by the latest that this site and the earlier ones offer, as p2 judges it. */
    List<Bundle> update(Path siteZip) throws IOException, InterruptedException {
        return direct(siteZip, "-uninstallIU", FEATURE, "-installIU", FEATURE);
    }

    private List<Bundle> direct(Path siteZip, String... request) throws IOException, InterruptedException {
        repositories.add("jar:" + location(siteZip) + "!/");
        Path destination = work.resolve("installed");
        List<String> arguments = new ArrayList<>(List.of(request));
        arguments.addAll(List.of("-repository", String.join(",", repositories)));
        arguments.addAll(List.of("-destination", destination.toString(), "-bundlepool", destination.toString()));
        arguments.addAll(List.of("-profile", "KNIMEProfile"));
        arguments.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));
        p2.run("org.eclipse.equinox.p2.director", arguments.toArray(String[]::new));
        List<String> present = knime.stream().map(Bundle::name).toList();
        return Bundle.allIn(destination.resolve("plugins")).stream()
                .filter(bundle ->
                        !present.contains(bundle.name()) && !bundle.name().equals(JAVA))
                .toList();
    }

    /** Tells p2 what KNIME provides. It resolves by manifests alone, so the gigabyte behind them is not copied. */
    private String publishManifests() throws IOException, InterruptedException {
        Path source = work.resolve("knime-manifests");
        for (Bundle bundle : knime) {
            String name = bundle.path().getFileName().toString().replaceFirst("\\.jar$", "");
            write(bundle.manifest(), source.resolve("plugins").resolve(name));
        }
        write(runningJava(), source.resolve("plugins").resolve(JAVA));
        String repository = location(work.resolve("knime-repository"));
        p2.run(
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                "-source",
                source.toString(),
                "-metadataRepository",
                repository,
                "-artifactRepository",
                repository,
                "-publishArtifacts");
        return repository;
    }

    /** What this JVM provides. A KNIME installation keeps that in its p2 profile, and not among its bundles. */
    private static Manifest runningJava() {
        String packages = ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                .filter(name -> !name.startsWith("java."))
                .collect(Collectors.joining(","));
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", JAVA);
        headers.putValue("Bundle-Version", "1.0.0");
        headers.putValue("Export-Package", packages);
        headers.putValue(
                "Provide-Capability",
                IntStream.rangeClosed(17, Runtime.version().feature())
                        .mapToObj(release -> "osgi.ee;osgi.ee=JavaSE;version:Version=" + release)
                        .collect(Collectors.joining(",")));
        return manifest;
    }

    /** A file URI as p2 wants it: unescaped, for it escapes spaces itself. */
    private static String location(Path path) {
        return "file:" + path.toUri().getPath();
    }

    private static void write(Manifest manifest, Path bundle) throws IOException {
        Path file = bundle.resolve(JarFile.MANIFEST_NAME);
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }
}
