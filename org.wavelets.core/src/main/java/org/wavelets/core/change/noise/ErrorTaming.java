package org.wavelets.core.change.noise;

import java.util.Arrays;

/** Takes out of forecast errors what would pass for a change of variance and is none. NaN is a gap. */
public final class ErrorTaming {
    private static final int NEIGHBOURS = 10;

    /** Four mean absolute values are 3.2 standard deviations of normal noise. */
    private static final double LIMIT = 4;

    /** The running mean reaches this part of the length to each side, which a smooth curve's bias hardly changes in. */
    private static final int CENTRING_REACHES = 16;

    private static final int MAX_PHASES = 24;
    private static final int MIN_CYCLES = 6;

    /** Bartlett's statistic over its degrees of freedom is near 1 for an even variance. */
    private static final double UNEVEN = 3;

    /** A phase that is always exact, such as a closing day, must not have its rounding errors blown up. */
    private static final double QUIETEST_PHASE = 0.01;

    private ErrorTaming() {}

    /** {@return the errors, each cut to a multiple of those on its louder side} A burst keeps its size. */
    static double[] limited(double[] errors) {
        int length = errors.length;
        double[] sums = new double[length + 1];
        int[] counts = new int[length + 1];
        for (int t = 0; t < length; t++) {
            boolean known = !Double.isNaN(errors[t]);
            sums[t + 1] = sums[t] + (known ? Math.abs(errors[t]) : 0);
            counts[t + 1] = counts[t] + (known ? 1 : 0);
        }
        double[] limited = new double[length];
        for (int t = 0; t < length; t++) {
            int from = Math.max(0, t - NEIGHBOURS);
            int to = Math.min(length, t + 1 + NEIGHBOURS);
            double before = (sums[t] - sums[from]) / Math.max(1, counts[t] - counts[from]);
            double after = (sums[to] - sums[t + 1]) / Math.max(1, counts[to] - counts[t + 1]);
            double limit = LIMIT * Math.max(before, after);
            limited[t] = Math.abs(errors[t]) > limit ? Math.copySign(limit, errors[t]) : errors[t];
        }
        return limited;
    }

    /**
     * {@return the errors less their running mean} Forecasts lag behind a trend that curves ever more, and errors of
     * one sign would pass for a new autocorrelation.
     */
    public static double[] centred(double[] errors) {
        int reach = Math.max(NEIGHBOURS, errors.length / CENTRING_REACHES);
        double[] centred = new double[errors.length];
        double sum = 0;
        int count = 0;
        for (int t = -reach; t < errors.length; t++) {
            if (t + reach < errors.length && !Double.isNaN(errors[t + reach])) {
                sum += errors[t + reach];
                count++;
            }
            if (t > reach && !Double.isNaN(errors[t - reach - 1])) {
                sum -= errors[t - reach - 1];
                count--;
            }
            if (t >= 0) {
                centred[t] = errors[t] - sum / count;
            }
        }
        return centred;
    }

    /** {@return the errors with the same variance in each phase of a season, if theirs clearly differs} */
    public static double[] evenedOver(double period, double[] errors) {
        int phases = (int) Math.min(MAX_PHASES, period);
        double[] squares = new double[phases];
        int[] counts = new int[phases];
        for (int t = 0; t < errors.length; t++) {
            if (!Double.isNaN(errors[t])) {
                int phase = phase(t, period, phases);
                squares[phase] += errors[t] * errors[t];
                counts[phase]++;
            }
        }
        double mean = Arrays.stream(squares).sum() / Arrays.stream(counts).sum();
        double[] scales = new double[phases];
        double bartlett = 0;
        for (int phase = 0; phase < phases; phase++) {
            double ratio = Math.max(QUIETEST_PHASE, squares[phase] / Math.max(1, counts[phase]) / mean);
            bartlett -= counts[phase] * Math.log(ratio);
            scales[phase] = 1 / Math.sqrt(ratio);
        }
        if (errors.length < MIN_CYCLES * period || !(bartlett > UNEVEN * phases)) {
            return errors;
        }
        double[] even = new double[errors.length];
        Arrays.setAll(even, t -> errors[t] * scales[phase(t, period, phases)]);
        return even;
    }

    /** {@return which of so many equal parts of a period a row lies in} */
    public static int phase(int t, double period, int phases) {
        return (int) ((t + 0.5) % period * phases / period) % phases;
    }
}
