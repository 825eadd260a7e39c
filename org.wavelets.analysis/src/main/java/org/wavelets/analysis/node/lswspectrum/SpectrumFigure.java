package org.wavelets.analysis.node.lswspectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.PowerChange;
import org.wavelets.core.lsw.SpectrumIntervals;

/** The series, its local variance with the times of changes, and the spectrum as a heat map. */
final class SpectrumFigure {
    /** More rules than this would hide the curve. */
    private static final int MOST_RULES = 40;

    private SpectrumFigure() {}

    /** The intervals may be null. */
    static Figure of(
            Series series,
            Wavelet wavelet,
            LswSpectrum spectrum,
            SpectrumIntervals intervals,
            List<PowerChange> changes) {
        Overview overview = new Overview(series.timeline());
        double[] positions = series.timeline().positions();
        double[] times = changes.stream()
                .mapToDouble(change -> positions[change.index()])
                .distinct()
                .toArray();
        List<Layer> layers = new ArrayList<>();
        if (times.length > 0 && times.length <= MOST_RULES) {
            layers.add(new Layer.VerticalRules("Change", times));
        }
        if (intervals != null) {
            layers.add(new Layer.Band(
                    "Interval",
                    overview.means(positions),
                    overview.means(intervals.localVarianceLower()),
                    overview.means(intervals.localVarianceUpper())));
        }
        double[] variance = spectrum.localVariance();
        layers.add(overview.line("Local variance", variance, Layer.Emphasis.NORMAL));
        List<double[]> heat = IntStream.rangeClosed(1, spectrum.levels())
                .mapToObj(level -> overview.means(spectrum.level(level)))
                .toList();
        String finding = times.length > 1
                ? Messages.count(times.length, "change") + " were found."
                : (times.length == 0 ? "No" : "One") + " change was found.";
        // The paper's estimate may be negative.
        double bottom = Math.min(0, Arrays.stream(variance).min().orElseThrow());
        Axis axis = new Axis("Local variance", Axis.Scale.LINEAR).withRange(bottom, Double.NaN);
        return new Figure(
                "Wavelet spectrum of " + series.title(),
                "Variance by time and period, with the " + wavelet.id() + " wavelet. " + finding,
                List.of(
                        overview.seriesPanel(series),
                        new Panel(series.timeline().axis(), axis, 1, layers),
                        overview.powerPanel("Spectrum", 2, heat)));
    }
}
