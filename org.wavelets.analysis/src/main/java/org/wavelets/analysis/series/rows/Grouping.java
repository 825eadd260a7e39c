package org.wavelets.analysis.series.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.KeySink;
import org.wavelets.core.work.Cancellation;

/** Splits a table's rows into groups. */
final class Grouping {
    private static final int ROWS_PER_CHECK = 1 << 16;
    private static final int BYTES_PER_GROUP = 100;

    private Grouping() {}

    /** Each group's rows in ascending order, with the groups in order of first appearance. */
    static int[][] rowsByGroup(List<KeySink> keys, int rowCount) {
        Limits.requireMemory(2L * Integer.BYTES * rowCount, "Grouping " + Messages.count(rowCount, "row"));
        int[] groupOfRow = new int[rowCount];
        int groupCount = 1;
        for (KeySink key : keys) {
            groupCount = refine(groupOfRow, groupCount, key);
        }
        int[] sizes = new int[groupCount];
        for (int group : groupOfRow) {
            sizes[group]++;
        }
        int[][] rows = new int[groupCount][];
        for (int group = 0; group < groupCount; group++) {
            rows[group] = new int[sizes[group]];
        }
        for (int row = rowCount - 1; row >= 0; row--) {
            int group = groupOfRow[row];
            rows[group][--sizes[group]] = row;
        }
        return rows;
    }

    /** Splits the groups so far by one more column, and returns their new number. */
    private static int refine(int[] groupOfRow, int groupCount, KeySink key) {
        if (groupCount == 1) {
            for (int row = 0; row < groupOfRow.length; row++) {
                groupOfRow[row] = key.code(row);
            }
            return key.keyCount();
        }
        Map<Long, Integer> refined = new HashMap<>();
        for (int row = 0; row < groupOfRow.length; row++) {
            if (row % ROWS_PER_CHECK == 0) {
                Cancellation.check();
                Limits.requireMemory(
                        (long) Math.min(ROWS_PER_CHECK, groupOfRow.length) * BYTES_PER_GROUP,
                        "Forming more than " + Messages.count(refined.size(), "group"));
            }
            long pair = (long) groupOfRow[row] * key.keyCount() + key.code(row);
            groupOfRow[row] = refined.computeIfAbsent(pair, added -> refined.size());
            Limits.requireAtMost(refined.size(), Limits.MAX_GROUPS, "groups");
        }
        return refined.size();
    }
}
