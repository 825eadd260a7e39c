package org.wavelets.analysis.node.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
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

/** A fractionally differenced process plus noise. */
record FractionalScenario(SimulateSettings.Fractional settings) implements Scenario {
    @Override
    public List<OutputColumn> columns() {
        return new Columns()
                .add(NoiseProperty.column(VALUE, settings.noiseVariance()))
                .numbers(SIGNAL, "True d", "True noise variance")
                .toList();
    }

    @Override
    public long workingBytes(int length) {
        // The embedding is a power of two: its amplitudes, and three arrays for its transform.
        long embedding = 4L * Integer.highestOneBit(Math.max(1, length - 2));
        return Double.BYTES * (embedding * 7 / 2 + 8L * length);
    }

    @Override
    public IntFunction<double[][]> prepare(int length, long seed, InputTable input, Host host, Warner warner) {
        FractionalProcess process =
                FractionalProcess.of(length, settings.d(), settings.innovationVariance(), settings.noiseVariance());
        return number -> {
            FractionalProcess.SamplePath path = process.sample(seed, number);
            return new double[][] {path.values(), path.signal(), {settings.d()}, {settings.noiseVariance()}};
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
                "Simulated fractionally differenced process",
                Messages.format(
                        "d = %s, innovation variance %s, noise variance %s.",
                        Messages.number(settings.d()),
                        Messages.number(settings.innovationVariance()),
                        Messages.number(settings.noiseVariance())),
                List.of(new Panel(TIME, new Axis(VALUE, Axis.Scale.LINEAR), 1, layers)));
    }
}
