package org.wavelets.core.lsw;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.transform.gap.Imputation;
import org.wavelets.core.work.Cancellation;
import org.wavelets.core.work.Workers;

/** Fryzlewicz and Nason's spectrum: each level's periodogram is smoothed, and the results are multiplied by A⁻¹. */
final class PaperSpectrum {
    private PaperSpectrum() {}

    /** Returns each level at the observed rows. */
    static double[][] estimate(
            double[] series, Wavelet wavelet, Boundary boundary, double[][] matrix, HaarFiszEstimator smoother) {
        ObservedRows rows = new ObservedRows(series);
        Pyramid pyramid = Pyramid.of(Imputation.of(series), wavelet, matrix.length, boundary);
        double[][] power = new double[matrix.length][];
        Arrays.setAll(power, index -> Periodogram.fromCoefficients(rows.kept(pyramid.next()), index + 1));
        Workers.forEach(power.length, index -> power[index] = smoother.smooth(power[index]));
        correct(power, matrix);
        return power;
    }

    private static void correct(double[][] power, double[][] matrix) {
        double[][] inverse = new LUDecomposition(new Array2DRowRealMatrix(matrix))
                .getSolver()
                .getInverse()
                .getData();
        double[] column = new double[power.length];
        for (int t = 0; t < power[0].length; t++) {
            if (t % (1 << 14) == 0) {
                Cancellation.check();
            }
            for (int i = 0; i < column.length; i++) {
                column[i] = power[i][t];
            }
            for (int j = 0; j < column.length; j++) {
                double sum = 0;
                for (int i = 0; i < column.length; i++) {
                    sum += inverse[j][i] * column[i];
                }
                power[j][t] = sum;
            }
        }
    }
}
