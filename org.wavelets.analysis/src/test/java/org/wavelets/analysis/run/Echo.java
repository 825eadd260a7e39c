package org.wavelets.analysis.run;

import java.util.List;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;

/** Analyses that show what the input rules hand to an analysis. */
final class Echo {
    private static final List<TableLayout> TABLES = List.of(
            TableLayout.appended("series", List.of("value", "point")),
            TableLayout.summary(
                    "summary",
                    List.of(
                            OutputColumn.integer("Length"),
                            OutputColumn.number("Sum"),
                            OutputColumn.text("Unit"),
                            OutputColumn.time("Start"))));

    private Echo() {}

    private static void show(Series series, Output output) {
        double[] points = new double[series.length()];
        double sum = 0;
        for (int point = 0; point < points.length; point++) {
            points[point] = point;
            sum += series.values()[point];
        }
        output.put("series", "value", series.values());
        output.put("series", "point", points);
        output.addRow("summary")
                .set("Length", series.length())
                .set("Sum", sum)
                .set("Unit", series.timeline().unit())
                .setTime("Start", 0);
    }

    static class Single implements Analysis.OfSeries {
        @Override
        public List<TableLayout> tables() {
            return TABLES;
        }

        @Override
        public long workingBytes(int length, Job.Wanted wanted) {
            return (long) length * Double.BYTES;
        }

        @Override
        public void analyse(Series series, Output output) {
            show(series, output);
        }
    }

    /** Shows the series minus its reference. */
    static final class Pair implements Analysis.OfPair {
        @Override
        public List<TableLayout> tables() {
            return TABLES;
        }

        @Override
        public long workingBytes(int length, Job.Wanted wanted) {
            return (long) length * Double.BYTES;
        }

        @Override
        public void analyse(Series series, Series reference, Output output) {
            for (int point = 0; point < series.length(); point++) {
                series.values()[point] -= reference.values()[point];
            }
            show(series, output);
        }
    }
}
