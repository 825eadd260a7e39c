package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.transform.Boundary;

/** The default spectrum's bias on stationary series. The argument is the number of paths. */
public final class Stationary {
    private static final int SEED = 41;
    private static final int LENGTH = 1024;
    private static final int LEVELS = 8;
    private static final List<Wavelet> WAVELETS = List.of(Wavelet.HAAR, Wavelet.LA8);

    private Stationary() {}

    public static void main(String[] args) {
        int paths = Paths.count(args, 100);
        Paths.header("white noise: mean spectrum × 2^j", "1", "2", "3", "4", "5", "6", "7", "8");
        for (Wavelet wavelet : WAVELETS) {
            Paths.row(wavelet.id(), "%.2f", Paths.means(paths, path -> {
                LswSpectrum spectrum = estimate(Noise.WHITE, wavelet, path);
                double[] ratios = new double[LEVELS];
                Arrays.setAll(ratios, i -> Math.scalb(Paths.mean(spectrum.level(i + 1)), i + 1));
                return ratios;
            }));
        }
        Paths.header("unit variance", "local variance", "its RMS error", "autocorrelation at lag 1");
        for (Noise noise : Noise.values()) {
            for (Wavelet wavelet : WAVELETS) {
                double[] means = Paths.means(paths, path -> {
                    LswSpectrum spectrum = estimate(noise, wavelet, path);
                    double[] variance = spectrum.localVariance();
                    double error = Paths.mean(
                            Arrays.stream(variance).map(v -> (v - 1) * (v - 1)).toArray());
                    return new double[] {Paths.mean(variance), error, Paths.mean(spectrum.autocorrelation(1))};
                });
                Paths.row(noise.description() + ", " + wavelet.id(), "%.2f", means[0], Math.sqrt(means[1]), means[2]);
            }
        }
    }

    private static LswSpectrum estimate(Noise noise, Wavelet wavelet, int path) {
        return LswSpectrum.of(noise.sample(LENGTH, SEED, path), wavelet, LEVELS, Boundary.REFLECT);
    }
}
