package org.wavelets.analysis.node.pair;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holm's adjustment of p-values for the number of tests (1979, Scandinavian Journal of Statistics 6, 65–70). The chance
 * that any true null has an adjusted p-value below α is at most α, however the tests depend on each other.
 */
public final class Holm {
    private Holm() {}

    /** The adjusted p-values in the same order. NaN is no test, and stays NaN. */
    public static double[] adjusted(double[] pValues) {
        List<Integer> ascending = IntStream.range(0, pValues.length)
                .filter(test -> !Double.isNaN(pValues[test]))
                .boxed()
                .sorted(Comparator.comparingDouble(test -> pValues[test]))
                .toList();
        double[] adjusted = pValues.clone();
        double highest = 0;
        for (int rank = 0; rank < ascending.size(); rank++) {
            int test = ascending.get(rank);
            highest = Math.max(highest, Math.min(1, (ascending.size() - rank) * pValues[test]));
            adjusted[test] = highest;
        }
        return adjusted;
    }
}
