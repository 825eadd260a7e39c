package org.wavelets.studies.change;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.change.Change;
import org.wavelets.studies.change.Setup.Truth;

/** How often the changes found in a setup's paths are the true ones. */
final class Score {
    /** A change counts as found within this share of the length, as in Korkas and Fryzlewicz's hit ratio. */
    private static final double NEAR = 0.05;

    private final Setup setup;
    private int paths;
    private int exact;
    private int counted;
    private int extra;
    private int found;
    private int named;
    private int covered;
    private final List<Integer> widths = new ArrayList<>();

    Score(Setup setup) {
        this.setup = setup;
    }

    void add(List<Change> changes) {
        addRows(changes.stream().mapToInt(Change::index).toArray());
        if (changes.size() == setup.truths().size()) {
            for (int i = 0; i < changes.size(); i++) {
                Change change = changes.get(i);
                Truth truth = setup.truths().get(i);
                found++;
                widths.add(change.latest() - change.earliest() + 1);
                named += change.kind() == truth.kind() ? 1 : 0;
                covered += change.earliest() <= truth.row() && truth.row() <= change.latest() ? 1 : 0;
            }
        }
    }

    /** Counts one path, and returns whether these rows are exactly its changes. */
    boolean addRows(int[] rows) {
        List<Truth> truths = setup.truths();
        boolean right = rows.length == truths.size();
        for (int i = 0; right && i < rows.length; i++) {
            right = Math.abs(rows[i] - truths.get(i).row()) <= NEAR * setup.length();
        }
        paths++;
        counted += rows.length == truths.size() ? 1 : 0;
        exact += right ? 1 : 0;
        extra += rows.length > truths.size() ? 1 : 0;
        return right;
    }

    double exact() {
        return (double) exact / paths;
    }

    /** The share of paths with the right number of changes. */
    double counted() {
        return (double) counted / paths;
    }

    /** The share of paths with more changes than are true. */
    double extra() {
        return (double) extra / paths;
    }

    /** Among paths with the right number of changes, the share of changes with the right kind. */
    double named() {
        return (double) named / found;
    }

    /** Among the same, the share whose interval holds the true row. */
    double covered() {
        return (double) covered / found;
    }

    /** Among the same, the median number of rows in an interval. */
    int width() {
        return widths.stream().sorted().skip(widths.size() / 2).findFirst().orElse(0);
    }
}
