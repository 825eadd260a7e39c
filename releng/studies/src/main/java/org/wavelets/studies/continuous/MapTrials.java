package org.wavelets.studies.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelets.core.continuous.Background;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.core.continuous.Significance;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** Runs the nodes' default tests on seeded paths, and counts what they say. */
record MapTrials(long seed, int paths) {
    static final double CONFIDENCE = 0.95;

    /** The share of paths for which each answer is true, as "4.0 / 2.5" in percent. */
    String shares(int length, Function<Battery, boolean[]> trial) {
        boolean[][] answers = IntStream.range(0, paths)
                .mapToObj(path -> trial.apply(Battery.of(seed, path, length)))
                .toArray(boolean[][]::new);
        return String.join(
                " / ",
                IntStream.range(0, answers[0].length)
                        .mapToObj(i ->
                                Arrays.stream(answers).filter(row -> row[i]).count())
                        .map(hits -> StudyPage.number(100.0 * hits / paths, 1))
                        .toList());
    }

    static List<Kind> kinds(String... names) {
        return Battery.KINDS.stream()
                .filter(kind -> List.of(names).contains(kind.name()))
                .toList();
    }

    static Periods periods(int length) {
        return new Periods(2, (length - 2) / 3.0, 12);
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
