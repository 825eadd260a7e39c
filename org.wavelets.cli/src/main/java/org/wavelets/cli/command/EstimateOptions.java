package org.wavelets.cli.command;

import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Option;

/** The options of estimates by level, which variance, hilbert-coherence and correlation share. */
final class EstimateOptions {
    @Option(names = "--biased", description = "Include the coefficients that reach beyond the ends.")
    private boolean biased;

    @Option(
            names = "--boundary",
            paramLabel = "RULE",
            description = "How a series continues beyond its ends, for biased and running results.")
    private Boundary boundary;

    @Option(names = "--confidence", paramLabel = "P", description = "The coverage of the intervals.")
    private double confidence;

    /** Takes the analysis' defaults. */
    EstimateOptions(boolean biased, Boundary boundary, double confidence) {
        this.biased = biased;
        this.boundary = boundary;
        this.confidence = confidence;
    }

    boolean biased() {
        return biased;
    }

    Boundary boundary() {
        return boundary;
    }

    double confidence() {
        return confidence;
    }
}
