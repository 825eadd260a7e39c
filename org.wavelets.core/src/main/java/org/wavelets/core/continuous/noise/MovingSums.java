package org.wavelets.core.continuous.noise;

import java.util.Arrays;
import java.util.OptionalInt;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.stats.Autoregression;

/**
 * Recognises a moving sum or average, such as a year-on-year change. Its spectrum has troughs that no red noise has,
 * and the humps between them look like cycles (Slutsky's effect). Its changes from row to row are one shock less that
 * of L rows before, so they have a lone autocorrelation near −1/2 at the lag L.
 */
public final class MovingSums {
    /** A sum of two is red noise with a zero, and is fitted as such. */
    private static final int SHORTEST = 3;

    private static final int LONGEST = 400;
    private static final int ROWS_PER_LAG = 5;

    /** The autocorrelation must be below minus this, and below minus so many standard errors. */
    private static final double LEAST_DIP = 0.25;

    private static final double STANDARD_ERRORS = 3.8;

    private MovingSums() {}

    /** {@return the number of rows that the series seems to be summed over, if it does} */
    public static OptionalInt width(Centred series) {
        double[] observed = series.observed();
        double[] changes = new double[observed.length - 1];
        Arrays.setAll(changes, row -> observed[row + 1] - observed[row]);
        if (Arrays.stream(changes).allMatch(Double::isNaN)) {
            return OptionalInt.empty();
        }
        double[] shocks = Centred.zeroed(Autoregression.ofOrder(changes, 1).residuals(changes));
        int longest = Math.min(LONGEST, shocks.length / ROWS_PER_LAG);
        RealFft fft = RealFft.of(RealFft.nextFastLength(shocks.length + 2 * longest + 2));
        double[] power = fft.power(shocks);
        double[] sums = fft.inverse(power, new double[power.length]);
        double limit = Math.max(LEAST_DIP, STANDARD_ERRORS / Math.sqrt(shocks.length)) * sums[0];
        int lag = SHORTEST;
        for (int other = SHORTEST; other <= longest; other++) {
            lag = Math.abs(sums[other]) > Math.abs(sums[lag]) ? other : lag;
        }
        // A cycle has a dip too, but a wide one, and a crest at twice the lag.
        double rival = Math.max(sums[2 * lag], Math.max(Math.abs(sums[lag - 1]), Math.abs(sums[lag + 1])));
        return -sums[lag] > limit && rival < -sums[lag] / 2 ? OptionalInt.of(lag) : OptionalInt.empty();
    }
}
