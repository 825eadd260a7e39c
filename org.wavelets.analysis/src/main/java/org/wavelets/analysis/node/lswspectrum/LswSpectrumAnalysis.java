package org.wavelets.analysis.node.lswspectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.PowerChange;
import org.wavelets.core.lsw.SpectrumIntervals;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.work.Workers;

/** The LSW Spectrum: each level's variance at every row, a summary by level, and the times at which it shifts. */
public final class LswSpectrumAnalysis implements Analysis.OfSeries {
    private static final String CHANGES = "changes";

    private static final String SPECTRUM = "spectrum";
    private static final String LOCAL_VARIANCE = "local variance";
    private static final String AUTOCOVARIANCE = "local autocovariance";
    private static final String AUTOCORRELATION = "local autocorrelation";
    private static final String MEAN = "Mean spectrum";
    private static final String SHARE = "Share";
    private static final String MIN = "Min spectrum";
    private static final String MAX = "Max spectrum";
    private static final String PEAK_TIME = "Peak time";
    private static final String TIME = "Time";
    private static final String BEFORE = "Power before";
    private static final String AFTER = "Power after";
    private static final String SCORE = "Score";

    /** Squares of larger values may overflow. */
    private static final double LARGEST = 1e145;

    /** A finest level with less than this share of the variance is lost beneath Haar's side lobes. */
    private static final double MASKED_SHARE = 1e-4;

    /** Arrays of the series' length: the series, the pyramid, the autoregression's errors, a season, and a column. */
    private static final int BASE_ARRAYS = 16;

    private final LswSpectrumSettings settings;
    private final int levels;

    public LswSpectrumAnalysis(LswSpectrumSettings settings) {
        this.settings = settings;
        levels = Levels.orDefault(settings.levels(), LswSpectrumSettings.DEFAULT_LEVELS);
    }

    @Override
    public List<TableLayout> tables() {
        List<String> estimates = new ArrayList<>(Columns.perLevel(SPECTRUM, levels));
        estimates.add(LOCAL_VARIANCE);
        List<String> appended = new ArrayList<>();
        for (String estimate : estimates) {
            appended.add(estimate);
            if (settings.intervals()) {
                appended.addAll(List.of(Columns.lower(estimate), Columns.upper(estimate)));
            }
        }
        for (int lag : settings.lags()) {
            appended.addAll(List.of(atLag(AUTOCOVARIANCE, lag), atLag(AUTOCORRELATION, lag)));
        }
        Columns summary = Levels.columns().numbers(MEAN, SHARE, MIN, MAX).add(OutputColumn.time(PEAK_TIME));
        Columns changes = new Columns()
                .add(
                        OutputColumn.time(TIME),
                        OutputColumn.integer(Levels.LEVEL),
                        OutputColumn.integer(Levels.MIN_PERIOD),
                        OutputColumn.integer(Levels.MAX_PERIOD))
                .numbers(BEFORE, AFTER, SCORE);
        return List.of(
                TableLayout.appended(TableLayout.SERIES, appended),
                TableLayout.summary(TableLayout.LEVELS, summary.toList()),
                TableLayout.findings(CHANGES, changes.toList()));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        int fitted = Math.max(10, levels + 2);
        boolean paper = settings.smoothing().method() == SmoothingSettings.Method.PAPER;
        // The adaptive method keeps its levels on coarse grids, unless it has to blend two cuts of a circle.
        int held = paper || settings.boundary() == Boundary.PERIODIC ? fitted + BASE_ARRAYS : 0;
        long estimate = (long) (BASE_ARRAYS + held) * length * Double.BYTES
                + 2 * settings.smoothing().modelBytes(length);
        return settings.intervals() ? 2 * estimate + 2L * fitted * length * Double.BYTES : estimate;
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public void analyse(Series series, Output output) {
        double[] values = series.observed();
        double[] present = series.hasGaps()
                ? Arrays.stream(values).filter(Double::isFinite).toArray()
                : values;
        int computed = Levels.usable(settings.levels(), levels, Modwt.maxLevel(present.length), present.length, output);
        checkValues(series, present, output);
        Levels.noteBeyond(series, computed, output);
        LswSpectrum spectrum = settings.smoothing()
                .paperEstimator(settings.boundary())
                .map(smoother ->
                        LswSpectrum.withGaps(values, settings.wavelet(), computed, settings.boundary(), smoother))
                .orElseGet(() -> LswSpectrum.withGaps(values, settings.wavelet(), computed, settings.boundary()));
        SpectrumIntervals intervals = settings.intervals() && (output.wants(TableLayout.SERIES) || output.wantsFigure())
                ? spectrum.intervals(settings.confidence(), settings.replicates(), settings.seed(), output::progress)
                : null;
        if (intervals == null) {
            output.progress(0.7);
        }
        List<PowerChange> changes = new ArrayList<>();
        Workers.forEach(2, task -> {
            if (task == 0) {
                report(series, spectrum, intervals, output);
            } else if (output.wants(CHANGES) || output.wantsFigure()) {
                changes.addAll(spectrum.changes());
            }
        });
        changes.forEach(change -> addChange(change, output));
        output.figure(() -> SpectrumFigure.of(series, settings.wavelet(), spectrum, intervals, changes));
    }

    private void report(Series series, LswSpectrum spectrum, SpectrumIntervals intervals, Output output) {
        List<LevelSummary> summaries = putLevels(series, spectrum, intervals, output);
        noteIfMasked(summaries, output);
        if (output.wants(TableLayout.SERIES)) {
            putLocalVariance(spectrum, intervals, output);
            putLags(series, spectrum, output);
        }
        if (output.wants(TableLayout.LEVELS)) {
            addLevels(summaries, output);
        }
    }

    private static void checkValues(Series series, double[] present, Output output) {
        double[] values = series.values();
        for (int point = 0; point < values.length; point++) {
            if (Math.abs(values[point]) > LARGEST) {
                throw new UnusableSeriesException(
                        "%s holds %s, which is too large to square. Rescale the column.",
                        series.timeline().rowName(point), Messages.number(values[point]));
            }
        }
        if (series.isConstant()) {
            output.warn("it is constant, so its spectrum is zero, and its shares and autocorrelations are missing.");
        } else {
            TrendCheck.warnIfDominant(present, series.preparation(), output);
        }
    }

    private void noteIfMasked(List<LevelSummary> summaries, Output output) {
        double total = summaries.stream().mapToDouble(LevelSummary::mean).sum();
        if (settings.wavelet() == Wavelet.HAAR && summaries.get(0).mean() < MASKED_SHARE * total) {
            output.note("slower swings leak into the finest level of the haar wavelet, and may hide noise and its"
                    + " changes there. The la8 wavelet separates them.");
        }
    }

    /** Spreads each level over the rows once, for its column and its summary. */
    private static List<LevelSummary> putLevels(
            Series series, LswSpectrum spectrum, SpectrumIntervals intervals, Output output) {
        List<LevelSummary> summaries = new ArrayList<>();
        double[] power = new double[series.length()];
        for (int level = 1; level <= spectrum.levels(); level++) {
            String column = Columns.atLevel(SPECTRUM, level);
            output.put(TableLayout.SERIES, column, spectrum.level(level, power));
            summaries.add(LevelSummary.of(series.timeline().blanked(power)));
            if (intervals != null && output.wants(TableLayout.SERIES)) {
                output.put(TableLayout.SERIES, Columns.lower(column), intervals.lower(level));
                output.put(TableLayout.SERIES, Columns.upper(column), intervals.upper(level));
            }
        }
        return summaries;
    }

    private static void putLocalVariance(LswSpectrum spectrum, SpectrumIntervals intervals, Output output) {
        output.put(TableLayout.SERIES, LOCAL_VARIANCE, spectrum.localVariance());
        if (intervals != null) {
            output.put(TableLayout.SERIES, Columns.lower(LOCAL_VARIANCE), intervals.localVarianceLower());
            output.put(TableLayout.SERIES, Columns.upper(LOCAL_VARIANCE), intervals.localVarianceUpper());
        }
    }

    private void putLags(Series series, LswSpectrum spectrum, Output output) {
        if (settings.lags().isEmpty()) {
            return;
        }
        double[] variance = spectrum.localVariance();
        for (int lag : settings.lags()) {
            double[] values = spectrum.autocovariance(lag);
            if (Double.isNaN(values[0])) {
                output.warn(
                        "no two of its values are %s apart, so the results at that lag are missing.",
                        Messages.count(lag, "row"));
            }
            output.put(TableLayout.SERIES, atLag(AUTOCOVARIANCE, lag), values);
            Arrays.setAll(values, t -> variance[t] > 0 ? values[t] / variance[t] : Double.NaN);
            output.put(TableLayout.SERIES, atLag(AUTOCORRELATION, lag), values);
        }
        long undefined = Arrays.stream(series.timeline().blanked(variance))
                .filter(v -> v <= 0)
                .count();
        if (undefined > 0 && !series.isConstant()) {
            output.warn(
                    "the local variance is not positive in %s, so the local autocorrelation is missing there.",
                    Messages.count(undefined, "row"));
        }
    }

    private void addLevels(List<LevelSummary> summaries, Output output) {
        double total = summaries.stream().mapToDouble(LevelSummary::mean).sum();
        if (total < 0) {
            output.warn("its mean local variance is negative, so the shares are missing. Use the adaptive method.");
        }
        for (int level = 1; level <= summaries.size(); level++) {
            LevelSummary summary = summaries.get(level - 1);
            Levels.addRow(output, level, summary.count())
                    .set(MEAN, summary.mean())
                    .set(SHARE, total > 0 ? summary.mean() / total : Double.NaN)
                    .set(MIN, summary.min())
                    .set(MAX, summary.max())
                    .setTime(PEAK_TIME, summary.peak());
        }
        Levels.addEmptyRows(output, summaries.size(), levels);
    }

    private static void addChange(PowerChange change, Output output) {
        output.addRow(CHANGES)
                .setTime(TIME, change.index())
                .set(Levels.LEVEL, change.level())
                .set(Levels.MIN_PERIOD, Math.scalb(1.0, change.level()))
                .set(Levels.MAX_PERIOD, Math.scalb(2.0, change.level()))
                .set(BEFORE, change.before())
                .set(AFTER, change.after())
                .set(SCORE, change.score());
    }

    private static String atLag(String quantity, int lag) {
        return quantity + " " + lag;
    }
}
