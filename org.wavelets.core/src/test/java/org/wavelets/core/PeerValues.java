package org.wavelets.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Stored output of R's waveslim and wavethresh. The file's first line names the versions and the script. */
public final class PeerValues {
    private static final Map<String, String> LINES = read();

    private PeerValues() {}

    /** The numbers whose key is these words. */
    public static double[] of(Object... words) {
        String key = Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" "));
        return Arrays.stream(Objects.requireNonNull(LINES.get(key), key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Map<String, String> read() {
        try (InputStream in = PeerValues.class.getResourceAsStream("peer-values.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": "))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
