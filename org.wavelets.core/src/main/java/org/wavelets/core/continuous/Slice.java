package org.wavelets.core.continuous;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.wavelets.core.continuous.morlet.Resampling;
import org.wavelets.core.continuous.morlet.Wave;

/**
 * A picture at one period: the power or the coherence along time, and the phase. Unless every row was asked for, a
 * series of 2,048 rows or more has long periods computed at two to four rows a period, and interpolated between them to
 * within about 1% of the mean. A slice is for the thread that it was handed to.
 */
public final class Slice {
    /** A series keeps at least so many samples at every period. */
    static final int FEWEST_SAMPLES = 1024;

    private static final double TURN = 2 * Math.PI;

    private final double period;
    private final int length;
    private final double[] samples;
    private final double ceiling;
    private final Wave wave;
    private final Means means;

    /** Null in a scalogram. It takes two more transforms, so it is computed when it is first read. */
    private final Supplier<IntToDoubleFunction> rawPhaseSource;

    private IntToDoubleFunction rawPhases;

    record Means(double value, double phase) {}

    Slice(double period, int length, double[] samples, Wave wave, Means means, Supplier<IntToDoubleFunction> raw) {
        this.period = period;
        this.length = length;
        this.samples = samples;
        this.wave = wave;
        this.means = means;
        rawPhaseSource = raw;
        ceiling = raw == null ? Double.POSITIVE_INFINITY : 1;
    }

    /** {@return the period in rows} */
    public double period() {
        return period;
    }

    /** {@return the mean over all observed rows, also those near the ends} */
    public double mean() {
        return means.value;
    }

    /** {@return the phase of the mean cross-spectrum; NaN in a scalogram} */
    public double meanPhase() {
        return means.phase;
    }

    /** {@return the power or coherence at each row, also in the gaps} */
    public double[] values() {
        double[] values = Resampling.all(samples, wave.step(), length);
        for (int row = 0; row < length; row++) {
            values[row] = inRange(values[row]);
        }
        return values;
    }

    /**
     * Gives the phase. In a scalogram it is 0 at a cycle's crest and rises with time. In a coherence map it is 0 where
     * the two move together, and negative where the series lags the reference by less than half a cycle.
     *
     * @param row the row
     * @return radians from −π to π
     */
    public double phase(int row) {
        int nearest = nearestSample(row);
        if (rawPhaseSource == null) {
            return Math.IEEEremainder(wave.phase(nearest) + TURN * (row - nearest * wave.step()) / period, TURN);
        }
        rawPhases = rawPhases == null ? rawPhaseSource.get() : rawPhases;
        return Math.IEEEremainder(rawPhases.applyAsDouble(nearest), TURN);
    }

    /**
     * Gives the phase of a coherence map's smoothed cross-spectrum, which is steadier than the classic {@link #phase}.
     *
     * @param row the row
     * @return radians from −π to π; NaN in a scalogram
     */
    public double smoothedPhase(int row) {
        return rawPhaseSource == null ? Double.NaN : wave.phase(nearestSample(row));
    }

    private int nearestSample(int row) {
        return Math.min((row + wave.step() / 2) / wave.step(), samples.length - 1);
    }

    /**
     * Shrinks the slice for a plot.
     *
     * @param columns from 1 to the length n; column c starts at row ⌊c n / columns⌋
     * @return the mean in each column
     */
    public double[] shrunk(int columns) {
        int step = wave.step();
        double[] shrunk = new double[columns];
        for (int column = 0; column < columns; column++) {
            int from = Significance.firstRow(column, columns, length);
            int to = Significance.firstRow(column + 1, columns, length);
            int first = (from + step - 1) / step;
            int end = (to + step - 1) / step;
            double sum = 0;
            for (int i = first; i < end; i++) {
                sum += samples[i];
            }
            boolean dense = step == 1 || end - first > 1;
            shrunk[column] = dense ? sum / (end - first) : inRange(Resampling.at(samples, step, (from + to) / 2));
        }
        return shrunk;
    }

    private double inRange(double value) {
        return value < 0 ? 0 : value > ceiling ? ceiling : value;
    }
}
