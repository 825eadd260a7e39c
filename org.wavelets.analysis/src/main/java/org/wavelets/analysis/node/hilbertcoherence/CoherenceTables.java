package org.wavelets.analysis.node.hilbertcoherence;

import static org.wavelets.analysis.node.pair.PairColumns.DELAY;
import static org.wavelets.analysis.node.pair.PairColumns.FREEDOM;
import static org.wavelets.analysis.node.pair.PairColumns.KERNEL;
import static org.wavelets.analysis.node.pair.PairColumns.WINDOW;
import static org.wavelets.analysis.node.pair.PairColumns.set;

import java.util.ArrayList;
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
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CoherenceSpectrum;
import org.wavelets.core.bivariate.CrossSpectrum;
import org.wavelets.core.bivariate.RunningCoherence;
import org.wavelets.core.transform.HilbertFilters;

/** The columns of the Hilbert Coherence, and the rows of its two summary tables. */
final class CoherenceTables {
    static final String FOURIER = "fourier";
    static final String COHERENCE = "Coherence";

    private static final String THRESHOLD = "Threshold";
    private static final String SIGNIFICANT = "Significant";
    private static final String P_VALUE = "P-value";
    private static final String PHASE = "Phase";
    private static final String REFINED_DELAY = "Refined delay";
    private static final String ROUNDED_DELAY = "Rounded delay";
    private static final String MAX_DELAY = "Max delay";
    private static final String PHASE_RELIABLE = "Phase reliable";
    private static final String UNWRAPPED_DELAY = "Unwrapped delay";
    private static final String GAIN = "Gain";
    private static final String SERIES_SPECTRUM = "Series spectrum";
    private static final String REFERENCE_SPECTRUM = "Reference spectrum";
    private static final String COSPECTRUM = "Cospectrum";
    private static final String QUADRATURE = "Quadrature spectrum";
    private static final String AMPLITUDE = "Amplitude";
    private static final String RUNNING_THRESHOLD = "Running threshold";
    private static final String SOURCE = "Source";
    private static final String MIN_FREQUENCY = "Min frequency";
    private static final String MAX_FREQUENCY = "Max frequency";

    private static final List<RunningColumn<Moving>> RUNNING_RATIOS = List.of(
            new RunningColumn<>("coherence", Moving::coherence),
            new RunningColumn<>("phase", level -> level.windows().phase()),
            new RunningColumn<>("delay", level -> level.windows().delay()),
            new RunningColumn<>("refined delay", level -> level.windows().refinedDelay()),
            new RunningColumn<>("gain", level -> level.windows().gain()));

    private static final List<RunningColumn<Moving>> RUNNING_SPECTRA = List.of(
            new RunningColumn<>("spectrum", level -> level.windows().spectrum(CrossSpectrum::series)),
            new RunningColumn<>("reference spectrum", level -> level.windows().spectrum(CrossSpectrum::reference)),
            new RunningColumn<>("cospectrum", level -> level.windows().spectrum(CrossSpectrum::cospectrum)),
            new RunningColumn<>("quadrature spectrum", level -> level.windows().spectrum(CrossSpectrum::quadrature)),
            new RunningColumn<>("amplitude", level -> level.windows().spectrum(CrossSpectrum::amplitude)));

    private final PairSettings settings;
    private final List<RunningColumn<Moving>> running = new ArrayList<>(RUNNING_RATIOS);

    private final HilbertFilters filters;

    /** One level's windows, and its estimate over the whole series. */
    record Moving(RunningCoherence windows, CoherenceLevel whole) {
        double[] coherence() {
            return windows.coherence();
        }

        double[] unwrappedDelay() {
            return windows.unwrappedDelay(whole);
        }
    }

    CoherenceTables(HilbertCoherenceSettings settings, HilbertFilters filters) {
        this.filters = filters;
        this.settings = settings.pair();
        if (settings.runningSpectra()) {
            running.addAll(RUNNING_SPECTRA);
        }
        if (!settings.pair().causal()) {
            // Level 1's filter is not analytic.
            running.add(new RunningColumn<>("unwrapped delay", 2, Moving::unwrappedDelay));
        }
    }

    List<RunningColumn<Moving>> runningColumns() {
        return running;
    }

    List<TableLayout> layouts() {
        Columns levels = Levels.columns()
                .estimate(COHERENCE)
                .numbers(THRESHOLD)
                .add(OutputColumn.flag(SIGNIFICANT))
                .numbers(P_VALUE)
                .estimate(PHASE)
                .estimate(DELAY)
                .estimate(REFINED_DELAY)
                .add(OutputColumn.integer(ROUNDED_DELAY))
                .numbers(MAX_DELAY)
                .add(OutputColumn.flag(PHASE_RELIABLE))
                .estimate(GAIN);
        withSpectra(levels).numbers(FREEDOM).add(OutputColumn.text(KERNEL));
        if (settings.running()) {
            levels.add(OutputColumn.integer(WINDOW)).numbers(RUNNING_THRESHOLD);
        }
        levels.add(OutputColumn.integer(PairColumns.SIGN)).estimate(UNWRAPPED_DELAY);
        Columns fourier = new Columns()
                .add(OutputColumn.integer(Levels.LEVEL), OutputColumn.text(SOURCE))
                .numbers(MIN_FREQUENCY, MAX_FREQUENCY);
        return List.of(
                TableLayout.summary(
                                TableLayout.LEVELS,
                                PairColumns.withClosing(levels, settings).toList())
                        .inTime(DELAY, REFINED_DELAY, UNWRAPPED_DELAY),
                RunningColumn.layout(running, settings.runningLevels()),
                TableLayout.summary(FOURIER, withSpectra(fourier).toList()));
    }

    /** Adds the rows of a pair of series of some length. */
    void addRows(CoherenceSpectrum result, int length, Output output) {
        double[] adjusted = Holm.adjusted(
                result.levels().stream().mapToDouble(CoherenceLevel::pValue).toArray());
        for (CoherenceLevel level : result.levels()) {
            Output.Row row = Levels.addRow(output, level.level(), level.count());
            setSpectra(row, level.spectrum()).set(MAX_DELAY, level.maxDelay());
            if (!Double.isNaN(level.coherence().value())) {
                setEstimates(row, level).set(PairColumns.ADJUSTED_P_VALUE, adjusted[level.level() - 1]);
            }
            PairColumns.setWindow(row, level.level(), settings, filters.delay(level.level()));
            if (level.level() <= settings.runningLevels()) {
                int window = settings.windowAt(level.level());
                row.set(RUNNING_THRESHOLD, level.threshold(Math.min(window, length)));
            }
            addBand(output, level.level(), "wavelet", Math.scalb(0.5, -level.level()), level.fourierSpectrum());
        }
        int computed = result.levels().size();
        Levels.addEmptyRows(output, computed, settings.levels());
        addBand(output, computed + 1, "scaling", 0, result.lowestBand());
    }

    private Output.Row setEstimates(Output.Row row, CoherenceLevel level) {
        if (level.sign() != 0) {
            set(row.set(PairColumns.SIGN, level.sign()), UNWRAPPED_DELAY, level.unwrappedDelay());
        }
        set(row, COHERENCE, level.coherence());
        set(row, PHASE, level.phase());
        set(row, DELAY, level.delay());
        set(row, REFINED_DELAY, level.refinedDelay());
        set(row, GAIN, level.gain());
        return row.set(THRESHOLD, level.threshold(level.count()))
                .set(SIGNIFICANT, level.pValue() < 1 - settings.confidence())
                .set(P_VALUE, level.pValue())
                .set(ROUNDED_DELAY, Math.round(level.delay().value()))
                .set(PHASE_RELIABLE, level.phaseReliable())
                .set(FREEDOM, level.degreesOfFreedom())
                .set(KERNEL, level.kernel().id());
    }

    private static void addBand(Output output, int level, String source, double lowest, CrossSpectrum spectrum) {
        setSpectra(output.addRow(FOURIER), spectrum)
                .set(Levels.LEVEL, level)
                .set(SOURCE, source)
                .set(MIN_FREQUENCY, lowest)
                .set(MAX_FREQUENCY, Math.scalb(1.0, -level));
    }

    private static Columns withSpectra(Columns columns) {
        return columns.numbers(SERIES_SPECTRUM, REFERENCE_SPECTRUM, COSPECTRUM, QUADRATURE, AMPLITUDE);
    }

    private static Output.Row setSpectra(Output.Row row, CrossSpectrum spectrum) {
        return row.set(SERIES_SPECTRUM, spectrum.series())
                .set(REFERENCE_SPECTRUM, spectrum.reference())
                .set(COSPECTRUM, spectrum.cospectrum())
                .set(QUADRATURE, spectrum.quadrature())
                .set(AMPLITUDE, spectrum.amplitude());
    }
}
