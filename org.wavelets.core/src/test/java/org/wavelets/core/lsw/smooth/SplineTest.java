package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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

    /** The reach is 2 and the precision 4, so a rough curve's slope costs 16, and a smooth one's bend 64. */
    @ParameterizedTest
    @CsvSource({"ROUGH, 9, 16, 0.015625", "SMOOTH, 3, 64, 0.0625", "SMOOTH, 20, 64, 0.0625"})
    void equalsTheDenseGaussianPosterior(Spline.Kind kind, int knots, double weight, double ridge) {
        double[] precision = Samples.curve(knots, k -> k % 4);
        double[] weighted = Samples.noise(knots, 1, k -> precision[k]);
        RealMatrix steps = kind == Spline.Kind.ROUGH
                ? differences(knots)
                : differences(knots - 1).multiply(differences(knots));
        RealMatrix prior = steps.transpose()
                .multiply(steps)
                .scalarMultiply(weight)
                .add(MatrixUtils.createRealIdentityMatrix(knots).scalarMultiply(ridge + 1.0 / knots));
        LUDecomposition posterior = new LUDecomposition(prior.add(MatrixUtils.createRealDiagonalMatrix(precision)));
        ArrayRealVector mean = new ArrayRealVector(posterior.getSolver().solve(new ArrayRealVector(weighted)));
        double ratio = new LUDecomposition(prior).getDeterminant() / posterior.getDeterminant();

        Spline spline = Spline.of(kind, knots, 2, 4);
        assertArrayEquals(mean.toArray(), spline.solve(precision, weighted), 1e-10);
        assertEquals((Math.log(ratio) - mean.dotProduct(prior.operate(mean))) / 2, spline.logOccamFactor(), 1e-9);
    }

    /** The answer to a faint datum of unit weight is the prior's covariance with its knot. */
    @ParameterizedTest
    @EnumSource(Spline.Kind.class)
    void theMiddleOfALongCurveHasUnitVariance(Spline.Kind kind) {
        double[] weighted = new double[400_001];
        weighted[200_000] = 1;
        assertEquals(
                1, Spline.of(kind, weighted.length, 3, 5).solve(new double[weighted.length], weighted)[200_000], 0.01);
    }
}
