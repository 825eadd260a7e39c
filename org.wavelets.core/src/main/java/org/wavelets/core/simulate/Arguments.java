package org.wavelets.core.simulate;

/** The checks that the processes' factories share. */
final class Arguments {
    /** Keeps every padded array and circulant embedding within the size of a Java array. */
    static final int MAX_LENGTH = 1 << 28;

    private Arguments() {}

    static void requireLength(int length) {
        if (length < 1 || length > MAX_LENGTH) {
            throw new IllegalArgumentException("The length must be from 1 to " + MAX_LENGTH + ", not " + length + ".");
        }
    }

    static void requireVariance(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The " + name + " must be finite and 0 or more, not " + value + ".");
        }
    }

    static void requireBetween(String name, double value, int lowest, int highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new IllegalArgumentException(
                    "The " + name + " must be from " + lowest + " to " + highest + ", not " + value + ".");
        }
    }
}
