package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.wavelets.core.change.kalman.Regime;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.Place;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.trend.Trend;
import org.wavelets.core.work.Cancellation;

/**
 * Finds where a season changes abruptly. Each cycle gives its first harmonics; their first principal component is a
 * series with a row for each cycle, and a step in its trend is a break. So a season may drift or grow without one.
 */
final class SeasonBreaks {
    /** Leaves two whole cycles once a break is moved to its row, and those are needed to fit a season. */
    private static final int MIN_CYCLES = 3;

    /** The cycles are few, and seasons are a further chance of a false alarm. */
    private static final double STRICTNESS = 1.4;

    /** The chi-square of two patterns must exceed its mean by this, or louder noise on one side may have made it. */
    private static final double BEYOND_NOISE = 25;

    /** A pattern that changes by less than this share of its size looks the same. */
    private static final double VISIBLE = 0.1;

    static final int MAX_HARMONICS = 6;
    private static final int MAX_BLOCKS = 512;
    private static final int EXACT_EVERY = 1024;

    /** A component with less than this share of the variance is rounding error. */
    private static final double FLOOR = 1e-6;

    private final double[] values;
    private final double period;
    private final double blockRows;
    private final double offset;
    /** For each block of whole cycles, the cosine and the sine coefficient of each harmonic; null if it is a gap. */
    private final double[][] blocks;

    private final double[] waves;

    /** The cosine and sine of one row's angle, and the row that the waves were last set for. */
    private final double[] turn;

    private int wavesRow = Integer.MIN_VALUE;

    private SeasonBreaks(double[] values, double period, int aligned) {
        this.values = values;
        this.period = period;
        blockRows = period * Math.ceil(values.length / period / MAX_BLOCKS);
        offset = aligned % blockRows;
        blocks = new double[(int) ((values.length - offset) / blockRows)][];
        waves = new double[2 * (int) Math.min(MAX_HARMONICS, period / 2)];
        turn = new double[] {Math.cos(2 * Math.PI / period), Math.sin(2 * Math.PI / period)};
        Arrays.setAll(blocks, this::harmonics);
    }

    /** {@return the breaks of one season in a series without a trend} */
    static List<SeasonBreak> find(double[] detrended, double period, Demands demands) {
        SeasonBreaks first = new SeasonBreaks(detrended, period, 0);
        if (Arrays.stream(first.blocks).filter(block -> block != null).count() <= 2 * MIN_CYCLES) {
            return List.of();
        }
        // A break inside a cycle would be spread over two steps, so the cycles are cut at the likeliest one.
        return new SeasonBreaks(detrended, period, first.likeliestRow()).breaks(demands);
    }

    private int likeliestRow() {
        double[] component = component();
        double sum = 0;
        double most = -1;
        int best = 1;
        for (int b = 1; b < blocks.length; b++) {
            sum += blocks[b - 1] == null ? 0 : component[b - 1];
            double cusum = sum * sum / b / (blocks.length - b);
            best = cusum > most ? b : best;
            most = Math.max(most, cusum);
        }
        return place(new Place(best, best, best), mean(0, best), mean(best, blocks.length))
                .row();
    }

    private int start(int block) {
        return (int) Math.max(0, Math.min(values.length, Math.round(offset + block * blockRows)));
    }

    private void setWaves(int t) {
        if (t == wavesRow + 1 && t % EXACT_EVERY != 0) {
            // Turning the last row's angle on is much quicker than a cosine and a sine.
            double cosine = waves[0] * turn[0] - waves[1] * turn[1];
            waves[1] = waves[1] * turn[0] + waves[0] * turn[1];
            waves[0] = cosine;
        } else {
            double angle = 2 * Math.PI * (t / period % 1);
            waves[0] = Math.cos(angle);
            waves[1] = Math.sin(angle);
        }
        wavesRow = t;
        for (int k = 2; k < waves.length; k += 2) {
            waves[k] = waves[k - 2] * waves[0] - waves[k - 1] * waves[1];
            waves[k + 1] = waves[k - 1] * waves[0] + waves[k - 2] * waves[1];
        }
    }

    private double[] harmonics(int block) {
        Cancellation.check();
        double[] coefficients = new double[waves.length];
        int rows = start(block + 1) - start(block);
        int gaps = 0;
        for (int t = start(block); t < start(block + 1); t++) {
            if (Double.isNaN(values[t])) {
                gaps++;
                continue;
            }
            setWaves(t);
            for (int k = 0; k < waves.length; k++) {
                // The harmonic of two rows a cycle is its own mirror image.
                coefficients[k] += (2 * (k / 2 + 1) == period ? 1 : 2) * values[t] * waves[k];
            }
        }
        double present = rows - gaps;
        return gaps > rows / 4
                ? null
                : Arrays.stream(coefficients).map(sum -> sum / present).toArray();
    }

    private List<SeasonBreak> breaks(Demands demands) {
        List<SeasonBreak> breaks = new ArrayList<>();

        double[] component = component();
        double floor =
                FLOOR * Arrays.stream(mean(0, blocks.length)).map(c -> c * c).sum() + Explanation.FLOOR;
        Demands cycles =
                new Demands(STRICTNESS * demands.strictness(), (int) Math.ceil(demands.minSegment() / blockRows));
        List<Shock> shocks = Trend.find(component, List.of(Regime.PLAIN), floor, cycles.atLeast(MIN_CYCLES))
                .shocks();
        for (int i = 0; i < shocks.size(); i++) {
            Shock shock = shocks.get(i);
            if (shock.step() > 0) {
                int from = i == 0 ? 0 : shocks.get(i - 1).row();
                int to = i + 1 < shocks.size() ? shocks.get(i + 1).row() : blocks.length;
                double[] before = mean(from, shock.row() - 1);
                double[] after = mean(shock.row() + 1, to);
                Place place = place(shock.place(), before, after);
                double error = meanError(before, start(from), start(shock.row() - 1))
                        + meanError(after, start(shock.row() + 1), start(to));
                double distance = MathArrays.distance(before, after);
                if (distance * distance > error * (waves.length + demands.strictness() * BEYOND_NOISE)
                        && distance > demands.strictness() * VISIBLE * MathArrays.safeNorm(before)) {
                    breaks.add(new SeasonBreak(place, period, shock.statistic()));
                }
            }
        }
        return breaks;
    }

    /** The variance of a coefficient of the pattern of a stretch, if the noise about it is white. */
    private double meanError(double[] pattern, int from, int to) {
        double[] errors = errors(pattern, from, to);
        return 2 * RowSums.meanSquare(errors, 0, errors.length) / Math.max(1, errors.length);
    }

    private double[] errors(double[] pattern, int from, int to) {
        double[] errors = Arrays.copyOfRange(values, from, Math.max(from, to));
        for (int i = 0; i < errors.length; i++) {
            setWaves(from + i);
            for (int k = 0; k < waves.length; k++) {
                errors[i] -= pattern[k] * waves[k];
            }
        }
        return errors;
    }

    private double[] mean(int from, int to) {
        double[][] present =
                Arrays.stream(blocks, from, to).filter(block -> block != null).toArray(double[][]::new);
        double[] mean = new double[waves.length];
        Arrays.setAll(mean, k -> Arrays.stream(present)
                .mapToDouble(block -> block[k])
                .average()
                .orElse(0));
        return mean;
    }

    private double[] component() {
        double[] mean = mean(0, blocks.length);
        double[][] centred = new double[blocks.length][waves.length];
        for (int b = 0; b < blocks.length; b++) {
            double[] block = blocks[b] == null ? mean : blocks[b];
            Arrays.setAll(centred[b], k -> block[k] - mean[k]);
        }
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(centred, false);
        double[] scores =
                matrix.operate(new SingularValueDecomposition(matrix).getV().getColumn(0));
        Arrays.setAll(scores, b -> blocks[b] == null ? Double.NaN : scores[b]);
        return scores;
    }

    /** The row at which the later pattern takes over best from the earlier. */
    private Place place(Place cycles, double[] before, double[] after) {
        int first = start(cycles.earliest() - 1);
        int end = start(cycles.latest() + 1);
        return Place.ofHandover(first, errors(before, first, end), errors(after, first, end));
    }
}
