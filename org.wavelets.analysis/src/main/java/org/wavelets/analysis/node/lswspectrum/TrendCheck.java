package org.wavelets.analysis.node.lswspectrum;

import java.util.Arrays;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Warner;

/** Warns when slow movements of the level, which the model does not have, make up most of a series' variance. */
final class TrendCheck {
    private static final int BLOCKS = 12;
    private static final int LEAST_BLOCK = 4;
    private static final int LEAST_LENGTH = 16;

    /** A random walk puts about 0.87 of its variance between the blocks, and white noise 11 / length. */
    private static final double DOMINANT_SHARE = 0.6;

    private TrendCheck() {}

    static void warnIfDominant(Series series, Warner warner) {
        double share = series.length() < LEAST_LENGTH ? 0 : shareBetweenBlocks(series.values());
        if (share > DOMINANT_SHARE) {
            warner.warn(
                    "a trend or a random walk dominates (slow drift is %d%% of its variance), and distorts every"
                            + " level of the spectrum. %s",
                    Math.round(100 * share), remedy(series));
        }
    }

    private static String remedy(Series series) {
        if (series.preparation().takesDifferences()) {
            return "It is differenced already, so take the difference once more, or remove the trend, beforehand.";
        }
        if (series.preparation() == Preparation.LOG) {
            return "Set the preparation to log-return.";
        }
        return Arrays.stream(series.values()).allMatch(value -> value > 0)
                ? "Set the preparation to log-return for prices and other things that grow, or else to difference."
                : "Set the preparation to difference.";
    }

    private static double shareBetweenBlocks(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        int blocks = Math.min(BLOCKS, values.length / LEAST_BLOCK);
        double between = 0;
        double total = 0;
        for (int block = 0; block < blocks; block++) {
            int from = (int) ((long) block * values.length / blocks);
            int to = (int) ((block + 1L) * values.length / blocks);
            double sum = 0;
            for (int point = from; point < to; point++) {
                double deviation = values[point] - mean;
                sum += deviation;
                total += deviation * deviation;
            }
            between += sum / (to - from) * sum;
        }
        return between / total;
    }
}
