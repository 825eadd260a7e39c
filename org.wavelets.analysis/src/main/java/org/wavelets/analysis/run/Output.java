package org.wavelets.analysis.run;

import java.util.function.Supplier;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;

/**
 * Takes the results of one series. Tables and columns are named as in the analysis' layout, and NaN is a missing
 * cell. A warning or a note is shown after the series' name and a colon, so it starts in lower case.
 */
public interface Output extends Warner {
    /** Whether the table is wanted. What is put into one that is not, is dropped. */
    boolean wants(String table);

    /** Fills an appended column with a value for each point. The array is not kept. Any thread may call it. */
    void put(String table, String column, double[] values);

    /** Adds a row of missing cells to a table that stands alone. */
    Row addRow(String table);

    /** Whether this series is plotted. */
    boolean wantsFigure();

    /** Offers this series' figure. It is built only if it is wanted, and its failure does not fail the analysis. */
    void figure(Supplier<Figure> figure);

    /** Reports the share of this series' work that is done, from 0 to 1. */
    void progress(double fraction);

    /** A row being filled. */
    interface Row {
        Row set(String column, double value);

        Row set(String column, boolean value);

        Row set(String column, String value);

        /** Names the row's pair, in an analysis of all pairs. */
        Row about(Series series, Series reference);

        /** Fills a time column with the moment of one point of the series. */
        Row setTime(String column, int point);

        /** Fills the three columns of {@link Columns#estimate}. */
        default Row setEstimate(String column, double value, double lower, double upper) {
            return set(column, value).set(Columns.lower(column), lower).set(Columns.upper(column), upper);
        }
    }
}
