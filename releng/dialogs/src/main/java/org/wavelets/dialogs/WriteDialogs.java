package org.wavelets.dialogs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;

/** Writes the parameters class of every analysis into the source folder that its one argument names. */
public final class WriteDialogs {
    private WriteDialogs() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        try (Stream<Path> earlier = Files.walk(folder)) {
            for (Path file : earlier.filter(path -> path.toString().endsWith("Parameters.java"))
                    .toList()) {
                Files.delete(file);
            }
        }
        for (Declaration declaration : Catalog.all()) {
            ParametersSource source = new ParametersSource(declaration);
            Path file = folder.resolve(source.qualifiedName().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.text());
        }
    }
}
