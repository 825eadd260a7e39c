package org.wavelets.studies.leadlag;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelets.studies.Battery;

/** One path: its generators, which draw spare rows at both ends, and the true sign and delay. */
record Draw(Battery battery, int sign, double delay) {
    /** More than the longest delay and the reach of the interpolation together. */
    private static final int SPARE = 80;

    private static final int SINC_REACH = 40;
    private static final int LONGEST_DELAY = 15;

    /** A named way to draw the series and the reference. */
    record Model(String name, Function<Draw, double[][]> generator) {
        double[][] pair(Draw draw) {
            return Arrays.stream(generator.apply(draw))
                    .map(values -> Arrays.copyOfRange(values, SPARE, values.length - SPARE))
                    .toArray(double[][]::new);
        }
    }

    /** Either sign, and any delay up to 15 rows or a sixth of the length, in either direction. */
    static Draw of(long seed, int path, int length, boolean fractional) {
        Battery battery = Battery.of(seed, path, length + 2 * SPARE);
        int longest = Math.min(LONGEST_DELAY, length / 6);
        double delay = fractional
                ? battery.random().nextDouble(-longest, longest)
                : battery.random().nextInt(-longest, longest + 1);
        return new Draw(battery, battery.random().nextBoolean() ? 1 : -1, delay);
    }

    /** The length without the spare rows. */
    int rows() {
        return battery.length() - 2 * SPARE;
    }

    Draw withDelay(double rows) {
        return new Draw(battery, sign, rows);
    }

    /** The values with this path's sign, after its delay. A fraction is interpolated by a windowed sinc. */
    double[] echo(double[] values) {
        int whole = (int) Math.floor(delay);
        double fraction = delay - whole;
        int reach = fraction == 0 ? 0 : SINC_REACH;
        double[] taps = new double[2 * reach + 1];
        Arrays.setAll(taps, i -> {
            double angle = Math.PI * (i - reach - fraction);
            return angle == 0 ? 1 : Math.sin(angle) / angle * Math.pow(Math.cos(angle / (2 * reach + 2)), 2);
        });
        return battery.series(t -> {
            double sum = 0;
            for (int k = -reach; k <= reach; k++) {
                double value = values[Math.max(0, Math.min(values.length - 1, t - whole - k))];
                sum += Double.isNaN(value) && k != 0 ? 0 : taps[k + reach] * value;
            }
            return sign * sum;
        });
    }

    /** The signal plus the noise, scaled to the signal's variance. */
    static double[] noisy(double[] signal, double[] noise) {
        return Battery.sum(signal, Battery.scaled(noise, deviation(signal) / deviation(noise)));
    }

    /** Noise without periods below about the given one: four moving averages in succession. */
    double[] smooth(int period) {
        double[] values = battery.noise();
        for (int pass = 0; pass < 4; pass++) {
            double[] source = values;
            values = battery.series(t ->
                    Arrays.stream(source, Math.max(0, t - period + 1), t + 1).sum());
        }
        return Battery.scaled(values, 1 / deviation(values));
    }

    /** Sixty sines of random phase, with no period below the given one. */
    double[] bandLimited(double period) {
        double[] frequencies =
                battery.random().doubles(60, 0, 2 * Math.PI / period).toArray();
        double[] phases =
                battery.random().doubles(frequencies.length, 0, 2 * Math.PI).toArray();
        return battery.series(t -> IntStream.range(0, phases.length)
                .mapToDouble(i -> Math.cos(frequencies[i] * t + phases[i]))
                .sum());
    }

    /** A season of 12 rows that drifts: each row is 0.95 of the one a season before, plus noise. */
    double[] driftingSeason() {
        double[] coefficients = new double[12];
        coefficients[11] = 0.95;
        return battery.ar(coefficients);
    }

    private static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / values.length);
    }
}
