package org.wavelets.analysis.node.simulate;

import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.FractionalProcess;

/**
 * The options of the Time Series Simulator. Each process reads only its own group of them.
 *
 * @param process what is simulated
 * @param length the rows in a path, or 0 for those of the spectrum table, and 1,024 without one
 * @param paths the number of independent paths
 * @param seed the same seed gives the same paths
 */
public record SimulateSettings(
        Model process, int length, int paths, long seed, Lsw lsw, Fractional fractional, Pair pair) {
    public static final int MAX_LENGTH = 100_000_000;

    public static final SimulateSettings DEFAULTS = new SimulateSettings(
            Model.LSW,
            0,
            1,
            1,
            new Lsw(Wavelet.HAAR, List.of()),
            new Fractional(0.4, 1, 0),
            new Pair(1, 1, 0.8, 0.8, 1));

    private static final int DEFAULT_LENGTH = 1024;
    /** Keeps every simulated value, and its square, finite. */
    private static final double LARGEST_VARIANCE = 1e200;

    private static final double LARGEST_FACTOR = 1e50;

    /** What is simulated. */
    public enum Model implements Choice {
        LSW("lsw"),
        FRACTIONAL("fractional"),
        DELAYED_PAIR("delayed-pair");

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

    /** A fractionally differenced process plus white noise. */
    public record Fractional(double d, double innovationVariance, double noiseVariance) {
        public Fractional {
            check("d", "memory parameter d", d, FractionalProcess.MIN_D, FractionalProcess.MAX_D);
            check("innovation-variance", "innovation variance", innovationVariance, 0, LARGEST_VARIANCE);
            check("noise-variance", "noise variance", noiseVariance, 0, LARGEST_VARIANCE);
        }
    }

    /**
     * A series Y that follows a reference X.
     *
     * @param delay the rows by which Y lags X
     * @param gain the factor on X
     * @param persistence the autoregressive coefficient of X
     * @param noisePersistence that of the noise in Y
     * @param signalToNoise the standard deviation of X's innovations, which is 1, over that of the noise's
     */
    public record Pair(int delay, double gain, double persistence, double noisePersistence, double signalToNoise) {
        public Pair {
            check("delay", "delay", delay, -MAX_LENGTH, MAX_LENGTH);
            check("gain", "gain", gain, -LARGEST_FACTOR, LARGEST_FACTOR);
            check("persistence", "persistence", persistence, -1, 1);
            check("noise-persistence", "noise's persistence", noisePersistence, -1, 1);
            check("signal-to-noise", "signal-to-noise ratio", signalToNoise, 1 / LARGEST_FACTOR, LARGEST_FACTOR);
        }
    }

    public SimulateSettings {
        Objects.requireNonNull(process, "process");
        check("length", "length (0 for automatic)", length, 0, MAX_LENGTH);
        check("paths", "number of paths", paths, 1, Limits.MAX_GROUPS);
    }

    /** The rows in a path, given those of the spectrum table, or 0 if there is none. */
    int lengthFor(int spectrumRows) {
        if (length > 0) {
            return length;
        }
        return spectrumRows > 0 ? spectrumRows : DEFAULT_LENGTH;
    }

    private static void check(String setting, String name, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new SettingException(
                    setting,
                    Messages.format(
                            "The %s must be from %s to %s, but is %s.",
                            name, Messages.number(lowest), Messages.number(highest), Messages.number(value)));
        }
    }
}
