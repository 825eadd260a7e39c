package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.lsw.cells.Curves;

/** Power that rises and falls as a sine wave, or whose logarithm does, as with a daily cycle of variance. */
final class Cycle {
    private static final double FEWEST_CYCLES = 0.7;
    private static final double FREEDOM_PER_CYCLE = 8;
    private static final int SCORING_STEPS = 5;
    private static final int PARAMETERS = 4;

    /** Weights come from a curve that stays above this part of its mean, so that no trough takes them all. */
    private static final double WEIGHT_FLOOR = 0.15;

    private final CellPower data;
    private final boolean logarithmic;
    private final double[] cosines;
    private final double[] sines;

    // With w = a cos(2π·cycles·z) + b sin(2π·cycles·z), for z from -1/2 to 1/2, the curve is level + w, or
    // level · exp(w / level).
    private double level;
    private double a;
    private double b;
    private double cycles;

    private Cycle(CellPower data, boolean logarithmic, double cycles) {
        this.logarithmic = logarithmic;
        this.data = data;
        this.cycles = cycles;
        cosines = new double[data.count()];
        sines = new double[data.count()];
        level = Curves.mean(data.observed());
    }

    /** Fits the strongest cycle, if the data can hold one and it earns at least half its cost. */
    static Optional<Candidate> fit(CellPower data, PowerGrid grid, boolean logarithmic) {
        double most = data.count() * Math.min(0.25, grid.cellFreedom / FREEDOM_PER_CYCLE);
        if (most < 2) {
            return Optional.empty();
        }
        Cycle cycle = new Cycle(data, logarithmic, strongestFrequency(data, most));
        double amplitudeInformation = 0;
        for (int step = 0; step < SCORING_STEPS; step++) {
            amplitudeInformation = cycle.improve(step > 0);
            if (!(amplitudeInformation > 0 && cycle.level > 0 && cycle.cycles > FEWEST_CYCLES / 2)
                    || cycle.gain(amplitudeInformation) < cycle.cost(amplitudeInformation, most) / 2) {
                return Optional.empty();
            }
        }
        cycle.tabulate();
        double[] shape = new double[data.count()];
        Arrays.setAll(shape, c -> Math.max(0, cycle.value(c)));
        return Curves.max(shape) > 0
                ? Optional.of(Profiles.scaled(data, grid, shape).weighted(-cycle.cost(amplitudeInformation, most)))
                : Optional.empty();
    }

    /** Returns about how much log-likelihood the wave adds to a constant. */
    private double gain(double amplitudeInformation) {
        return (a * a + b * b) * amplitudeInformation / 2;
    }

    /** Returns Occam's factors: the amplitudes lie anywhere in a disc, and the log frequency is uniform. */
    private double cost(double amplitudeInformation, double most) {
        double depth = Math.max(1, level * level * amplitudeInformation / 2);
        // The frequency's standard error is √3 / (π √(2 gain)) cycles.
        double sharpness = Math.max(1, Math.sqrt(Math.PI / 3 * gain(amplitudeInformation)));
        return Math.log(depth * sharpness * Math.max(1, cycles) * Math.log(most / FEWEST_CYCLES));
    }

    private static double strongestFrequency(CellPower data, double most) {
        int count = data.observed().length;
        int size = 4 * Integer.highestOneBit(count - 1);
        double[] excess = new double[count];
        double mean = Curves.mean(data.observed()) - Curves.mean(data.background());
        for (int c = 0; c < count; c++) {
            excess[c] = data.excess(c) - mean;
        }
        double[] power = RealFft.of(size).power(excess);
        int best = (int) Math.ceil(FEWEST_CYCLES * size / count);
        for (int k = best + 1; k <= most * size / count; k++) {
            best = power[k] > power[best] ? k : best;
        }
        return (double) best * count / size;
    }

    /** Takes one step of Fisher scoring, and returns the information on one amplitude, or 0 if the step fails. */
    private double improve(boolean tuneFrequency) {
        tabulate();
        int size = tuneFrequency ? PARAMETERS : PARAMETERS - 1;
        double[][] information = new double[size][size];
        double[] score = new double[size];
        double[] slopes = new double[PARAMETERS];
        for (int c = 0; c < cosines.length; c++) {
            double value = value(c);
            // Everything is relative to the level, which keeps the matrix well scaled.
            double spread = (Math.max(value, WEIGHT_FLOOR * level) + data.background()[c]) / level;
            double weight = data.freedom()[c] / (2 * spread * spread);
            double residual = weight * (data.observed()[c] - data.background()[c] - value) / level;
            slopes[0] = logarithmic ? value / level : 1;
            slopes[1] = slopes[0] * cosines[c];
            slopes[2] = slopes[0] * sines[c];
            slopes[3] = slopes[0] * 2 * Math.PI * position(c) * (b * cosines[c] - a * sines[c]) / level;
            for (int i = 0; i < size; i++) {
                score[i] += residual * slopes[i];
                for (int k = 0; k < size; k++) {
                    information[i][k] += weight * slopes[i] * slopes[k];
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(information, false)).getSolver();
        if (!solver.isNonSingular()) {
            return 0;
        }
        double[] step = solver.solve(new ArrayRealVector(score, false)).toArray();
        double amplitudeInformation = Math.sqrt(information[1][1] * information[2][2]) / (level * level);
        // A logarithm's amplitudes are relative to the level, so they move with it.
        double rescaling = logarithmic ? 1 + step[0] : 1;
        a = rescaling * (a + level * step[1]);
        b = rescaling * (b + level * step[2]);
        level += level * step[0];
        cycles += tuneFrequency ? Math.max(-0.2, Math.min(0.2, step[3])) : 0;
        return amplitudeInformation;
    }

    private void tabulate() {
        double turn = 2 * Math.PI * cycles / cosines.length;
        double cosine = Math.cos(turn);
        double sine = Math.sin(turn);
        cosines[0] = Math.cos(2 * Math.PI * cycles * position(0));
        sines[0] = Math.sin(2 * Math.PI * cycles * position(0));
        for (int c = 1; c < cosines.length; c++) {
            cosines[c] = cosines[c - 1] * cosine - sines[c - 1] * sine;
            sines[c] = sines[c - 1] * cosine + cosines[c - 1] * sine;
        }
    }

    private double position(int cell) {
        return (cell + 0.5) / cosines.length - 0.5;
    }

    private double value(int cell) {
        double wave = a * cosines[cell] + b * sines[cell];
        return logarithmic ? level * Math.exp(wave / level) : level + wave;
    }
}
