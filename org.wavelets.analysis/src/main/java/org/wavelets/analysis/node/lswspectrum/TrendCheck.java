package org.wavelets.analysis.node.lswspectrum;

import java.util.Arrays;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Warner;

/** Warns when slow movements of the level, which the model does not have, make up most of a series' variance. */
final class TrendCheck {
    private static final int BLOCKS = 12;
    private static final int LEAST_BLOCK = 4;
    private static final int LEAST_LENGTH = 16;

    /** A random walk puts about 0.87 of its variance between the blocks, and white noise 11 / length. */
    private static final double DOMINANT_SHARE = 0.6;

    /** A short series has short blocks, between which mere persistence puts up to this much more. */
    private static final double SHORT_MARGIN = 0.3;

    private static final double SHORT_LENGTH = 120;

    private TrendCheck() {}

    static void warnIfDominant(double[] values, Preparation preparation, Warner warner) {
        double share = values.length < LEAST_LENGTH ? 0 : shareBetweenBlocks(values);
        if (share > DOMINANT_SHARE + SHORT_MARGIN * Math.min(1, SHORT_LENGTH / values.length)) {
            warner.warn(
                    "a trend or a random walk dominates (slow drift is %d%% of its variance), and distorts every"
                            + " level of the spectrum. %s",
                    Math.round(100 * share), remedy(values, preparation));
        }
    }

    private static String remedy(double[] values, Preparation preparation) {
        if (preparation.takesDifferences()) {
            return "It is differenced already, so take the difference once more, or remove the trend, beforehand.";
        }
        if (preparation == Preparation.LOG) {
            return "Set the preparation to log-return.";
        }
        return Arrays.stream(values).allMatch(value -> value > 0)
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
