package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.lsw.Samples;

class SplineTest {
    private static RealMatrix differences(int size) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(size - 1, size);
        for (int i = 0; i + 1 < size; i++) {
            matrix.setEntry(i, i, -1);
            matrix.setEntry(i, i + 1, 1);
        }
        return matrix;
    }

    /** The reach is 2 and the precision 3, so a rough curve's slope costs 12, and a smooth one's bend 48. */
    @ParameterizedTest
    @CsvSource({"true, 9, 12, 0", "false, 3, 0.75, 48", "false, 20, 5, 48"})
    void equalsTheDenseGaussianPosterior(boolean rough, int knots, double slope, double bend) {
        double[] precision = Samples.curve(knots, k -> k % 4);
        double[] weighted = Samples.noise(knots, 1, k -> precision[k]);
        RealMatrix steps = differences(knots);
        RealMatrix turns = differences(knots - 1);
        RealMatrix stepPrecision = turns.transpose()
                .multiply(turns)
                .scalarMultiply(bend)
                .add(MatrixUtils.createRealIdentityMatrix(knots - 1).scalarMultiply(slope));
        RealMatrix prior = steps.transpose().multiply(stepPrecision).multiply(steps);
        LUDecomposition posterior = new LUDecomposition(prior.add(MatrixUtils.createRealDiagonalMatrix(precision)));
        ArrayRealVector mean = new ArrayRealVector(posterior.getSolver().solve(new ArrayRealVector(weighted)));
        double ratio = new LUDecomposition(stepPrecision).getDeterminant() / posterior.getDeterminant();

        Spline spline = Spline.of(rough, knots, 2, 3);
        double[] curve = spline.solve(precision, weighted);
        assertArrayEquals(mean.toArray(), curve, 1e-10);
        assertEquals(
                (Math.log(2 * Math.PI * ratio) - mean.dotProduct(prior.operate(mean))) / 2,
                spline.logOccamFactor(curve),
                1e-9);
    }
}
