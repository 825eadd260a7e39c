package org.wavelets.analysis.node.correlation;

import static org.wavelets.analysis.node.pair.PairColumns.DELAY;
import static org.wavelets.analysis.node.pair.PairColumns.FREEDOM;
import static org.wavelets.analysis.node.pair.PairColumns.KERNEL;
import static org.wavelets.analysis.node.pair.PairColumns.WINDOW;
import static org.wavelets.analysis.node.pair.PairColumns.set;

import java.util.List;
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
    private static final String LAG = "Lag";

    private final CorrelationSettings settings;
    private final PairSettings pair;
    private final List<RunningColumn<RunningCorrelation>> running;

    CorrelationTables(CorrelationSettings settings) {
        this.settings = settings;
        pair = settings.pair();
        running = List.of(
                new RunningColumn<>("correlation", RunningCorrelation::correlation),
                new RunningColumn<>("delay", level -> level.delay(settings.runningMaxLagAt(level.level()))),
                new RunningColumn<>("covariance", RunningCorrelation::covariance),
                new RunningColumn<>("variance", RunningCorrelation::seriesVariance),
                new RunningColumn<>("reference variance", RunningCorrelation::referenceVariance));
    }

    List<RunningColumn<RunningCorrelation>> runningColumns() {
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
        Columns lags = new Columns()
                .add(OutputColumn.integer(Levels.LEVEL), OutputColumn.integer(LAG))
                .numbers(COVARIANCE)
                .estimate(CORRELATION);
        return List.of(
                TableLayout.summary(TableLayout.LEVELS, levels.toList()),
                TableLayout.summary(LAGS, lags.toList()),
                RunningColumn.layout(running, pair.runningLevels()));
    }

    void addRows(List<CorrelationLevel> levels, Output output) {
        for (CorrelationLevel level : levels) {
            addLevel(level, output);
            if (output.wants(LAGS)) {
                addLags(level, output);
            }
        }
        Levels.addEmptyRows(output, levels.size(), pair.levels());
    }

    private void addLevel(CorrelationLevel level, Output output) {
        CrossCorrelation lags = level.lags();
        Output.Row row = Levels.addRow(output, level.level(), level.count())
                .set(MAX_LAG, lags.maxLag())
                .set(SERIES_VARIANCE, level.seriesVariance())
                .set(REFERENCE_VARIANCE, level.referenceVariance());
        set(row, COVARIANCE, level.covariance());
        set(row, CORRELATION, level.correlation());
        set(row, DELAY, lags.delay());
        double delay = lags.delay().value();
        if (!Double.isNaN(delay)) {
            row.set(PEAK, lags.correlation((int) delay).value())
                    .set(PEAK_P_VALUE, lags.peakPValue())
                    .set(COVARIANCE_DELAY, lags.covarianceDelay())
                    .set(FREEDOM, level.degreesOfFreedom())
                    .set(KERNEL, level.kernel().id());
        }
        if (level.level() <= pair.runningLevels()) {
            row.set(WINDOW, pair.windowAt(level.level()));
        }
    }

    private void addLags(CorrelationLevel level, Output output) {
        CrossCorrelation lags = level.lags();
        int step = settings.lagStepAt(level.level());
        double peak = lags.delay().value();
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
