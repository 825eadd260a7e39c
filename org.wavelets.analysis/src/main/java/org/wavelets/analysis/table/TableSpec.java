package org.wavelets.analysis.table;

import java.util.List;

/**
 * The shape of one result table, which is known before any row is read.
 *
 * @param name the table's name, such as "series" or "levels"
 * @param appended whether the columns, all numeric, are to be appended to the input's rows; else they stand alone
 * @param columns the columns, without those of the input
 */
public record TableSpec(String name, boolean appended, List<OutputColumn> columns) {
    public TableSpec {
        columns = List.copyOf(columns);
    }
}
