package org.wavelets.studies;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Seeded generators of ordinary series, on which every default is studied. One instance draws the series of one path,
 * all of one length; each call draws anew. No method changes its argument, and NaN is a gap.
 */
public final class Battery {
    public static final List<Integer> LENGTHS = List.of(60, 200, 1000, 10_000);

    /** One of each kind. The noise in each has a variance of 1, but for counts, events and the crisis. */
    public static final List<Kind> KINDS = List.of(
            new Kind("white noise", Battery::noise),
            new Kind("AR(1), −0.8", b -> b.ar(-0.8)),
            new Kind("AR(1), 0.5", b -> b.ar(0.5)),
            new Kind("AR(1), 0.9", b -> b.ar(0.9)),
            new Kind("MA(1), 0.6", b -> b.ma(0.6)),
            new Kind("MA(1), −0.6", b -> b.ma(-0.6)),
            new Kind("AR(2), cycle of 12", b -> b.cycle(12, 0.9)),
            new Kind("season of 12", b -> sum(b.noise(), b.season(12, 3))),
            new Kind("season of 7, 20 times the noise", b -> sum(b.noise(), b.season(7, 20))),
            new Kind("seasons of 7 and 24", b -> sum(b.noise(), b.season(7, 2), b.season(24, 5))),
            new Kind("line", b -> sum(b.noise(), b.line(10))),
            new Kind("random walk", Battery::randomWalk),
            new Kind("three steps", b -> sum(b.noise(), b.steps(3, 3))),
            new Kind("t3", b -> b.student(3)),
            new Kind("t5", b -> b.student(5)),
            new Kind("1% outliers", b -> b.withOutliers(b.noise(), 0.01, 10)),
            new Kind("GARCH", b -> product(b.noise(), b.garchVolatility())),
            new Kind("crisis", b -> product(b.noise(), b.crisisVolatility(6))),
            new Kind("5% gaps", b -> b.withGaps(b.noise(), 0.05)),
            new Kind("outage", b -> b.withOutage(b.noise(), 0.1)),
            new Kind("ticks", Battery::ticks),
            new Kind("counts, mean 0.2", b -> b.counts(t -> 0.2)),
            new Kind("counts, mean 5", b -> b.counts(t -> 5)),
            new Kind("rare events", b -> b.events(0.03)));

    private static final int BURN_IN = 300;

    /** A standard normal lies within ±0.9674 two times in three. */
    private static final double TICK = 2 * 0.9674;

    private final RandomGenerator random;
    private final int length;

    /** A named way to draw a series. */
    public record Kind(String name, Function<Battery, double[]> generator) {
        public double[] draw(Battery battery) {
            return generator.apply(battery);
        }
    }

    private Battery(RandomGenerator random, int length) {
        this.random = random;
        this.length = length;
    }

    public static Battery of(long seed, int path, int length) {
        return new Battery(new SplittableRandom(new SplittableRandom(seed).nextLong() + path).split(), length);
    }

    public int length() {
        return length;
    }

    public RandomGenerator random() {
        return random;
    }

    /** The series whose row t is the function's value; rows are drawn in order. */
    public double[] series(IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    public double[] noise() {
        return series(t -> random.nextGaussian());
    }

    /** Student's t with at least 3 degrees of freedom, scaled to a variance of 1. */
    public double[] student(int degrees) {
        return series(t -> {
            double squares = 0;
            for (int i = 0; i < degrees; i++) {
                squares += Math.pow(random.nextGaussian(), 2);
            }
            return random.nextGaussian() * Math.sqrt((degrees - 2) / squares);
        });
    }

    /** A stationary autoregression with innovations of variance 1. */
    public double[] ar(double... coefficients) {
        double[] values = recursion(new Battery(random, BURN_IN + length).noise(), coefficients);
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    /** An AR(2) whose roots have the given period and modulus. */
    public double[] cycle(double period, double modulus) {
        return ar(2 * modulus * Math.cos(2 * Math.PI / period), -modulus * modulus);
    }

    public double[] ma(double coefficient) {
        double[] shocks = new Battery(random, length + 1).noise();
        return series(t -> shocks[t + 1] + coefficient * shocks[t]);
    }

    public double[] randomWalk() {
        return recursion(noise(), 1);
    }

    /** Three harmonics of falling size and random phase, with the given standard deviation in all. */
    public double[] season(double period, double deviation) {
        double[] phases = random.doubles(3, 0, 2 * Math.PI).toArray();
        double amplitude = deviation * Math.sqrt(2 / (1 + 1 / 4.0 + 1 / 9.0));
        return series(t -> {
            double value = 0;
            for (int k = 1; k <= phases.length; k++) {
                value += amplitude / k * Math.cos(2 * Math.PI * k * t / period + phases[k - 1]);
            }
            return value;
        });
    }

    /** A line that rises by so much over the whole series. */
    public double[] line(double rise) {
        return series(t -> rise * t / length);
    }

    /** Steps up or down, one in each equal part of the middle four fifths. */
    public double[] steps(int count, double size) {
        double[] jumps = new double[length];
        for (int i = 0; i < count; i++) {
            double place = 0.1 + 0.8 * (i + random.nextDouble(0.2, 0.8)) / count;
            jumps[(int) (place * length)] += random.nextBoolean() ? size : -size;
        }
        return recursion(jumps, 1);
    }

    /** The standard deviations of a GARCH(1,1) with 0.1 and 0.88 and a mean variance of 1. A pair may share them. */
    public double[] garchVolatility() {
        double[] deviations = new double[length];
        double variance = 1;
        for (int t = -BURN_IN; t < length; t++) {
            deviations[Math.max(t, 0)] = Math.sqrt(variance);
            variance = 0.02 + variance * (0.1 * Math.pow(random.nextGaussian(), 2) + 0.88);
        }
        return deviations;
    }

    /** Standard deviations of 1, but for a tenth of the rows in succession. A pair may share them. */
    public double[] crisisVolatility(double factor) {
        int rows = length / 10;
        int start = innerStart(rows);
        return series(t -> t >= start && t < start + rows ? factor : 1);
    }

    /** Noise rounded to whole ticks, two thirds of them 0. */
    public double[] ticks() {
        return series(t -> Math.round(random.nextGaussian() / TICK));
    }

    /** Poisson counts with a mean for each row. */
    public double[] counts(IntToDoubleFunction mean) {
        return series(t -> {
            int count = 0;
            for (double left = mean.applyAsDouble(t) - random.nextExponential(); left > 0; count++) {
                left -= random.nextExponential();
            }
            return count;
        });
    }

    public double[] events(double probability) {
        return series(t -> random.nextDouble() < probability ? 1 : 0);
    }

    /** Adds or subtracts the size in a random share of the rows. */
    public double[] withOutliers(double[] values, double share, double size) {
        return series(t -> values[t] + (random.nextDouble() < share ? Math.copySign(size, random.nextInt()) : 0));
    }

    public double[] withGaps(double[] values, double share) {
        return series(t -> random.nextDouble() < share ? Double.NaN : values[t]);
    }

    /** One gap of a share of the rows, away from the ends. */
    public double[] withOutage(double[] values, double share) {
        int rows = (int) (share * length);
        int start = innerStart(rows);
        return series(t -> t >= start && t < start + rows ? Double.NaN : values[t]);
    }

    /** Passes any shocks through an autoregression that starts at 0. */
    public static double[] recursion(double[] shocks, double... coefficients) {
        double[] values = shocks.clone();
        for (int t = 0; t < values.length; t++) {
            for (int k = 1; k <= Math.min(t, coefficients.length); k++) {
                values[t] += coefficients[k - 1] * values[t - k];
            }
        }
        return values;
    }

    public static double[] sum(double[]... parts) {
        double[] total = new double[parts[0].length];
        for (double[] part : parts) {
            Arrays.setAll(total, t -> total[t] + part[t]);
        }
        return total;
    }

    public static double[] product(double[] values, double[] factors) {
        double[] product = new double[values.length];
        Arrays.setAll(product, t -> values[t] * factors[t]);
        return product;
    }

    public static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private int innerStart(int rows) {
        return (int) ((length - rows) * random.nextDouble(0.15, 0.85));
    }
}
