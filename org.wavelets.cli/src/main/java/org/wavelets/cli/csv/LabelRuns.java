package org.wavelets.cli.csv;

import java.util.NavigableMap;
import java.util.TreeMap;

/** A group column's cells as runs of equal ones, which spares a stacked panel another pass for its labels. */
final class LabelRuns {
    /** With more, the groups are interleaved, and a pass finds their first rows early. */
    private static final int MOST_RUNS = 50_000;

    private static final int LONGEST_LABEL = 100;

    private final NavigableMap<Integer, String> byFirstRow = new TreeMap<>();
    private String last;
    private boolean whole = true;

    void add(int row, String label) {
        if (whole && !label.equals(last)) {
            last = label;
            byFirstRow.put(row, label);
            if (byFirstRow.size() > MOST_RUNS || label.length() > LONGEST_LABEL) {
                whole = false;
                byFirstRow.clear();
            }
        }
    }

    /** Whether it knows every row's cell. */
    boolean isWhole() {
        return whole && last != null;
    }

    String at(int row) {
        return byFirstRow.floorEntry(row).getValue();
    }
}
