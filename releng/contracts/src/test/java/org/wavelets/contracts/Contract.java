package org.wavelets.contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that a version offers, one fact to a line. */
record Contract(List<String> lines) {
    /** Of the classes on the class path, which were built from the checkout at this root. */
    static Contract offeredBy(Path root) throws IOException, ReflectiveOperationException {
        return new Contract(Stream.of(JavaApi.of(root), Commands.all(), Nodes.of(root))
                .flatMap(List::stream)
                .toList());
    }

    static Contract read(Path file) throws IOException {
        return new Contract(Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList());
    }

    /** The lines of this contract that a later one no longer has. */
    List<String> brokenBy(Contract later) {
        Set<String> kept = Set.copyOf(later.lines);
        return lines.stream().filter(line -> !kept.contains(line)).toList();
    }
}
