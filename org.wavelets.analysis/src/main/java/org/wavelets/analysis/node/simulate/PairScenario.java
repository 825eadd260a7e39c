package org.wavelets.analysis.node.simulate;

import java.util.List;
import java.util.function.IntFunction;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.simulate.DelayedPair;

/** A series Y that follows a reference X with a delay. */
record PairScenario(SimulateSettings.Pair settings) implements Scenario {
    @Override
    public List<OutputColumn> columns() {
        return new Columns()
                .numbers("X", "Y", SIGNAL)
                .add(OutputColumn.integer("True delay"))
                .numbers("True gain")
                .toList();
    }

    @Override
    public long workingBytes(int length) {
        return Double.BYTES * (13L * length + Math.abs(settings.delay()));
    }

    @Override
    public IntFunction<double[][]> prepare(int length, long seed, InputTable input, Host host, Warner warner) {
        DelayedPair process = DelayedPair.of(length, settings.gain(), settings.delay())
                .withReference(settings.persistence(), 1)
                .withNoise(settings.noisePersistence(), 1 / (settings.signalToNoise() * settings.signalToNoise()));
        return number -> {
            DelayedPair.SamplePath path = process.sample(seed, number);
            return new double[][] {path.reference(), path.series(), path.signal(), {settings.delay()}, {settings.gain()}
            };
        };
    }

    @Override
    public Figure figure(double[] times, double[][] path) {
        return new Figure(
                "Simulated delayed pair",
                Messages.format(
                        "Y %s X by %s, with a gain of %s and a signal-to-noise ratio of %s.",
                        settings.delay() < 0 ? "leads" : "lags",
                        Messages.count(Math.abs(settings.delay()), "row"),
                        Messages.number(settings.gain()),
                        Messages.number(settings.signalToNoise())),
                List.of(panel("X", times, path[0]), panel("Y", times, path[1])));
    }

    private static Panel panel(String name, double[] times, double[] values) {
        return new Panel(
                TIME,
                new Axis(name, Axis.Scale.LINEAR),
                1,
                List.of(new Layer.Line(name, times, values, Layer.Emphasis.NORMAL)));
    }
}
