package org.wavelets.core.bivariate.paired;

import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The two series that a {@link PairedTransform} reads.
 *
 * @param series the series Y
 * @param reference the reference X
 * @param lag gives the delay of their link, if NaN stands for a gap; null if all values must be finite
 */
public record PairSource(double[] series, double[] reference, IntSupplier lag) {
    /** Refuses series of different lengths. */
    public PairSource {
        checkLengths(series, reference);
    }

    /** Series whose values must all be finite. */
    public static PairSource complete(double[] series, double[] reference) {
        return new PairSource(series, reference, null);
    }

    /** Series in which NaN is a gap. The lag is asked for only if there is one. */
    public static PairSource withGaps(double[] series, double[] reference, IntSupplier lag) {
        return new PairSource(series, reference, lag);
    }

    /** Throws an IllegalArgumentException unless both have the same length, at least 1. */
    public static void checkLengths(double[] series, double[] reference) {
        if (series.length != reference.length || series.length == 0) {
            throw new IllegalArgumentException("The series and the reference must have the same length, at least 1,"
                    + " but have " + series.length + " and " + reference.length + " values.");
        }
    }

    boolean hasGaps() {
        return lag != null && IntStream.range(0, series.length).anyMatch(this::isGap);
    }

    boolean isGap(int row) {
        return Double.isNaN(series[row]) || Double.isNaN(reference[row]);
    }
}
