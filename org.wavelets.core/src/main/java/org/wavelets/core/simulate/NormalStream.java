package org.wavelets.core.simulate;

import org.apache.commons.math3.random.MersenneTwister;
import org.wavelets.core.work.Cancellation;

/** Standard normal numbers for one path. The generator is pure Java, so its output does not depend on the JDK. */
final class NormalStream {
    private static final int CHECK_MASK = (1 << 16) - 1;

    private final MersenneTwister generator;
    private int drawn;

    NormalStream(long seed, int path) {
        generator = new MersenneTwister(new int[] {(int) (seed >>> Integer.SIZE), (int) seed, path});
    }

    double next() {
        if ((++drawn & CHECK_MASK) == 0) {
            Cancellation.check();
        }
        return generator.nextGaussian();
    }
}
