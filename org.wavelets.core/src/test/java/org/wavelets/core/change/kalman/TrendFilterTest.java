package org.wavelets.core.change.kalman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.change.kalman.TrendBackground.Wander;
import org.wavelets.core.change.place.Place;

/** The filter and the smoother against generalised least squares with the model's whole covariance matrix. */
class TrendFilterTest {
    private static final int LENGTH = 30;
    private static final Shock SHOCK = new Shock(new Place(12, 12, 12), 5, 0.3, 0, 0, 0, 0, 0);

    private final double[] values = new Random(1).doubles(LENGTH).toArray();
    /** The rows with a value, but for the first: each is taken less the first, which removes the unknown level. */
    private final int[] rows =
            IntStream.range(1, LENGTH).filter(t -> t % 7 != 4).toArray();

    @ParameterizedTest
    @EnumSource
    void agreeWithTheDenseLikelihood(Wander wander) {
        IntStream.range(0, LENGTH).filter(t -> t % 7 == 4).forEach(t -> values[t] = Double.NaN);
        TrendBackground background = new TrendBackground(wander, 0.6, -0.3, 0.8, 0.05);
        RealMatrix covariance = MatrixUtils.createRealMatrix(rows.length, rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                int s = rows[i];
                int t = rows[j];
                double noise = noise(s - t) - noise(s) - noise(t) + noise(0);
                covariance.setEntry(i, j, trend(background, s, t) + noise);
            }
        }
        LUDecomposition factors = new LUDecomposition(covariance);
        RealMatrix inverse = factors.getSolver().getInverse();
        RealVector y = vector(t -> values[t] - values[0]);
        RealVector weighted = inverse.operate(y);

        TrendSmoother smoother =
                new TrendSmoother(new Track(values, List.of(Regime.PLAIN), 0), background, List.of(SHOCK));
        double deviance =
                rows.length * Math.log(y.dotProduct(weighted) / rows.length) + Math.log(factors.getDeterminant());
        assertEquals(deviance, smoother.filter().deviance(), 1e-9);
        for (int row : new int[] {2, 9, 18, 27}) {
            RealVector step = vector(t -> t >= row ? 1 : 0);
            RealVector bend = vector(t -> Math.max(0, t - row + 1));
            RealVector net = bend.subtract(
                    step.mapMultiply(bend.dotProduct(inverse.operate(step)) / step.dotProduct(inverse.operate(step))));
            double ofStep = explained(step, inverse, weighted);
            assertEquals(ofStep, smoother.explained(Shape.STEP, row), 1e-9);
            assertEquals(explained(bend, inverse, weighted), smoother.explained(Shape.BEND, row), 1e-9);
            assertEquals(ofStep + explained(net, inverse, weighted), smoother.explained(Shape.BOTH, row), 1e-9);
            double rise = vector(t -> trend(background, row, t) - trend(background, 1, t))
                    .dotProduct(weighted);
            assertEquals(rise, smoother.levels()[row] - smoother.levels()[1], 1e-9);
        }
    }

    private RealVector vector(IntToDoubleFunction entry) {
        return new ArrayRealVector(IntStream.of(rows).mapToDouble(entry).toArray());
    }

    private static double explained(RealVector regressor, RealMatrix inverse, RealVector weighted) {
        return Math.pow(regressor.dotProduct(weighted), 2) / regressor.dotProduct(inverse.operate(regressor));
    }

    /** The covariance of the trend at two rows, each less the first level. */
    private static double trend(TrendBackground background, int s, int t) {
        double sum = background.drift() * s * t;
        for (int u = 1; u <= Math.min(s, t); u++) {
            sum += background.levelVariance() + (u == SHOCK.row() ? SHOCK.step() : 0);
            double fading = background.wander() == Wander.EARLY_SLOPE ? Math.pow(LENGTH / (3.0 * u), 3) : 1;
            sum += (fading * background.slopeVariance() + (u == SHOCK.row() ? SHOCK.bend() : 0))
                    * (s - u + 1)
                    * (t - u + 1);
        }
        return sum;
    }

    /** The noise's autocovariance, from its moving-average weights. */
    private static double noise(int lag) {
        double second = TrendFilter.MAX_CORRELATION * Math.tanh(-0.3);
        double first = TrendFilter.MAX_CORRELATION * Math.tanh(0.6) * (1 - second);
        double[] weights = new double[200];
        weights[0] = 1;
        weights[1] = first;
        for (int k = 2; k < weights.length; k++) {
            weights[k] = first * weights[k - 1] + second * weights[k - 2];
        }
        return IntStream.range(0, 100)
                .mapToDouble(k -> weights[k] * weights[k + Math.abs(lag)])
                .sum();
    }
}
