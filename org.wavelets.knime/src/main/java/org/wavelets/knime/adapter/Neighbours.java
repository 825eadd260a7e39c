package org.wavelets.knime.adapter;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The nodes by question, as plugin.xml groups them, so that each description can point to the others of its group. */
final class Neighbours {
    private record Use(String node, String question) {}

    private static final List<List<Use>> GROUPS = List.of(
            List.of(
                    new Use("Change Points", "When did it change, and how?"),
                    new Use("Change Monitor", "Has it changed since the last scheduled run?"),
                    new Use("LSW Spectrum", "When was it calm or turbulent, and at which periods?"),
                    new Use("Haar-Fisz Smoother", "How does the variance alone change?")),
            List.of(
                    new Use("Scalogram", "Is there a cycle, how long is it, and when is it there?"),
                    new Use("Wavelet Variance", "Do fast or slow movements dominate?"),
                    new Use("Wavelet Decomposition", "What are the trend, the cycles and the noise?"),
                    new Use("Wavelet Periodogram", "Where are the bursts and jumps, unsmoothed?")),
            List.of(
                    new Use("Lead and Lag", "Are two series linked, which leads, and by how much?"),
                    new Use("Coherence Map", "When, and at which periods, are they linked?"),
                    new Use("Hilbert Coherence", "Does the delay differ by period?"),
                    new Use("Wavelet Correlation", "Do they move together in the short run, or the long run?")),
            List.of(
                    new Use("Long-Memory Estimator", "How slowly do shocks fade?"),
                    new Use("Log Volatility", "How volatile was each day, from its prices?")));

    private Neighbours() {}

    /** The last section of a node's description. It is empty for the simulator, which serves every group. */
    static String of(String node) {
        return GROUPS.stream()
                .filter(group -> group.stream().anyMatch(use -> use.node().equals(node)))
                .map(group -> group.stream()
                        .filter(use -> !use.node().equals(node))
                        .map(use -> "<li><i>" + use.node() + "</i>: " + use.question() + "</li>")
                        .collect(joining("", "<h3>Related nodes</h3><ul>", "</ul>")))
                .collect(joining());
    }
}
