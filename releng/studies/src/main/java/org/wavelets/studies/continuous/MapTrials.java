package org.wavelets.studies.continuous;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelets.core.continuous.Background;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.core.continuous.Significance;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** Runs the nodes' default tests on seeded paths, and counts what they say. */
record MapTrials(long seed, int paths) {
    static final double CONFIDENCE = 0.95;

    /** Long series get fewer paths, in proportion beyond this length. */
    private static final int FULL_LENGTH = 2500;

    /** The share of paths for which each answer is true, as "4.0 / 2.5" in percent. */
    String shares(int length, Function<Battery, boolean[]> trial) {
        int count = (int) Math.min(paths, (long) paths * FULL_LENGTH / length);
        boolean[][] answers = IntStream.range(0, count)
                .mapToObj(path -> trial.apply(Battery.of(seed, path, length)))
                .toArray(boolean[][]::new);
        return String.join(
                " / ",
                IntStream.range(0, answers[0].length)
                        .mapToObj(i ->
                                Arrays.stream(answers).filter(row -> row[i]).count())
                        .map(hits -> StudyPage.number(100.0 * hits / count, 1))
                        .toList());
    }

    static Periods periods(int length) {
        return new Periods(2, Periods.longestClear((length - 1) / 2.0), 12);
    }

    static Significance cycles(double[] values, Periods periods) {
        return Scalogram.of(values, Detrending.AUTO).noise(Background.FITTED).test(periods, CONFIDENCE);
    }

    static Significance links(double[] series, double[] reference, Periods periods) {
        return CoherenceMap.of(series, reference, Detrending.AUTO).test(periods, CONFIDENCE);
    }

    /** Whether there is any patch, and any significant period. */
    static boolean[] alarms(Significance significance, Periods periods) {
        return new boolean[] {
            !significance.patches().isEmpty(),
            Arrays.stream(periods.toArray()).anyMatch(period -> significance.pValue(period) <= 1 - CONFIDENCE)
        };
    }
}
