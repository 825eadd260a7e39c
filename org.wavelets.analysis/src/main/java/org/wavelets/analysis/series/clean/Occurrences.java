package org.wavelets.analysis.series.clean;

/** Where a value first occurs, and how often. */
record Occurrences(int first, int count) {
    Occurrences plus(Occurrences later) {
        return new Occurrences(first, count + later.count);
    }
}
