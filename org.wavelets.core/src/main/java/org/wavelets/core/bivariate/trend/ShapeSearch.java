package org.wavelets.core.bivariate.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.core.bivariate.trend.TrendTerms.Shape;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.stats.Sums;

/**
 * Looks for what a polynomial cannot follow and two unrelated series may still share: bends in the trend, or a season
 * of too few cycles to be sure of. It works on the means of a few blocks of rows. A shape needs less evidence than a
 * season that is reported, since taking out a false one costs only a few degrees of freedom.
 */
public final class ShapeSearch {
    private static final int MOST_BLOCKS = 64;
    private static final int FEWEST_BLOCKS = 20;

    /** The polynomial follows fewer cycles, and the ordinary search for seasons finds more. */
    private static final double FEWEST_CYCLES = 1.3;

    private static final double MOST_CYCLES = 4.3;
    private static final int MOST_HARMONICS = 6;

    /** With fewer cycles nothing repeats, and more than a few harmonics would fit any smooth series. */
    private static final double REPEATING_CYCLES = 1.85;

    private static final int UNREPEATED_HARMONICS = 3;

    /** The same holds for a growing season of fewer cycles than this. */
    private static final double GROWING_CYCLES = 2.5;

    /** Between two trials the last harmonic drifts by a fifth of a cycle at either end. */
    private static final double CYCLE_STEP = 0.4 / MOST_HARMONICS;

    /** A bend lies within this share of the time from the middle to an end. */
    private static final double BEND_REACH = 0.9;

    private static final double BEND_STEP = 0.06;
    private static final int HALVINGS = 6;

    /** In log likelihood. About one autoregression or random walk in twenty gains so much by chance. */
    private static final double SEASON_PRICE = 12;

    private static final double BEND_PRICE = 8;
    private static final double GROWTH_PRICE = 4;

    /** Enough to describe a smooth or cycling series without any shape. */
    private static final int HIGHEST_ORDER = 4;

    /** A term that keeps less than this share of its power, given those before it, adds nothing. */
    private static final double COLLINEAR = 1e-10;

    private final double[] times;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] means;

    /** A shape, the means less its fit, and minus their penalised log likelihood as white noise. */
    private record Fit(Shape shape, double[] rest, double cost) {}

    private ShapeSearch(TrendTerms terms, double[] rows, double[] means) {
        this.means = means;
        times = Arrays.stream(rows).map(terms::time).toArray();
        double[][] line =
                Arrays.stream(times).mapToObj(time -> new double[] {1, time}).toArray(double[][]::new);
        for (int term = 0; term < 2; term++) {
            project(line, term, basis, means);
        }
    }

    /** {@return the terms with a shape added, if the series has one} */
    public static Optional<TrendTerms> extend(TrendTerms terms, double[] values) {
        int width = (terms.last() - terms.first()) / MOST_BLOCKS + 1;
        double[] rows = new double[MOST_BLOCKS];
        double[] means = new double[MOST_BLOCKS];
        int blocks = 0;
        for (int start = terms.first(); start <= terms.last(); start += width) {
            int count = 0;
            for (int t = start; t < start + width && t <= terms.last(); t++) {
                if (!Double.isNaN(values[t])) {
                    count++;
                    rows[blocks] += t;
                    means[blocks] += values[t] - values[terms.first()];
                }
            }
            if (count > 0) {
                rows[blocks] /= count;
                means[blocks++] /= count;
            }
        }
        return blocks < FEWEST_BLOCKS
                ? Optional.empty()
                : new ShapeSearch(terms, Arrays.copyOf(rows, blocks), Arrays.copyOf(means, blocks))
                        .best()
                        .map(terms::with);
    }

    private Optional<Shape> best() {
        Fit one = search(-BEND_REACH, BEND_REACH, BEND_STEP, bend -> fit(Shape.bent(bend)));
        Fit two = secondBend(secondBend(secondBend(one)));
        Fit season = search(FEWEST_CYCLES, MOST_CYCLES, CYCLE_STEP, this::steadySeason);
        Fit best = leastCost(new Fit(Shape.NONE, means, 0), one, two, season);
        double cycles = best.shape().cycles();
        if (cycles >= GROWING_CYCLES) {
            Fit growing = search(cycles, cycles, CYCLE_STEP, near -> fit(Shape.season(near, MOST_HARMONICS, true)));
            best = leastCost(season, growing);
        }
        return Optional.of(best.shape()).filter(shape -> shape.size() > 0);
    }

    private Fit steadySeason(double cycles) {
        return fit(Shape.season(cycles, cycles < REPEATING_CYCLES ? UNREPEATED_HARMONICS : MOST_HARMONICS, false));
    }

    private Fit leastCost(Fit... fits) {
        return Stream.of(fits)
                .map(this::withDynamics)
                .min(Comparator.comparingDouble(Fit::cost))
                .orElseThrow();
    }

    /** Keeps the bend that was placed last, and places the other. */
    private Fit secondBend(Fit fit) {
        double[] bends = fit.shape().bends();
        return bends.length == 0
                ? fit
                : search(-BEND_REACH, BEND_REACH, BEND_STEP, bend -> fit(Shape.bent(bends[bends.length - 1], bend)));
    }

    /** The cost if an autoregression describes the rest, so that a series that merely wanders gets no shape. */
    private Fit withDynamics(Fit fit) {
        Autoregression model = Autoregression.fit(fit.rest(), HIGHEST_ORDER);
        double cost = cost(model.deviation(), fit.shape().size())
                + model.order() * Math.log(means.length) / 2
                + (fit.shape().harmonics() > 0
                        ? SEASON_PRICE
                        : BEND_PRICE * fit.shape().size())
                + (fit.shape().grows() ? GROWTH_PRICE : 0);
        return new Fit(fit.shape(), fit.rest(), cost);
    }

    /** Akaike's criterion, corrected for few values, and halved. */
    private double cost(double deviation, int size) {
        double used = basis.size() + size + 1.0;
        return means.length * (Math.log(deviation) + used / Math.max(1, means.length - used - 1));
    }

    private static Fit search(double from, double to, double step, DoubleFunction<Fit> fitAt) {
        double place = from;
        Fit best = fitAt.apply(from);
        double[] trials = IntStream.rangeClosed(1, (int) ((to - from) / step))
                .mapToDouble(i -> from + i * step)
                .toArray();
        for (int halving = 1; halving <= HALVINGS + 1; halving++) {
            for (double trial : trials) {
                Fit fit = fitAt.apply(trial);
                if (fit.cost() < best.cost()) {
                    best = fit;
                    place = trial;
                }
            }
            trials = new double[] {place - Math.scalb(step, -halving), place + Math.scalb(step, -halving)};
        }
        return best;
    }

    /** Fits a shape. A season keeps as many of its first harmonics as pay. */
    private Fit fit(Shape shape) {
        double[][] values = new double[times.length][shape.size()];
        for (int block = 0; block < times.length; block++) {
            shape.fill(times[block], values[block], 0);
        }
        List<double[]> known = new ArrayList<>(basis);
        double[] rest = means.clone();
        Fit best = null;
        for (int size = 1; size <= shape.size(); size++) {
            project(values, size - 1, known, rest);
            if (shape.harmonics() > 0 ? size % shape.termsPerHarmonic() == 0 : size == shape.size()) {
                double cost = cost(Math.sqrt(Sums.dot(rest, rest)), size);
                if (best == null || cost < best.cost()) {
                    Shape shorter = Shape.season(shape.cycles(), size / shape.termsPerHarmonic(), shape.grows());
                    best = new Fit(shape.harmonics() > 0 ? shorter : shape, rest.clone(), cost);
                }
            }
        }
        return best;
    }

    /** Adds one term to an orthonormal basis, by Gram and Schmidt's method, and takes it out of the rest. */
    private static void project(double[][] values, int term, List<double[]> known, double[] rest) {
        double[] column = new double[rest.length];
        for (int block = 0; block < column.length; block++) {
            column[block] = values[block][term];
        }
        double whole = Sums.dot(column, column);
        for (double[] unit : known) {
            subtract(column, unit, Sums.dot(column, unit));
        }
        double own = Sums.dot(column, column);
        if (own > COLLINEAR * whole) {
            subtract(column, column, 1 - 1 / Math.sqrt(own));
            subtract(rest, column, Sums.dot(rest, column));
            known.add(column);
        }
    }

    private static void subtract(double[] from, double[] part, double factor) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= factor * part[i];
        }
    }
}
