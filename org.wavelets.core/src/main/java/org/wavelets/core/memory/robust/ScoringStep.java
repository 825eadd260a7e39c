package org.wavelets.core.memory.robust;

import org.wavelets.core.stats.Sums;

/**
 * One step of Fisher scoring for a few parameters with normal priors, and what it implies for one more, d, that is held
 * fixed. Gaussian elimination of the parameters from the information matrix gives all of it at once.
 */
final class ScoringStep {
    private final int count;
    /** The upper triangle of the information, with d last, and the score as a further column. */
    private final double[][] system;

    private final double[] weighted;
    private final double[] residuals;
    private double gain;
    private double determinant;

    ScoringStep(int count, int bands) {
        this.count = count;
        system = new double[count + 1][count + 2];
        weighted = new double[bands];
        residuals = new double[bands];
    }

    void solve(
            PowerBands bands,
            double[] spectrum,
            double[][] gradients,
            double[] at,
            double[] means,
            double[] precisions) {
        for (int b = 0; b < residuals.length; b++) {
            residuals[b] = bands.power[b] / spectrum[b] - 1;
        }
        for (int i = 0; i <= count; i++) {
            double score = 0;
            double diagonal = 0;
            for (int b = 0; b < weighted.length; b++) {
                weighted[b] = bands.degrees[b] / 2 * gradients[i][b];
                score += weighted[b] * residuals[b];
                diagonal += weighted[b] * gradients[i][b];
            }
            system[i][i] = i < count ? diagonal + precisions[i] : diagonal;
            system[i][count + 1] = i < count ? score - precisions[i] * (at[i] - means[i]) : score;
            for (int k = i + 1; k <= count; k++) {
                system[i][k] = Sums.dot(weighted, gradients[k]);
            }
        }
        eliminate();
    }

    private void eliminate() {
        gain = 0;
        determinant = 1;
        for (int pivot = 0; pivot < count; pivot++) {
            double[] row = system[pivot];
            double inverse = 1 / row[pivot];
            gain += row[count + 1] * row[count + 1] * inverse / 2;
            determinant *= row[pivot];
            for (int i = pivot + 1; i <= count; i++) {
                for (int k = i; k <= count + 1; k++) {
                    system[i][k] -= row[i] * inverse * row[k];
                }
            }
        }
    }

    private double[] substitute(int column, int sign) {
        double[] solution = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            double sum = sign * system[i][column];
            for (int k = i + 1; k < count; k++) {
                sum -= system[i][k] * solution[k];
            }
            solution[i] = sum / system[i][i];
        }
        return solution;
    }

    double[] step() {
        return substitute(count + 1, 1);
    }

    /** The derivatives in d of the best parameters. */
    double[] tangent() {
        return substitute(count, -1);
    }

    /** The rise in log posterior that the step promises. */
    double gain() {
        return gain;
    }

    /** The posterior's volume as a share of the prior's. */
    double volume(double[] precisions) {
        double product = 1;
        for (double precision : precisions) {
            product *= precision;
        }
        return Math.sqrt(product / determinant);
    }

    /** The derivative in d of the log posterior after the step. */
    double slope() {
        return system[count][count + 1];
    }

    /** The standard deviation of d, were it free. */
    double deviation() {
        return 1 / Math.sqrt(Math.max(Double.MIN_NORMAL, system[count][count]));
    }
}
