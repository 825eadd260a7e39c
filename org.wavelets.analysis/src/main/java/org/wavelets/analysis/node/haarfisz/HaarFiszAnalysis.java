package org.wavelets.analysis.node.haarfisz;

import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings.Mode;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.lsw.HaarFisz;
import org.wavelets.core.lsw.PowerSmoother;

/** The Haar-Fisz Smoother: the local mean of non-negative data, or their Haar-Fisz transform, or its inverse. */
public final class HaarFiszAnalysis implements Analysis.OfSeries {
    /** The translation-invariant form holds running sums and three working arrays of the mirrored series. */
    private static final int ARRAYS = 16;

    /** The transform adds ratios of size 1 to the mean: beyond this factor either way, half the digits are lost. */
    private static final double SAFE_MEAN = 1e8;

    /** Sums of larger values may overflow. */
    private static final double LARGEST = 1e290;

    private final HaarFiszSettings settings;

    public HaarFiszAnalysis(HaarFiszSettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        return List.of(
                TableLayout.appended(TableLayout.SERIES, List.of(settings.mode().id())));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) ARRAYS * length * Double.BYTES + settings.smoothing().modelBytes(length);
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public void analyse(Series series, Output output) {
        double[] input = input(series);
        // A gap is no evidence, so the values on either side of it are taken as neighbours.
        double[] present = series.hasGaps()
                ? Arrays.stream(series.timeline().blanked(input))
                        .filter(Double::isFinite)
                        .toArray()
                : input;
        double[] computed =
                switch (settings.mode()) {
                    case SMOOTH -> smooth(present);
                    case TRANSFORM -> transform(present, output);
                    case INVERSE -> inverse(present, output);
                };
        double[] result = series.hasGaps() ? aroundGaps(computed, series) : computed;
        output.put(TableLayout.SERIES, settings.mode().id(), result);
        output.figure(() -> figure(series, input, result));
    }

    private static double[] aroundGaps(double[] values, Series series) {
        double[] spread = new double[series.length()];
        for (int point = 0, next = 0; point < spread.length; point++) {
            spread[point] = series.timeline().isGap(point) ? Double.NaN : values[next++];
        }
        return spread;
    }

    private double[] input(Series series) {
        double[] values = series.values();
        for (int point = 0; point < values.length; point++) {
            double value = values[point];
            values[point] = settings.square() ? value * value : value;
            if (values[point] < 0 && !series.timeline().isGap(point) && settings.mode() != Mode.INVERSE) {
                throw new UnusableSeriesException(
                        "%s holds the negative value %s, but the Haar-Fisz method is for squares and other power-like"
                                + " data. For returns, residuals and other signed data, switch on the option to square"
                                + " the input.",
                        series.timeline().rowName(point), Messages.number(value));
            }
            if (Math.abs(values[point]) > LARGEST) {
                throw new UnusableSeriesException(
                        "%s holds %s, which is too large to work with. Rescale the column.",
                        series.timeline().rowName(point), Messages.number(value));
            }
        }
        return values;
    }

    private double[] smooth(double[] power) {
        return settings.smoothing()
                .paperEstimator(settings.boundary())
                .map(estimator -> estimator.smooth(power))
                .orElseGet(() -> PowerSmoother.smooth(power, settings.boundary()));
    }

    private double[] transform(double[] power, Output output) {
        double mean = mean(power);
        if (mean > SAFE_MEAN || mean > 0 && mean < 1 / SAFE_MEAN) {
            output.warn(
                    "its mean is %s, and the transform adds ratios of size 1 to that, so digits are lost and the"
                            + " inverse will not be exact. Rescale the column to a mean near 1.",
                    Messages.number(mean));
        }
        return settings.splits() == HaarFiszSettings.ALL_SPLITS
                ? HaarFisz.transform(power)
                : HaarFisz.truncated(power, settings.splits());
    }

    private static double[] inverse(double[] transformed, Output output) {
        if (mean(transformed) < 0) {
            output.warn("its mean is negative, which that of a Haar-Fisz transform never is, so the inverse is zero."
                    + " Choose a column that the transform made, and keep its mean when you smooth it.");
        }
        return HaarFisz.inverse(transformed);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private Figure figure(Series series, double[] input, double[] result) {
        Overview overview = new Overview(series.timeline());
        String label = (settings.square() ? "squared " : "") + series.label();
        String subject = (settings.square() ? "squared " : "") + series.title();
        Layer data = overview.line("Data", input, Emphasis.MUTED);
        if (settings.mode() == Mode.SMOOTH) {
            Layer smooth = overview.line("Smooth", result, Emphasis.NORMAL);
            // The largest squares dwarf their mean, so the smooth also gets a panel of its own. It starts at
            // zero, or the faint ripples of a constant would look like changes.
            Axis axis = new Axis("Smooth", Axis.Scale.LINEAR).withRange(0, Double.NaN);
            List<Panel> panels = List.of(
                    overview.panel(label, 1, data, smooth),
                    new Panel(series.timeline().axis(), axis, 1, List.of(smooth)));
            return new Figure("Local mean of " + subject, "", panels);
        }
        String name = settings.mode() == Mode.TRANSFORM ? "Haar-Fisz transform" : "Inverse Haar-Fisz transform";
        return new Figure(
                name + " of " + subject,
                "",
                List.of(
                        overview.panel(label, 1, overview.line("", input, Emphasis.MUTED)),
                        overview.panel(name, 1, overview.line("", result, Emphasis.NORMAL))));
    }
}
