package org.wavelets.analysis.node.changepoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.change.Change;
import org.wavelets.core.change.ChangeKind;
import org.wavelets.core.change.Segmentation;

/** The series with its fitted level, and each change as an upright line over its interval, coloured by its kind. */
final class ChangeFigure {
    /** Each change takes its two ends and a blank, which parts it from the next. */
    private static final int POINTS = 3;

    private ChangeFigure() {}

    static Figure of(Series series, Segmentation found, ChangeWords words) {
        Overview overview = new Overview(series.timeline());
        double[] positions = series.timeline().positions();
        DoubleSummaryStatistics range = Arrays.stream(series.values()).summaryStatistics();
        List<Layer> layers = new ArrayList<>();
        layers.add(overview.line(series.label(), series.values(), Layer.Emphasis.MUTED));
        layers.add(overview.line("Fitted level", found.levels(), Layer.Emphasis.NORMAL));
        for (ChangeKind kind : ChangeKind.values()) {
            List<Change> changes = found.changes().stream()
                    .filter(change -> change.kind() == kind)
                    .toList();
            if (!changes.isEmpty()) {
                layers.addAll(marks("Change of " + ChangeWords.name(kind), changes, positions, range));
            }
        }
        return new Figure(
                "Change points of " + series.title(),
                words.overview(),
                List.of(overview.panel(series.label(), 1, layers.toArray(Layer[]::new))));
    }

    private static List<Layer> marks(
            String name, List<Change> changes, double[] positions, DoubleSummaryStatistics range) {
        int size = POINTS * changes.size();
        double[] times = new double[size];
        double[] spans = new double[size];
        for (int i = 0; i < size; i++) {
            Change change = changes.get(i / POINTS);
            times[i] = positions[change.index()];
            // The intervals of neighbours may overlap, and a layer's positions must ascend.
            double end = positions[i % POINTS == 0 ? change.earliest() : change.latest()];
            spans[i] = i == 0 ? end : Math.max(end, spans[i - 1]);
        }
        double low = range.getMin();
        double high = range.getMax();
        return List.of(
                new Layer.Band(name, spans, repeated(low, low, size), repeated(high, high, size)),
                new Layer.Line(name, times, repeated(low, high, size), Layer.Emphasis.NORMAL));
    }

    private static double[] repeated(double first, double second, int size) {
        double[] pattern = {first, second, Double.NaN};
        double[] values = new double[size];
        Arrays.setAll(values, i -> pattern[i % POINTS]);
        return values;
    }
}
