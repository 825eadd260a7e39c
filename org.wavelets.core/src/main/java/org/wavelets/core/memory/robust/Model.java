package org.wavelets.core.memory.robust;

import java.util.List;

/**
 * One account of a spectrum: ARFIMA(p, d, q), perhaps with white noise or a smooth trend added.
 *
 * @param arOrder p; at most 2 before the fit
 * @param maOrder q, at most 1
 * @param noise how the noise is treated
 * @param smoothTrend whether a term in the fourth power of the period is added, as any smooth curve adds one
 * @param weight the prior probability, up to a factor
 * @param prior the prior of d
 */
public record Model(int arOrder, int maOrder, NoiseTerm noise, boolean smoothTrend, double weight, Prior prior) {
    /** Leaves the plain model about as much weight after seeing plain data as an AR term has. */
    static final double CAUTIOUS_PLAIN_SHARE = 0.022;

    /** Slight noise is much like the plain model, and would take its place if it kept all its weight. */
    private static final double CAUTIOUS_NOISE_SHARE = 0.6;

    /** One term seldom mimics long memory, so its odds of a d of exactly 0 can be low, which keeps the test's power. */
    private static final double NO_MEMORY_BESIDE_ONE_TERM = 0.1;

    /** Two terms mimic it closely. At these odds they pass for it in about one series in twenty. */
    private static final double NO_MEMORY_BESIDE_TWO_TERMS = 1.5;

    /** An AR root near 1 under noise is the usual model of volatility, though the AR terms' prior makes it rare. */
    private static final double NO_MEMORY_BESIDE_NOISE = 6;

    /** From an overdifferenced series to a little beyond a random walk. */
    private static final Prior WIDE = new Prior(-0.5, 1.3, 0.2);

    /** A negative d beside an AR term is far more often that term standing in for a unit of d than real. */
    private static final Prior BESIDE_AR = new Prior(0, 1.2, 0.13);

    /** Noise is met in volatility and in other measured levels, which lie between white noise and a random walk. */
    private static final Prior BESIDE_NOISE = new Prior(0.1, 0.7, 0.2);

    /** Near d = 0 noise cannot be told from the signal, so a model that only suspects noise starts higher. */
    private static final Prior SUSPECTING_NOISE = new Prior(0.35, 0.8, 0.1);

    /** How a model treats white noise. */
    public enum NoiseTerm {
        ABSENT,
        KNOWN,
        FITTED
    }

    /**
     * A density that is flat over a range, and falls off outside it as a normal density does.
     *
     * @param shoulder the standard deviation of that normal density
     */
    public record Prior(double low, double high, double shoulder) {
        /** The fall stops here, so that enough data can reach any d. */
        private static final double LEAST_LOG_SHAPE = -8;

        Prior plus(int differences) {
            return new Prior(low + differences, high + differences, shoulder);
        }

        double logHeight() {
            return -Math.log(high - low + shoulder * Math.sqrt(2 * Math.PI));
        }

        double logShape(double d) {
            double outside = (d < low ? low - d : d > high ? d - high : 0) / shoulder;
            return Math.max(LEAST_LOG_SHAPE, -outside * outside / 2);
        }
    }

    /**
     * The models for noise that is absent, known or to be fitted, the plain one first. Each further term makes a model
     * about four times less likely.
     */
    public static List<Model> assuming(NoiseTerm noise) {
        Prior plain = noise == NoiseTerm.ABSENT ? WIDE : BESIDE_NOISE;
        Prior withAr = noise == NoiseTerm.ABSENT ? BESIDE_AR : BESIDE_NOISE;
        return List.of(
                new Model(0, 0, noise, false, 0.8, plain),
                new Model(1, 0, noise, false, 0.15, withAr),
                new Model(0, 1, noise, false, 0.15, plain),
                new Model(2, 0, noise, false, 0.04, withAr),
                new Model(1, 1, noise, false, 0.05, withAr),
                new Model(0, 0, noise, true, 0.03, plain),
                new Model(1, 0, noise, true, 0.015, withAr));
    }

    /** The model to add where what is assumed about the noise may be wrong, as a theory of its variance often is. */
    public static Model doubtingTheNoise(NoiseTerm assumed) {
        return new Model(0, 0, NoiseTerm.FITTED, false, assumed == NoiseTerm.KNOWN ? 0.2 : 0.02, SUSPECTING_NOISE);
    }

    Model withArOrder(int order) {
        return new Model(order, maOrder, noise, smoothTrend, weight, prior);
    }

    /** Whether the autoregression may go on beyond its second lag. Beside noise, further lags cannot be told apart. */
    boolean takesFurtherLags() {
        return arOrder == 2 && noise == NoiseTerm.ABSENT;
    }

    /** The prior odds, in the cautious average, that d is exactly 0. */
    double oddsOfNoMemory() {
        if (arOrder > 0 && noise != NoiseTerm.ABSENT && !smoothTrend) {
            return NO_MEMORY_BESIDE_NOISE;
        }
        return switch (arOrder + maOrder) {
            case 0 -> 0;
            case 1 -> NO_MEMORY_BESIDE_ONE_TERM;
            default -> NO_MEMORY_BESIDE_TWO_TERMS;
        };
    }

    /** What the cautious average, which expects something short-run, leaves of the weight. */
    double cautiousShare() {
        if (arOrder + maOrder > 0) {
            return 1;
        }
        return prior == SUSPECTING_NOISE ? CAUTIOUS_NOISE_SHARE : CAUTIOUS_PLAIN_SHARE;
    }

    /** The parameters beside d: the scale, the AR and MA terms, the trend's size and the noise's, in this order. */
    int parameters() {
        return 1 + arOrder + maOrder + (smoothTrend ? 1 : 0) + (noise == NoiseTerm.FITTED ? 1 : 0);
    }
}
