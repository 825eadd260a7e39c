package org.wavelets.core.change;

import java.util.Random;

/** Random values for the tests. */
final class Draws {
    private Draws() {}

    static int poisson(Random random, double mean) {
        int count = 0;
        for (double left = mean - random.nextExponential(); left > 0; left -= random.nextExponential()) {
            count++;
        }
        return count;
    }
}
