package org.wavelets.analysis.option;

import org.wavelets.analysis.Messages;

/**
 * The finite numbers that an option accepts.
 *
 * @param min the lower limit, or minus infinity
 * @param max the upper limit, or infinity
 * @param open whether the limits themselves are refused
 * @param automatic whether 0 is accepted too, and leaves the choice to the analysis
 */
public record Range(double min, double max, boolean open, boolean automatic) {
    public static final Range ANY = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = between(0, Double.POSITIVE_INFINITY);

    /** Both limits included. */
    public static Range of(double min, double max) {
        return new Range(min, max, false, false);
    }

    /** Neither limit included. */
    public static Range between(double min, double max) {
        return new Range(min, max, true, false);
    }

    public static Range atLeast(double min) {
        return of(min, Double.POSITIVE_INFINITY);
    }

    public Range orAutomatic() {
        return new Range(min, max, open, true);
    }

    boolean contains(double value) {
        if (automatic && value == 0) {
            return true;
        }
        return Double.isFinite(value) && (open ? value > min && value < max : value >= min && value <= max);
    }

    /** The words after "must be": "from 1 to 24, or 0 for automatic". */
    public String inWords() {
        return inWords("");
    }

    String inWords(String unit) {
        return limitsInWords() + unit + (automatic ? ", or 0 for automatic" : "");
    }

    private String limitsInWords() {
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? "a finite number" : (open ? "below " : "at most ") + shown(max);
        }
        if (Double.isInfinite(max)) {
            return open ? "above " + shown(min) : min == 0 ? "0 or more" : "at least " + shown(min);
        }
        return Messages.format(open ? "between %s and %s" : "from %s to %s", shown(min), shown(max));
    }

    /** A whole number keeps every digit. */
    static String shown(double value) {
        return value == (int) value ? Messages.format("%,d", (int) value) : Messages.number(value);
    }
}
