package org.wavelets.analysis.node.simulate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.longmemory.NoiseProperty;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.simulate.FractionalProcess;

/** A fractionally differenced process, or fractional Gaussian noise, plus white noise. */
record FractionalScenario(SimulateSettings.Fractional settings, boolean gaussianNoise) implements Scenario {
    @Override
    public List<OutputColumn> columns() {
        return new Columns()
                .add(NoiseProperty.column(VALUE, settings.noiseVariance()))
                .numbers(SIGNAL, "True d", "True noise variance")
                .toList();
    }

    @Override
    public long workingBytes(int length) {
        // The embedding is a power of two: its amplitudes, and three arrays for its transform. A run-in can double it.
        long embedding = (settings.ar().isEmpty() && settings.ma().isEmpty() ? 4L : 8L)
                * Integer.highestOneBit(Math.max(1, length - 2));
        return Double.BYTES * (embedding * 7 / 2 + 8L * length);
    }

    @Override
    public IntFunction<double[][]> prepare(int length, long seed, InputTable input, Host host, Warner warner) {
        FractionalProcess process = gaussianNoise
                ? FractionalProcess.gaussianNoise(
                        length, settings.hurst(), settings.innovationVariance(), settings.noiseVariance())
                : FractionalProcess.arfima(
                        length,
                        settings.d(),
                        unboxed(settings.ar()),
                        unboxed(settings.ma()),
                        settings.innovationVariance(),
                        settings.noiseVariance());
        return number -> {
            FractionalProcess.SamplePath path = process.sample(seed, number);
            return new double[][] {path.values(), path.signal(), {trueD()}, {settings.noiseVariance()}};
        };
    }

    @Override
    public Figure figure(double[] times, double[][] path) {
        boolean noisy = settings.noiseVariance() > 0;
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Line(VALUE, times, path[0], noisy ? Emphasis.MUTED : Emphasis.NORMAL));
        if (noisy) {
            layers.add(new Layer.Line(SIGNAL, times, path[1], Emphasis.NORMAL));
        }
        return new Figure(
                gaussianNoise ? "Simulated fractional Gaussian noise" : "Simulated fractionally differenced process",
                Messages.format(
                        "%s %s, noise variance %s.",
                        memory(),
                        Messages.number(settings.innovationVariance()),
                        Messages.number(settings.noiseVariance())),
                List.of(new Panel(TIME, new Axis(VALUE, Axis.Scale.LINEAR), 1, layers)));
    }

    /** In decimals, so that 0.8 gives 0.3 and not 0.30000000000000004. */
    private double trueD() {
        return gaussianNoise
                ? BigDecimal.valueOf(settings.hurst())
                        .subtract(BigDecimal.valueOf(0.5))
                        .doubleValue()
                : settings.d();
    }

    private String memory() {
        if (gaussianNoise) {
            return "Hurst exponent " + Messages.number(settings.hurst()) + ", variance";
        }
        return "d = " + Messages.number(settings.d()) + terms("AR", settings.ar()) + terms("MA", settings.ma())
                + ", innovation variance";
    }

    private static String terms(String name, List<Double> coefficients) {
        return coefficients.isEmpty()
                ? ""
                : coefficients.stream()
                        .map(Messages::number)
                        .collect(Collectors.joining(" and ", ", " + name + " ", ""));
    }

    static double[] unboxed(List<Double> coefficients) {
        return coefficients.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
