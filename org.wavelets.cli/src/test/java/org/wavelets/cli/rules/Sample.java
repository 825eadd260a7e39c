package org.wavelets.cli.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The CSV rows of one group: a series x that follows its reference r two rows later, and changes its variance. */
record Sample(List<String> rows) {
    static final String HEADER = "g,t,r,x";
    static final int DELAY = 2;

    static Sample of(String group, int length, long seed) {
        return of(group, length, seed, value -> value);
    }

    static Sample of(String group, int length, long seed, DoubleUnaryOperator change) {
        Random random = new Random(seed);
        double[] signal = new double[length + DELAY];
        for (int t = 1; t < signal.length; t++) {
            signal[t] = 0.5 * signal[t - 1] + random.nextGaussian() * (t < length / 2 ? 1 : 3);
        }
        return new Sample(IntStream.range(0, length)
                .mapToObj(t -> group + "," + t + "," + change.applyAsDouble(rounded(signal[t + DELAY])) + ","
                        + change.applyAsDouble(rounded(signal[t] + 0.3 * random.nextGaussian())))
                .toList());
    }

    /** This sample with the series missing in one row. */
    Sample withGap(int row) {
        List<String> changed = new ArrayList<>(rows);
        changed.set(row, rows.get(row).replaceFirst("[^,]+$", "NaN"));
        return new Sample(changed);
    }

    /** The rows of both samples, taken in turns. */
    Sample interleaved(Sample other) {
        List<String> mixed = new ArrayList<>();
        for (int row = 0; row < Math.max(rows.size(), other.rows.size()); row++) {
            for (List<String> source : List.of(rows, other.rows)) {
                if (row < source.size()) {
                    mixed.add(source.get(row));
                }
            }
        }
        return new Sample(mixed);
    }

    String csv() {
        return rows.stream().collect(Collectors.joining("\n", HEADER + "\n", "\n"));
    }

    // On this grid, adding 1e9 is exact.
    private static double rounded(double value) {
        return Math.rint(value * 0x1p20) * 0x1p-20;
    }
}
