package org.wavelets.analysis.run;

import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.Schema;

/**
 * What is computed for each series. A plan does the rest: columns, groups, time order, preparation and gaps.
 * Several threads use one instance at once. A series that cannot be analysed is refused with an
 * UnusableSeriesException, before any of its results are put.
 */
public sealed interface Analysis {
    /** The result tables, in the order of the node's ports. */
    List<TableLayout> tables();

    /** The most heap that one series of this length needs at once, beside its own values. */
    long workingBytes(int length, Job.Wanted wanted);

    /**
     * What the setting "auto" does with gaps: interpolating; skipping, for noise-like input; or {@link Gaps#AUTO}
     * itself for an analysis that reads {@link Series#observed} and takes gaps as no evidence.
     */
    default Gaps defaultGaps() {
        return Gaps.INTERPOLATE;
    }

    /** What is done about seasons when the user has not said. */
    default Seasonality defaultSeasons() {
        return Seasonality.KEEP;
    }

    /**
     * Whether adding rows must leave the results of earlier rows as they are. No step of the input then looks ahead.
     */
    default boolean causal() {
        return false;
    }

    /** A column that is the likeliest series when the user chose none. */
    default boolean prefers(Schema.Column column) {
        return false;
    }

    /** How many series one plot can show. */
    default int seriesPerPlot() {
        return 1;
    }

    /** Joins the figures of the first usable series, of which there are at most {@link #seriesPerPlot}. */
    default Figure combine(List<Figure> figures) {
        return figures.get(0);
    }

    /** An analysis of one series at a time. It has at least one value, and all are finite. */
    non-sealed interface OfSeries extends Analysis {
        void analyse(Series series, Output output);
    }

    /** An analysis of each series against a reference. The two are finite and share their timeline. */
    non-sealed interface OfPair extends Analysis {
        void analyse(Series series, Series reference, Output output);
    }

    /**
     * An analysis of every chosen column against every other, group by group. Each is prepared once and by itself. All
     * have the group's points, with NaN in their gaps and beyond their ends. Each row names its pair with
     * {@link Output.Row#about}.
     */
    non-sealed interface OfAllPairs extends Analysis {
        void analyse(List<Series> columns, Output output);
    }

    /**
     * An analysis that joins several columns of its own choice row by row, group by group and in time order. They are
     * not prepared, NaN marks missing values, and the appended columns get no prefix.
     */
    non-sealed interface OfColumns extends Analysis {
        /** The schema indices of the different numeric columns to read. */
        List<Integer> columns();

        /** What was guessed in choosing them, for the user to read. */
        default Optional<String> guess() {
            return Optional.empty();
        }

        void analyse(List<Series> columns, Output output);
    }
}
