package org.wavelets.analysis.node.correlation;

import static org.wavelets.analysis.node.pair.PairColumns.DELAY;
import static org.wavelets.analysis.node.pair.PairColumns.FREEDOM;
import static org.wavelets.analysis.node.pair.PairColumns.KERNEL;
import static org.wavelets.analysis.node.pair.PairColumns.WINDOW;
import static org.wavelets.analysis.node.pair.PairColumns.set;

import java.util.List;
import org.wavelets.analysis.node.pair.Holm;
import org.wavelets.analysis.node.pair.PairColumns;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.analysis.node.pair.RunningColumn;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.RunningCorrelation;

/** The columns of the Wavelet Correlation, and the rows of its two summary tables. */
final class CorrelationTables {
    static final String LAGS = "lags";
    static final String CORRELATION = "Correlation";

    private static final String COVARIANCE = "Covariance";
    private static final String PEAK = "Peak correlation";
    private static final String PEAK_P_VALUE = "Peak p-value";
    private static final String COVARIANCE_DELAY = "Covariance delay";
    private static final String MAX_LAG = "Max lag";
    private static final String SERIES_VARIANCE = "Series variance";
    private static final String REFERENCE_VARIANCE = "Reference variance";
    private static final String DELAY_RELIABLE = "Delay reliable";
    private static final String LAG = "Lag";

    private final CorrelationSettings settings;
    private final PairSettings pair;
    private final List<RunningColumn<Moving>> running;

    /** One level's windows, whose peaks are sought once for both of their columns. */
    final class Moving {
        private final RunningCorrelation windows;
        private RunningCorrelation.Peaks peaks;

        Moving(RunningCorrelation windows) {
            this.windows = windows;
        }

        double[] correlation() {
            return windows.correlation();
        }

        private RunningCorrelation.Peaks peaks() {
            if (peaks == null) {
                peaks = windows.peaks(settings.runningMaxLagAt(windows.level()), settings.runningLimit());
            }
            return peaks;
        }
    }

    CorrelationTables(CorrelationSettings settings) {
        this.settings = settings;
        pair = settings.pair();
        running = List.of(
                new RunningColumn<>("correlation", Moving::correlation),
                new RunningColumn<>("delay", level -> level.peaks().delay()),
                new RunningColumn<>("covariance", level -> level.windows.covariance()),
                new RunningColumn<>("variance", level -> level.windows.seriesVariance()),
                new RunningColumn<>("reference variance", level -> level.windows.referenceVariance()),
                new RunningColumn<>("peak correlation", level -> level.peaks().correlation()));
    }

    List<RunningColumn<Moving>> runningColumns() {
        return running;
    }

    List<TableLayout> layouts() {
        Columns levels = Levels.columns()
                .estimate(COVARIANCE)
                .estimate(CORRELATION)
                .add(
                        OutputColumn.integer(DELAY),
                        OutputColumn.integer(Columns.lower(DELAY)),
                        OutputColumn.integer(Columns.upper(DELAY)))
                .numbers(PEAK, PEAK_P_VALUE)
                .add(OutputColumn.integer(COVARIANCE_DELAY), OutputColumn.integer(MAX_LAG))
                .numbers(SERIES_VARIANCE, REFERENCE_VARIANCE, FREEDOM)
                .add(OutputColumn.text(KERNEL));
        if (pair.running()) {
            levels.add(OutputColumn.integer(WINDOW));
        }
        levels.add(OutputColumn.integer(PairColumns.SIGN), OutputColumn.flag(DELAY_RELIABLE));
        Columns lags = new Columns()
                .add(OutputColumn.integer(Levels.LEVEL), OutputColumn.integer(LAG))
                .numbers(COVARIANCE)
                .estimate(CORRELATION);
        return List.of(
                TableLayout.summary(
                                TableLayout.LEVELS,
                                PairColumns.withClosing(levels, pair).toList())
                        .inTime(DELAY),
                TableLayout.summary(LAGS, lags.toList()).inTime(LAG),
                RunningColumn.layout(running, pair.runningLevels()));
    }

    void addRows(List<CorrelationLevel> levels, Output output) {
        double[] adjusted = Holm.adjusted(levels.stream()
                .mapToDouble(level -> level.lags().peak().pValue())
                .toArray());
        for (CorrelationLevel level : levels) {
            addLevel(level, output).set(PairColumns.ADJUSTED_P_VALUE, adjusted[level.level() - 1]);
            if (output.wants(LAGS)) {
                addLags(level, output);
            }
        }
        Levels.addEmptyRows(output, levels.size(), pair.levels());
    }

    private Output.Row addLevel(CorrelationLevel level, Output output) {
        CrossCorrelation lags = level.lags();
        Output.Row row = Levels.addRow(output, level.level(), level.count())
                .set(MAX_LAG, lags.maxLag())
                .set(SERIES_VARIANCE, level.seriesVariance())
                .set(REFERENCE_VARIANCE, level.referenceVariance());
        set(row, COVARIANCE, level.covariance());
        set(row, CORRELATION, level.correlation());
        CrossCorrelation.Peak peak = lags.peak();
        set(row, DELAY, peak.delay());
        if (peak.sign() != 0) {
            row.set(PEAK, peak.correlation())
                    .set(PEAK_P_VALUE, peak.pValue())
                    .set(PairColumns.SIGN, peak.sign())
                    .set(DELAY_RELIABLE, peak.reliable())
                    .set(COVARIANCE_DELAY, lags.covarianceDelay())
                    .set(FREEDOM, level.degreesOfFreedom())
                    .set(KERNEL, level.kernel().id());
        }
        PairColumns.setWindow(row, level.level(), pair, settings.wavelet().delay(level.level()));
        return row;
    }

    private void addLags(CorrelationLevel level, Output output) {
        CrossCorrelation lags = level.lags();
        int step = settings.lagStepAt(level.level());
        double peak = lags.peak().delay().value();
        for (int lag = -lags.maxLag(); lag <= lags.maxLag(); lag++) {
            if (lag % step == 0 || lag == peak) {
                Output.Row row = output.addRow(LAGS)
                        .set(Levels.LEVEL, level.level())
                        .set(LAG, lag)
                        .set(COVARIANCE, lags.covariance(lag));
                set(row, CORRELATION, lags.correlation(lag));
            }
        }
    }
}
