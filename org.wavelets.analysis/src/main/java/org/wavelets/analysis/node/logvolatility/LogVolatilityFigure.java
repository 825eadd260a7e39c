package org.wavelets.analysis.node.logvolatility;

import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.node.longmemory.NoiseProperty;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.memory.Noise;

/** The closing price, over the daily log volatility with its moving average. */
final class LogVolatilityFigure {
    /** With its own row, about a month of trading days. */
    private static final int REACH = 10;

    private LogVolatilityFigure() {}

    static Figure of(Series close, double[] values, Method method, Noise noise) {
        double[] times = close.timeline().positions();
        Axis time = close.timeline().axis();
        Panel price = new Panel(
                time,
                new Axis(close.label(), Axis.Scale.LINEAR),
                1,
                List.of(new Layer.Line("", times, close.values(), Emphasis.NORMAL)));
        String average = "Average over " + close.timeline().units().span(2 * REACH + 1);
        Panel volatility = new Panel(
                time,
                new Axis(NoiseProperty.LOG_VOLATILITY, Axis.Scale.LINEAR),
                2,
                List.of(
                        new Layer.Line("Estimate", times, values, Emphasis.MUTED),
                        new Layer.Line(average, times, movingAverage(values), Emphasis.NORMAL)));
        return new Figure(
                "Log volatility of " + close.title(),
                Messages.format(
                        "The logarithm of each row's variance by the %s method, with noise of variance %.2f.",
                        method.id(), noise.variance()),
                List.of(price, volatility));
    }

    private static double[] movingAverage(double[] values) {
        double[] averages = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            double sum = 0;
            int count = 0;
            for (int near = Math.max(0, t - REACH); near < Math.min(values.length, t + REACH + 1); near++) {
                if (!Double.isNaN(values[near])) {
                    sum += values[near];
                    count++;
                }
            }
            averages[t] = sum / count;
        }
        return averages;
    }
}
