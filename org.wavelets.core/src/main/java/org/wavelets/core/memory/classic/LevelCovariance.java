package org.wavelets.core.memory.classic;

import java.util.Arrays;
import org.wavelets.core.stats.Sums;

/**
 * The covariances of the estimated wavelet variances, each relative to its expectation, under a fitted model:
 * 2 ∫ |H_j|² |H_k|² S² df / (ν_j ν_k max(M_j, M_k)), plus a term for the noise's kurtosis.
 */
public final class LevelCovariance {
    /** A level with few coefficients has about this many degrees of freedom more than the large-sample formula says. */
    private static final double SMALL_SAMPLE_DEGREES = 0.7;

    /** The lower triangle. */
    private final double[][] matrix;

    /** The variances are those of the signal's innovations and of the noise, in any one unit. */
    LevelCovariance(LevelPlan plan, double d, double signalVariance, double noiseVariance, double noiseKurtosis) {
        int size = plan.size();
        int offset = plan.first() - 1;
        FractionalTable table = plan.table();
        double tabulatedD = Math.max(FractionalTable.MIN_D, Math.min(table.maxD(), d));
        FractionalTable.Products products = table.products(tabulatedD);
        double[] signal = new double[size];
        double[] noise = new double[size];
        double[] mixed = new double[size];
        double[] damping = new double[size];
        table.logVariances(tabulatedD, plan.first(), signal, new double[size]);
        matrix = new double[size][];
        for (int j = 0; j < size; j++) {
            double floor = noiseVariance * plan.whiteVariances()[j];
            noise[j] = floor / (floor + signalVariance * Math.exp(signal[j]));
            signal[j] = 1 - noise[j];
            mixed[j] = Math.sqrt(signal[j] * noise[j]);
            double[] row = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                double gaussian = signal[j] * signal[k] * products.signal()[offset + j][offset + k]
                        + 2 * mixed[j] * mixed[k] * products.mixed()[offset + j][offset + k]
                        + noise[j] * noise[k] * table.noiseProduct(offset + j, offset + k);
                row[k] = (2 * gaussian + noiseKurtosis * noise[j] * noise[k]) / plan.count(k);
            }
            damping[j] = Math.sqrt(2 / row[j] / Math.max(1, 2 / row[j] + SMALL_SAMPLE_DEGREES));
            for (int k = 0; k <= j; k++) {
                row[k] *= damping[j] * damping[k];
            }
            matrix[j] = row;
        }
    }

    /** The degrees of freedom of the scaled chi-square law with one level's mean and variance. */
    public double degrees(int index) {
        return 2 / matrix[index][index];
    }

    /** The variance of Σ weights_j v_j / ν_j. */
    double varianceOf(double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * (2 * Sums.dot(matrix[j], weights) - weights[j] * matrix[j][j]);
        }
        return sum;
    }

    /**
     * The generalised least squares distance between the data and the model, which is chi-square if the model holds.
     * Cube roots make the ratios nearly normal (Wilson and Hilferty).
     *
     * @param ratios the observed variances over the fitted ones
     * @param gradients the derivatives of the fitted log variances in each fitted parameter
     */
    public double lackOfFit(double[] ratios, double[][] gradients) {
        int size = ratios.length;
        double[][] root = choleskyRoot();
        double[] residuals = new double[size];
        for (int j = 0; j < size; j++) {
            residuals[j] = 3 * (Math.cbrt(ratios[j]) - 1) + matrix[j][j] / 3;
        }
        double[][] columns = new double[gradients.length][];
        Arrays.setAll(columns, i -> whiten(root, gradients[i]));
        double[] equal = new double[size];
        Arrays.fill(equal, 1);
        double[] rest = Vectors.residual(whiten(root, residuals), equal, columns);
        return Sums.dot(rest, rest);
    }

    private double[][] choleskyRoot() {
        double[][] root = new double[matrix.length][];
        for (int j = 0; j < matrix.length; j++) {
            root[j] = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                double rest = matrix[j][k] - Sums.dot(root[k], root[j]);
                root[j][k] = k < j ? rest / root[k][k] : Math.sqrt(rest);
            }
        }
        return root;
    }

    private static double[] whiten(double[][] root, double[] values) {
        double[] white = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            white[j] = (values[j] - Sums.dot(root[j], white)) / root[j][j];
        }
        return white;
    }
}
