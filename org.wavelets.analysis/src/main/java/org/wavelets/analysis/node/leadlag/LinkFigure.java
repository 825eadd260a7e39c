package org.wavelets.analysis.node.leadlag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.LeadLagResult;

/** The two series, aligned by the answer, above the evidence at each lag. */
final class LinkFigure {
    /** In more rows than this, a shift of a few can no longer be seen. */
    private static final int MOST_ROWS = 600;

    /** A wide range would squeeze a single peak, so it is cut to this many lags, or to three times the delay. */
    private static final int LAGS_AROUND = 100;

    private LinkFigure() {}

    static Figure of(PairVerdict verdict) {
        String title =
                verdict.series().title() + " against " + verdict.reference().label();
        return new Figure(
                "Lead and lag: " + title, LinkSummary.of(verdict) + ".", List.of(aligned(verdict), evidence(verdict)));
    }

    private static Panel aligned(PairVerdict verdict) {
        int shift = verdict.linked() ? (int) Math.round(verdict.result().delay().value()) : 0;
        int sign = verdict.linked() ? verdict.result().sign() : 1;
        double[] reference = verdict.reference().observed();
        double[] source = verdict.series().observed();
        double[] moved = new double[source.length];
        Arrays.setAll(moved, t -> t + shift >= 0 && t + shift < source.length ? sign * source[t + shift] : Double.NaN);
        int to = moved.length;
        while (to > MOST_ROWS && Double.isNaN(moved[to - 1] + reference[to - 1])) {
            to--;
        }
        int from = Math.max(0, to - MOST_ROWS);
        List<String> changes = new ArrayList<>(List.of(verdict.series().column().name()));
        if (sign < 0) {
            changes.add("inverted");
        }
        if (shift != 0) {
            changes.add("moved " + verdict.units().span(Math.abs(shift)) + (shift > 0 ? " back" : " forward"));
        }
        Timeline timeline = verdict.series().timeline();
        double[] times = Arrays.copyOfRange(timeline.positions(), from, to);
        String label = from == 0 ? "Detrended and scaled" : Messages.format("Detrended, last %d rows", MOST_ROWS);
        return new Panel(
                timeline.axis(),
                new Axis(label, Axis.Scale.LINEAR),
                1,
                List.of(
                        line(verdict.reference().column().name(), times, Arrays.copyOfRange(reference, from, to)),
                        line(String.join(", ", changes), times, Arrays.copyOfRange(moved, from, to))));
    }

    /** Without its straight line, which would hide the movements of a growing series, and of unit deviation. */
    private static Layer line(String name, double[] times, double[] values) {
        DoubleSummaryStatistics range = present(values);
        double width = Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin());
        double[] rows = new double[values.length];
        Arrays.setAll(rows, t -> Double.isNaN(values[t]) ? Double.NaN : t);
        double middle = present(rows).getAverage();
        Arrays.setAll(values, t -> (values[t] - range.getAverage()) / width);
        Arrays.setAll(rows, t -> rows[t] - middle);
        double slope = meanProduct(values, rows) / meanProduct(rows, rows);
        Arrays.setAll(values, t -> values[t] - slope * rows[t]);
        double deviation = Math.sqrt(meanProduct(values, values));
        Arrays.setAll(values, t -> deviation > 0 ? values[t] / deviation : values[t]);
        return new Layer.Line(name, times, values, Layer.Emphasis.NORMAL);
    }

    private static double meanProduct(double[] first, double[] second) {
        double[] products = new double[first.length];
        Arrays.setAll(products, t -> first[t] * second[t]);
        return present(products).getAverage();
    }

    private static DoubleSummaryStatistics present(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    private static Panel evidence(PairVerdict verdict) {
        LeadLagResult result = verdict.result();
        TimeUnits units = verdict.units();
        double farthest = Math.max(-result.delay().lower(), result.delay().upper());
        int reach = verdict.pattern() == LeadLagResult.Pattern.ONE_DELAY
                ? (int) Math.min(result.maxLag(), Math.max(LAGS_AROUND, 3 * farthest))
                : result.maxLag();
        double[] lags = new double[2 * reach + 1];
        double[] correlations = new double[lags.length];
        Arrays.setAll(lags, i -> units.of(i - reach));
        Arrays.setAll(correlations, i -> result.correlation(i - reach));
        String band = "correlation at " + units.periods(result.minPeriod(), result.maxPeriod());
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line(band, lags, correlations, Layer.Emphasis.NORMAL)));
        double[] limits = new double[lags.length];
        Arrays.setAll(limits, i -> result.threshold(i - reach));
        layers.add(new Layer.Line("limit of chance", lags, limits, Layer.Emphasis.GUIDE));
        layers.add(new Layer.Line(
                "", lags, Arrays.stream(limits).map(limit -> -limit).toArray(), Layer.Emphasis.GUIDE));
        if (verdict.linked()) {
            layers.add(new Layer.VerticalRules(
                    "delay", new double[] {units.of(result.delay().value())}));
        }
        Axis axis = units.spanAxis("Lag of " + verdict.series().column().name());
        return new Panel(axis, new Axis("Whitened correlation", Axis.Scale.LINEAR), 1, layers);
    }
}
