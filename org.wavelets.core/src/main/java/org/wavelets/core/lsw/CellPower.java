package org.wavelets.core.lsw;

/**
 * Noisy power on a grid of cells: {@code observed[c]} is (s[c] + background[c]) χ²_ν / ν, where s ≥ 0 is the curve to
 * estimate.
 *
 * @param observed the mean power in each cell
 * @param background the known, positive part of each cell's expected power
 * @param freedom ν, the degrees of freedom that one cell adds
 */
record CellPower(double[] observed, double[] background, double freedom) {
    int count() {
        return observed.length;
    }

    /** Returns the log-likelihood of the curve {@code factor · profile}, up to a constant. */
    double logLikelihood(double[] profile, double factor) {
        double sum = 0;
        double product = 1;
        for (int c = 0; c < observed.length; c++) {
            double mean = factor * profile[c] + background[c];
            sum += observed[c] / mean;
            // One logarithm serves many cells.
            product *= mean;
            if (product < 1e-150 || product > 1e150) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return -freedom / 2 * (sum + Math.log(product));
    }
}
