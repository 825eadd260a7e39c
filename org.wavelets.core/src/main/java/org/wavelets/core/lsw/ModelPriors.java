package org.wavelets.core.lsw;

import java.util.Arrays;
import org.wavelets.core.lsw.CurveAverage.Model;

/** Prior weights of the models at one level, learnt from what suits the other levels. */
final class ModelPriors {
    private static final double ZERO_WEIGHT = 3;
    private static final double LEARNING = 10;
    private static final double REACH = 0.7;

    private ModelPriors() {}

    static double[] even() {
        double[] weights = new double[Model.values().length];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Adds the other levels' posterior weights, the nearest counting most, to a base that favours an empty level. */
    static double[] learnt(double[][] posteriors, int index) {
        double[] weights = even();
        weights[Model.ZERO.ordinal()] = ZERO_WEIGHT;
        for (int other = 0; other < posteriors.length; other++) {
            if (other != index) {
                Cells.addScaled(weights, posteriors[other], LEARNING * Math.pow(REACH, Math.abs(other - index) - 1));
            }
        }
        return weights;
    }
}
