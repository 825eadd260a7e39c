package org.wavelets.core.monitor.normal;

/**
 * Follows a pattern that changes slowly, by smoothing each phase's errors
 * exponentially and taking the result off the next.
 */
final class PatternDrift {
    private static final double[] GAINS = {0.3, 0.7};

    /** Quick enough for a trend that bends, and slow enough to leave a step in the errors for some tens of rows. */
    private static final double LEVEL_GAIN = 0.03;

    /** In root mean squares of the errors; it keeps an outlier from echoing a cycle later. */
    private static final double CLIP = 3;

    /** A gain may leave so many times the squared errors, since the steady pattern was fitted to these very rows. */
    private static final double WORTHWHILE = 1.05;

    private final double[] corrections;
    private final double period;
    private final double gain;
    private final double limit;

    private PatternDrift(double period, double gain, double limit) {
        this.period = period;
        corrections = new double[(int) period + 1];
        this.gain = gain;
        this.limit = limit;
    }

    /** A fresh follower with the gain that suits these errors, which is 0 for a steady pattern or a period of 0. */
    static PatternDrift suiting(double[] errors, double period, double deviation) {
        double best = 0;
        double limit = CLIP * deviation;
        if (period > 0) {
            double least = WORTHWHILE * new PatternDrift(period, 0, limit).squares(errors);
            for (double gain : GAINS) {
                double squares = new PatternDrift(period, gain, limit).squares(errors);
                best = squares < least ? gain : best;
                least = Math.min(least, squares);
            }
        }
        return new PatternDrift(period, best, limit);
    }

    /** A fresh follower of the level, which is a pattern of one phase; it does nothing unless it is wanted. */
    static PatternDrift ofLevel(boolean wanted, double deviation) {
        return new PatternDrift(1, wanted ? LEVEL_GAIN : 0, CLIP * deviation);
    }

    /** Corrects the error of a row, counted from the stretch's first, and learns from it. */
    double corrected(int row, double error) {
        if (gain == 0 || Double.isNaN(error)) {
            return error;
        }
        int phase = PhaseMeans.phase(row, period);
        double rest = error - corrections[phase];
        corrections[phase] += gain * Math.max(-limit, Math.min(limit, rest));
        return rest;
    }

    /** Of the last third, as a drift shows at the ends of the stretch and will go on from the last. */
    private double squares(double[] errors) {
        double sum = 0;
        for (int t = 0; t < errors.length; t++) {
            double error = corrected(t, errors[t]);
            sum += Double.isNaN(error) || t < errors.length * 2 / 3 ? 0 : Math.min(error * error, 4 * limit * limit);
        }
        return sum;
    }
}
