package org.wavelets.studies.change;

import java.util.List;
import java.util.function.Function;
import org.wavelets.core.change.ChangeKind;
import org.wavelets.studies.Battery;

/** A way to draw a series of some length, and the changes that it truly has. */
record Setup(String name, int length, Function<Battery, double[]> generator, List<Truth> truths) {
    /** A change, with the first row after it. */
    record Truth(int row, ChangeKind kind) {}

    static Setup of(String name, int length, Function<Battery, double[]> generator, Truth... truths) {
        return new Setup(name, length, generator, List.of(truths));
    }

    double[] draw(long seed, int path) {
        return generator.apply(Battery.of(seed + name.hashCode(), path, length));
    }
}
