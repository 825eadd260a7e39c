package org.wavelets.analysis.node.simulate;

import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/**
 * The settings of the Time Series Simulator. Each process reads only its own group of them.
 *
 * @param process what is simulated
 * @param length the rows in a path, or 0 for those of the spectrum table, and 1,024 without one
 * @param paths the number of independent paths
 * @param seed the same seed gives the same paths
 */
public record SimulateSettings(
        Model process, int length, int paths, long seed, Lsw lsw, Fractional fractional, Pair pair) {
    public static final int MAX_LENGTH = 100_000_000;

    public static final SimulateSettings DEFAULTS = SimulateOptions.settings(Values.NONE);

    private static final int DEFAULT_LENGTH = 1024;

    /** What is simulated. */
    public enum Model implements Choice {
        LSW("lsw"),
        FRACTIONAL("fractional"),
        DELAYED_PAIR("delayed-pair"),
        FGN("fgn");

        private final String id;

        Model(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }
    }

    /**
     * A locally stationary wavelet process.
     *
     * @param wavelet the filter
     * @param spectrumColumns the spectrum table's columns for levels 1, 2 and so on; empty to have them guessed
     */
    public record Lsw(Wavelet wavelet, List<String> spectrumColumns) {
        public Lsw {
            Objects.requireNonNull(wavelet, "wavelet");
            spectrumColumns = List.copyOf(spectrumColumns);
        }
    }

    /**
     * A fractionally differenced process, or fractional Gaussian noise, plus white noise.
     *
     * @param ar the former's AR coefficients
     * @param ma its MA coefficients
     * @param hurst the latter's Hurst exponent
     */
    public record Fractional(
            double d,
            List<Double> ar,
            List<Double> ma,
            double hurst,
            double innovationVariance,
            double noiseVariance) {}

    /**
     * A series Y that follows a reference X.
     *
     * @param delay the rows by which Y lags X
     * @param gain the factor on X
     * @param persistence the autoregressive coefficient of X
     * @param noisePersistence that of the noise in Y
     * @param signalToNoise the standard deviation of X's innovations, which is 1, over that of the noise's
     */
    public record Pair(int delay, double gain, double persistence, double noisePersistence, double signalToNoise) {}

    public SimulateSettings {
        Objects.requireNonNull(process, "process");
    }

    /** The rows in a path, given those of the spectrum table, or 0 if there is none. */
    int lengthFor(int spectrumRows) {
        if (length > 0) {
            return length;
        }
        return spectrumRows > 0 ? spectrumRows : DEFAULT_LENGTH;
    }
}
