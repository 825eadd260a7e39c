package org.wavelets.analysis.series;

import org.wavelets.analysis.Choice;

/** What is done to each group's values before anything else. */
public enum Preparation implements Choice {
    NONE("none", ""),
    LOG("log", "log of "),
    DIFFERENCE("difference", "change in "),
    LOG_RETURN("log-return", "log return of ");

    private final String id;
    private final String prefix;

    Preparation(String id, String prefix) {
        this.id = id;
        this.prefix = prefix;
    }

    @Override
    public String id() {
        return id;
    }

    /** What a column's values have become, in words. */
    public String describe(String column) {
        return prefix + column;
    }

    public boolean takesLogarithms() {
        return this == LOG || this == LOG_RETURN;
    }

    public boolean takesDifferences() {
        return this == DIFFERENCE || this == LOG_RETURN;
    }

    /** Prepares values in place. A change belongs to the later of its two rows. */
    public void apply(double[] values) {
        if (takesDifferences()) {
            for (int i = values.length - 1; i > 0; i--) {
                double change = this == DIFFERENCE ? values[i] - values[i - 1] : logRatio(values[i], values[i - 1]);
                values[i] = Double.isFinite(change) ? change : Double.NaN;
            }
            if (values.length > 0) {
                values[0] = Double.NaN;
            }
        } else if (this == LOG) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.log(values[i]);
            }
        }
    }

    // The difference of two logarithms loses a small change on a large level.
    private static double logRatio(double now, double before) {
        double growth = (now - before) / before;
        return Math.abs(growth) < 0.5 ? Math.log1p(growth) : Math.log(now) - Math.log(before);
    }
}
