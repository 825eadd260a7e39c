package org.wavelets.analysis.run;

import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.view.Scene;

/**
 * Shrinks results along a timeline to the points that a view can zoom into, as they are computed. A plot then holds no
 * array of the series' length, whatever the number of levels.
 */
public final class Overview {
    private static final int MAX_STRETCHES = Scene.MOST_COLUMNS;

    private final Timeline timeline;
    private final int length;
    /** The times of each stretch's first and last points. */
    private final double[] starts;

    private final double[] ends;

    public Overview(Timeline timeline) {
        this.timeline = timeline;
        double[] positions = timeline.positions();
        length = positions.length;
        starts = new double[Math.min(length, MAX_STRETCHES)];
        ends = new double[starts.length];
        Arrays.setAll(starts, stretch -> positions[first(stretch)]);
        Arrays.setAll(ends, stretch -> positions[first(stretch + 1) - 1]);
    }

    /** One row of a heat map: the mean of each stretch, without gaps and NaN. */
    public double[] means(double[] values) {
        double[] means = new double[starts.length];
        for (int stretch = 0; stretch < means.length; stretch++) {
            int from = first(stretch);
            int to = first(stretch + 1);
            double sum = 0;
            int count = 0;
            for (int point = from; point < to; point++) {
                if (shows(values, point)) {
                    sum += values[point];
                    count++;
                }
            }
            means[stretch] = sum / count;
        }
        return means;
    }

    /**
     * A line with the same outline as the values, broken at gaps: each stretch's lowest and highest, in their order.
     */
    public Layer line(String name, double[] values, Layer.Emphasis emphasis) {
        double[] x = new double[2 * starts.length];
        double[] y = new double[x.length];
        for (int stretch = 0; stretch < starts.length; stretch++) {
            int lowest = first(stretch);
            int to = first(stretch + 1);
            while (lowest < to - 1 && !shows(values, lowest)) {
                lowest++;
            }
            int highest = lowest;
            for (int point = lowest; point < to; point++) {
                if (shows(values, point)) {
                    lowest = values[point] < values[lowest] ? point : lowest;
                    highest = values[point] > values[highest] ? point : highest;
                }
            }
            x[2 * stretch] = starts[stretch];
            x[2 * stretch + 1] = ends[stretch];
            y[2 * stretch] = shows(values, lowest) ? values[Math.min(lowest, highest)] : Double.NaN;
            y[2 * stretch + 1] = shows(values, lowest) ? values[Math.max(lowest, highest)] : Double.NaN;
        }
        return new Layer.Line(name, x, y, emphasis);
    }

    /** A panel of lines against time. */
    public Panel panel(String label, int weight, Layer... layers) {
        return new Panel(timeline.axis(), new Axis(label, Axis.Scale.LINEAR), weight, List.of(layers));
    }

    /** The low panel of the series itself that stands above a heat map. */
    public Panel seriesPanel(Series series) {
        return panel(series.label(), 1, line("", series.values(), Layer.Emphasis.NORMAL));
    }

    /** A panel of power by time and period, from the {@link #means} of levels 1, 2 and so on. */
    public Panel powerPanel(String name, int weight, List<double[]> levels) {
        double[] middles = new double[starts.length];
        Arrays.setAll(middles, stretch -> (starts[stretch] + ends[stretch]) / 2);
        Layer map = new Layer.HeatMap(name, middles, 1, levels.toArray(double[][]::new), Layer.Palette.POWER);
        return new Panel(timeline.axis(), timeline.periodAxis(), weight, List.of(map));
    }

    private boolean shows(double[] values, int point) {
        return !Double.isNaN(values[point]) && !timeline.isGap(point);
    }

    private int first(int stretch) {
        return (int) ((long) stretch * length / starts.length);
    }
}
