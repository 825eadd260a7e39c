package org.wavelets.engine.launch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** An OSGi bundle on disk, as a jar or as a folder. */
record Bundle(Path path, Manifest manifest) {

    /** The bundles in a folder, without source bundles. */
    static List<Bundle> allIn(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path path : Folders.list(folder)) {
            Bundle bundle = at(path);
            if (bundle.header("Bundle-SymbolicName") != null && bundle.header("Eclipse-SourceBundle") == null) {
                bundles.add(bundle);
            }
        }
        return bundles;
    }

    static Bundle at(Path path) throws IOException {
        Manifest manifest = null;
        if (Files.exists(path.resolve(JarFile.MANIFEST_NAME))) {
            try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
                manifest = new Manifest(in);
            }
        } else if (Files.isRegularFile(path) && path.toString().endsWith(".jar")) {
            try (JarFile jar = new JarFile(path.toFile(), false)) {
                manifest = jar.getManifest();
            }
        }
        return new Bundle(path.toAbsolutePath().normalize(), manifest == null ? new Manifest() : manifest);
    }

    String name() {
        return header("Bundle-SymbolicName").split(";")[0].trim();
    }

    boolean isOurs() {
        return name().startsWith("org.wavelets.");
    }

    /** What a compiler needs to see this bundle's classes. Jars within a jar are copied to {@code scratch}. */
    List<Path> classPath(Path scratch) throws IOException {
        List<Path> entries = new ArrayList<>(List.of(path));
        String declared = header("Bundle-ClassPath");
        for (String entry : declared == null ? new String[0] : declared.trim().split("\\s*,\\s*")) {
            if (entry.endsWith(".jar")) {
                entries.add(Files.isDirectory(path) ? path.resolve(entry) : unpack(entry, scratch));
            }
        }
        return entries;
    }

    private Path unpack(String entry, Path scratch) throws IOException {
        Path copy = scratch.resolve(path.getFileName()).resolve(entry);
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
            if (Files.exists(jar.getPath(entry))) {
                Files.createDirectories(copy.getParent());
                Files.copy(jar.getPath(entry), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return copy;
    }

    private String header(String name) {
        return manifest.getMainAttributes().getValue(name);
    }
}
