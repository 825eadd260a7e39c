package org.wavelets.analysis.plot.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Axis.Scale;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;

/** Finds the stretch of an axis that shows the layers. */
public final class Extent {
    private static final double PADDING = 0.05;

    private final Axis axis;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    private Extent(Axis axis) {
        this.axis = axis;
    }

    /** The horizontal ruler that panels share. */
    public static Ruler horizontal(List<Panel> panels) {
        Extent extent = new Extent(panels.get(0).x());
        boolean markers = false;
        for (Panel panel : panels) {
            for (Layer layer : panel.layers()) {
                extent.include(positions(layer));
                markers |= layer instanceof Layer.Estimates;
            }
        }
        return extent.toRuler(markers ? PADDING : 0);
    }

    public static Ruler vertical(Panel panel) {
        Extent extent = new Extent(panel.y());
        List<Interval> intervals = new ArrayList<>();
        double padding = PADDING;
        for (Layer layer : panel.layers()) {
            if (layer instanceof Layer.Line line) {
                extent.include(line.y());
            } else if (layer instanceof Layer.Band band) {
                intervals.add(new Interval(band.lower(), band.upper()));
            } else if (layer instanceof Layer.Estimates estimates) {
                extent.include(estimates.y());
                intervals.add(new Interval(estimates.lower(), estimates.upper()));
            } else if (layer instanceof Layer.HorizontalRule rule) {
                extent.include(rule.y());
            } else if (layer instanceof Layer.HeatMap map) {
                extent.include(map.edges());
                padding = 0;
            }
        }
        extent.includeWithinReach(intervals);
        return extent.toRuler(padding);
    }

    private static double[] positions(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line.x();
        } else if (layer instanceof Layer.Band band) {
            return band.x();
        } else if (layer instanceof Layer.Estimates estimates) {
            return estimates.x();
        } else if (layer instanceof Layer.VerticalRules rules) {
            return rules.x();
        }
        return layer instanceof Layer.HeatMap map ? map.x() : new double[0];
    }

    private void include(double... values) {
        double floor = Ruler.isLogarithmic(axis.scale()) ? 0 : Double.NEGATIVE_INFINITY;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value > floor && value < Double.POSITIVE_INFINITY) {
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
        }
        if (min <= max) {
            low = Math.min(low, coordinate(min));
            high = Math.max(high, coordinate(max));
        }
    }

    /** An interval far wider than the rest runs off the panel, since showing it whole would flatten the estimates. */
    private void includeWithinReach(List<Interval> intervals) {
        double reach = high - low;
        for (Interval interval : intervals) {
            reach = Math.max(reach, 3 * medianWidth(interval));
        }
        boolean limited = low <= high && reach > 0;
        double floor = limited ? low - reach : Double.NEGATIVE_INFINITY;
        double ceiling = limited ? high + reach : Double.POSITIVE_INFINITY;
        for (Interval interval : intervals) {
            include(interval.lower());
            include(interval.upper());
        }
        low = Math.max(low, floor);
        high = Math.min(high, ceiling);
    }

    private double medianWidth(Interval interval) {
        int length = interval.lower().length;
        int stride = Math.max(1, length / 1000);
        double[] widths = IntStream.iterate(0, i -> i < length, i -> i + stride)
                .mapToDouble(i -> coordinate(interval.upper()[i]) - coordinate(interval.lower()[i]))
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(widths);
        return widths.length == 0 ? 0 : widths[(widths.length - 1) / 2];
    }

    private Ruler toRuler(double padding) {
        double fixedLow = coordinate(axis.min());
        double fixedHigh = coordinate(axis.max());
        double start = Double.isFinite(fixedLow) ? fixedLow : low;
        double end = Double.isFinite(fixedHigh) ? fixedHigh : high;
        if (!Double.isFinite(start) || !Double.isFinite(end)) {
            start = Double.isFinite(start) ? start : Double.isFinite(end) ? end - 1 : 0;
            end = start + 1;
        }
        double margin = padding * (end - start);
        if (end - start <= 16 * Math.ulp(start)) {
            end = start;
            margin = roomAround(start);
        }
        return new Ruler(axis.scale(), start - margin, end + margin);
    }

    private double roomAround(double coordinate) {
        if (axis.scale() == Scale.TIME) {
            return 2 * 86_400;
        }
        return axis.scale() == Scale.LINEAR && coordinate != 0 ? Math.abs(coordinate) / 10 : 1;
    }

    private double coordinate(double value) {
        return Ruler.coordinate(axis.scale(), value);
    }

    private record Interval(double[] lower, double[] upper) {}
}
