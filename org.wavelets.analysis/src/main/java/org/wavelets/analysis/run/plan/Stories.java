package org.wavelets.analysis.run.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.view.Story;

/** Reads what was found in a series off its rows, so that the page says what the tables say. */
final class Stories {
    private static final String SUMMARY = "Summary";
    private static final String BAND = "Band";

    /** The switches by which a row of a summary says that it found something. */
    private static final Set<String> VERDICTS = Set.of("Linked", "Long memory", "Significant");

    /** A table with this switch has a row for every period, and only the peaks among them are news. */
    private static final String PEAK = "Peak";

    private Stories() {}

    static boolean arePossibleIn(TableLayout table) {
        return table.shape() == TableLayout.Shape.FINDINGS
                || table.columns().stream().anyMatch(column -> VERDICTS.contains(column.name()));
    }

    static int count(List<PendingRow> rows) {
        return (int) rows.stream()
                .filter(Stories::isNews)
                .filter(row -> isEvent(row) || VERDICTS.stream().anyMatch(row::isTrue))
                .count();
    }

    static List<Story.Sentence> sentences(List<PendingRow> rows, Timeline timeline) {
        double[] positions = rows.stream().anyMatch(Stories::isEvent) ? timeline.positions() : null;
        return rows.stream()
                .filter(Stories::isNews)
                .flatMap(row -> sentence(row, timeline)
                        .map(text -> new Story.Sentence(text, isEvent(row) ? positions[row.firstPoint()] : Double.NaN))
                        .stream())
                .toList();
    }

    private static Optional<String> sentence(PendingRow row, Timeline timeline) {
        if (!isEvent(row)) {
            return row.text(SUMMARY);
        }
        return row.text(SUMMARY)
                .or(() -> Optional.of("A change at " + timeline.moment(row.firstPoint())
                        + row.text(BAND).map(band -> ", " + band).orElse("") + "."));
    }

    private static boolean isNews(PendingRow row) {
        return !row.has(PEAK) || row.isTrue(PEAK);
    }

    private static boolean isEvent(PendingRow row) {
        return row.layout().shape() == TableLayout.Shape.FINDINGS && row.firstPoint() >= 0;
    }
}
