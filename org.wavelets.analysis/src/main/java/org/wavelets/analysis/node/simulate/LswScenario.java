package org.wavelets.analysis.node.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.LswProcess;

/** A locally stationary wavelet process, with the spectrum of a table or else the concatenated one. */
record LswScenario(Wavelet wavelet, Optional<SpectrumTable> table) implements Scenario {
    private static final String SPECTRUM = "True spectrum";
    private static final int CONCATENATED_LEVELS = 4;

    LswScenario {
        if (table.isPresent() && wavelet.width(table.get().levels()) > SimulateSettings.MAX_LENGTH) {
            throw new SettingException(
                    "wavelet",
                    Messages.format(
                            "At level %d the %s wavelet is too wide to simulate. Use fewer levels or a shorter"
                                    + " wavelet.",
                            table.get().levels(), wavelet.id()));
        }
    }

    @Override
    public List<OutputColumn> columns() {
        return new Columns()
                .numbers(VALUE, "True variance")
                .numbers(Columns.perLevel(SPECTRUM, levels()).toArray(String[]::new))
                .toList();
    }

    @Override
    public List<Integer> inputColumns() {
        return table.map(SpectrumTable::columns).orElse(List.of());
    }

    @Override
    public long workingBytes(int length) {
        return Double.BYTES * ((2L * levels() + 7) * length + 3 * wavelet.width(levels()));
    }

    @Override
    public IntFunction<double[][]> prepare(int length, long seed, InputTable input, Host host, Warner warner) {
        double[][] spectrum = table.map(found -> found.read(input, length, host, warner))
                .orElseGet(() -> LswProcess.concatenatedHaarSpectrum(length));
        double[] variance = new double[length];
        for (double[] level : spectrum) {
            Arrays.setAll(variance, t -> variance[t] + level[t]);
        }
        LswProcess process = LswProcess.of(wavelet, spectrum);
        return number -> {
            double[][] path = new double[spectrum.length + 2][];
            path[0] = process.sample(seed, number);
            path[1] = variance;
            System.arraycopy(spectrum, 0, path, 2, spectrum.length);
            return path;
        };
    }

    @Override
    public Figure figure(double[] times, double[][] path) {
        Layer series = new Layer.Line(VALUE, times, path[0], Layer.Emphasis.NORMAL);
        Layer spectrum =
                new Layer.HeatMap(SPECTRUM, times, 1, Arrays.copyOfRange(path, 2, path.length), Layer.Palette.POWER);
        return new Figure(
                "Simulated locally stationary wavelet process",
                Messages.format(
                        "The %s wavelet, with %s.",
                        wavelet.id(), table.isPresent() ? "the table's spectrum" : "one level in each quarter"),
                List.of(
                        new Panel(TIME, new Axis(VALUE, Axis.Scale.LINEAR), 1, List.of(series)),
                        new Panel(TIME, new Axis("Period (rows)", Axis.Scale.PERIOD), 1, List.of(spectrum))));
    }

    private int levels() {
        return table.map(SpectrumTable::levels).orElse(CONCATENATED_LEVELS);
    }
}
