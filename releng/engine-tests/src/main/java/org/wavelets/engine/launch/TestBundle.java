package org.wavelets.engine.launch;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Builds the bundle of tests. Maven cannot: the tests compile against KNIME's real classes, wherever those are. */
final class TestBundle {

    private TestBundle() {}

    /**
     * @param sources the folder with {@code java} and {@code resources}
     * @param libraries the folder with JUnit's jars, which the bundle embeds
     */
    static Bundle build(Path sources, Path libraries, List<Bundle> platform, Path work) throws IOException {
        Path bundle = Folders.fresh(work).resolve("org.wavelets.engine");
        Folders.copy(sources.resolve("resources"), bundle);
        Folders.copy(libraries, bundle.resolve("lib"));
        List<Path> embedded = Folders.list(bundle.resolve("lib"));
        declareLibraries(bundle, embedded);

        List<Path> classPath = new ArrayList<>(embedded);
        for (Bundle provider : platform) {
            classPath.addAll(provider.classPath(work.resolve("unpacked")));
        }
        compile(sources.resolve("java"), classPath, bundle);
        return Bundle.at(bundle);
    }

    private static void declareLibraries(Path bundle, List<Path> libraries) throws IOException {
        Manifest manifest = Bundle.at(bundle).manifest();
        String entries =
                libraries.stream().map(jar -> ",lib/" + jar.getFileName()).collect(Collectors.joining());
        manifest.getMainAttributes().putValue("Bundle-ClassPath", "." + entries);
        try (OutputStream out = Files.newOutputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
    }

    private static void compile(Path sources, List<Path> classPath, Path output) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-g", "-parameters", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-Xlint:all,-path,-classfile", "-sourcepath", sources.toString()));
        arguments.addAll(List.of("-d", output.toString(), "-classpath"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        Folders.filesUnder(sources).forEach(file -> arguments.add(file.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IOException("The engine tests do not compile against this KNIME.");
        }
    }
}
