package org.wavelets.core.lsw;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Autocorrelations;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The autocorrelation wavelets &Psi;<sub>j</sub>(&tau;) = &Sigma;<sub>k</sub> &psi;<sub>j,k</sub>
 * &psi;<sub>j,k+&tau;</sub> of one filter, where &psi;<sub>j</sub> is the level's wavelet filter with unit energy, and
 * their inner products.
 */
public final class AutocorrelationWavelets {
    private final double[] lowPass;
    private final double[] highPass;

    private AutocorrelationWavelets(Wavelet wavelet) {
        lowPass = Autocorrelations.of(wavelet.scalingFilter());
        highPass = Autocorrelations.of(wavelet.waveletFilter());
    }

    /**
     * Chooses the filter.
     *
     * @param wavelet the filter
     * @return its autocorrelation wavelets
     */
    public static AutocorrelationWavelets of(Wavelet wavelet) {
        return new AutocorrelationWavelets(wavelet);
    }

    /**
     * Gives one level's autocorrelation wavelet, which is symmetric and is 1 at lag 0.
     *
     * @param level the level j, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param maxLag the last lag, zero or more; the cost follows this and not the level
     * @return &Psi;<sub>j</sub>(0) to &Psi;<sub>j</sub>(maxLag)
     */
    public double[] values(int level, int maxLag) {
        if (maxLag < 0) {
            throw new IllegalArgumentException("The last lag must be zero or more, but is " + maxLag + ".");
        }
        return Autocorrelations.atLevel(highPass, lowPass, LevelNumber.checked(level, Wavelet.MAX_LEVEL), maxLag + 1);
    }

    /**
     * Gives the matrix A<sub>ij</sub> = &Sigma;<sub>&tau;</sub> &Psi;<sub>i</sub>(&tau;) &Psi;<sub>j</sub>(&tau;),
     * which maps a spectrum to the expected {@link Periodogram}.
     *
     * <p>In z-transforms, A<sub>ij</sub> is the constant term of a product of short polynomials in z, z&sup2;,
     * z&#8308; and so on. The constant term of P(z) Q(z&sup2;) depends on P's even terms alone, so the product is
     * folded up one level at a time and never has more than 4L terms.
     *
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return the symmetric matrix, with level 1 at index 0
     */
    public double[][] innerProducts(int levels) {
        double[][] products = new double[LevelNumber.checked(levels, Wavelet.MAX_LEVEL)][levels];
        double[] bothLow = Autocorrelations.convolve(lowPass, lowPass);
        double[] lowAndHigh = Autocorrelations.convolve(lowPass, highPass);
        double[] bothHigh = Autocorrelations.convolve(highPass, highPass);
        double[] shared = {1};
        for (int i = 0; i < levels; i++) {
            products[i][i] = innerProduct(shared, bothHigh);
            double[] folded = Autocorrelations.convolveAndHalve(shared, lowAndHigh);
            for (int j = i + 1; j < levels; j++) {
                // Far from the diagonal the true value is positive but below the rounding error.
                products[i][j] = Math.max(0, innerProduct(folded, highPass));
                products[j][i] = products[i][j];
                folded = Autocorrelations.convolveAndHalve(folded, lowPass);
            }
            shared = Autocorrelations.convolveAndHalve(shared, bothLow);
        }
        return products;
    }

    private static double innerProduct(double[] a, double[] b) {
        double sum = a[0] * b[0];
        for (int lag = 1; lag < Math.min(a.length, b.length); lag++) {
            sum += 2 * a[lag] * b[lag];
        }
        return sum;
    }
}
