package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;

/** What is new in each row of one series: no trend, season or autocorrelation, and no row that outweighs the rest. */
public final class Whitened {
    /** The fewest values that say anything about a link. */
    public static final int FEWEST_VALUES = 16;

    /** A longer gap is an outage, in which the other series of a pair is left out as well. */
    private static final int LONGEST_SHORT_GAP = 8;

    /** An autoregression whitens a wandering cycle up to about this period. */
    private static final double LONGEST_CYCLE = 50;

    /** What is left of a series of size 1 below this is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** Innovations below this share of the usual change from row to row are those of a noiseless curve. */
    private static final double NOISE_FLOOR = 3e-3;

    private final double[] values;
    private final double[] localPower;
    private final double[] filter;
    private final BitSet outages = new BitSet();
    private final Tails tails;

    private Whitened(double[] shocks, double[] localPower, double[] filter) {
        this.filter = filter;
        this.localPower = localPower;
        values = shocks;
        int start = 0;
        for (int t = 0; t <= values.length; t++) {
            if (t < values.length && Double.isNaN(values[t])) {
                values[t] = 0;
                localPower[t] = 0;
            } else {
                if (t - start > LONGEST_SHORT_GAP || start == 0) {
                    outages.set(start, t);
                }
                start = t + 1;
            }
        }
        tails = new Tails(values);
    }

    /** {@return the whitened series; blank if there are too few values, or they hold nothing but trend and season} */
    public static Whitened of(double[] series) {
        double[] values = rescaled(series);
        if (count(values) < FEWEST_VALUES) {
            return blank(values);
        }
        double jump = Extremes.sparseJump(values);
        Extremes.despike(values);
        double floor = NOISE_FLOOR * Extremes.usualChange(values);
        double[] adjusted = withoutSeasons(values);
        if (adjusted != values) {
            // A season hides the spikes that are smaller than its own swings.
            Extremes.despike(adjusted);
        }
        Detrended trend = Detrended.of(adjusted, jump == 0);
        trend = trend.withShape(adjusted, jump == 0);
        // What a season's fit leaves of a noiseless season lies far below the floor.
        if (!(standardise(trend.rest().clone()) > Math.max(ROUNDING, floor / 10))) {
            return blank(values);
        }
        if (trend.model().deviation() < floor) {
            trend = Detrended.of(dithered(adjusted, floor), false);
        }
        trend = jump == 0 ? trend.withoutPullOfExtremes() : trend;
        double[] shocks = trend.shocks();
        Extremes.clip(shocks, jump);
        if (!(standardise(shocks) > 0)) {
            return blank(values);
        }
        Extremes.calm(shocks);
        capSpectrum(shocks);
        return new Whitened(
                shocks, Rhythm.expectedPower(shocks, series), trend.model().coefficients());
    }

    private static Whitened blank(double[] values) {
        Arrays.fill(values, Double.NaN);
        return new Whitened(values, new double[values.length], new double[0]);
    }

    /**
     * Whitening a computed, noiseless curve would magnify the errors of its own arithmetic, which are alike at the ends
     * of any two such curves. Faint noise, seeded by the values, buries them.
     */
    private static double[] dithered(double[] values, double deviation) {
        Random random = new Random(Arrays.hashCode(values));
        return Arrays.stream(values)
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }

    /** {@return the number of rows, gaps included} */
    public int length() {
        return values.length;
    }

    /** {@return whether nothing is left to compare} */
    public boolean isBlank() {
        return outages.nextClearBit(0) >= values.length;
    }

    /** Mean 0 and mean square 1 over the rows that are present, and 0 in gaps. Not to be changed. */
    double[] values() {
        return values;
    }

    /** The mean square to expect in each row, and 0 in gaps. Not to be changed. */
    double[] localPower() {
        return localPower;
    }

    boolean inOutage(int row) {
        return outages.get(row);
    }

    Tails tails() {
        return tails;
    }

    boolean isFiltered() {
        return filter.length > 0;
    }

    /** Multiplies a complex number by the whitening filter's response at a frequency, or by its conjugate. */
    void applyResponse(double[] number, double cosine, double sine) {
        double real = 0;
        double imaginary = 0;
        for (int k = filter.length - 1; k >= 0; k--) {
            double sum = real - filter[k];
            real = sum * cosine + imaginary * sine;
            imaginary = imaginary * cosine - sum * sine;
        }
        real += 1;
        double product = number[0] * real - number[1] * imaginary;
        number[1] = number[0] * imaginary + number[1] * real;
        number[0] = product;
    }

    /** A copy whose largest value is about 1. A power of two changes no digit, so ties stay ties. */
    private static double[] rescaled(double[] series) {
        double largest = 0;
        for (double value : series) {
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException("A series must not hold an infinite value.");
            }
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        double factor = Math.scalb(1.0, -Math.getExponent(largest));
        double[] values = new double[series.length];
        Arrays.setAll(values, t -> factor * series[t]);
        return values;
    }

    static int count(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** A short cycle that wanders, and is no whole number of rows, is no season: it may be what links the pair. */
    private static double[] withoutSeasons(double[] values) {
        SeasonalAdjustment found = SeasonalAdjustment.find(values);
        double[] periods = found.seasons().stream()
                .filter(season -> !season.changing() || season.period() % 1 == 0 || season.period() > LONGEST_CYCLE)
                .mapToDouble(Season::period)
                .toArray();
        return (periods.length == found.seasons().size() ? found : SeasonalAdjustment.of(values, periods)).adjusted();
    }

    private static void capSpectrum(double[] shocks) {
        centre(shocks);
        double[] filled = new double[shocks.length];
        Arrays.setAll(filled, t -> Double.isNaN(shocks[t]) ? 0 : shocks[t]);
        double[] capped = SpectralCap.apply(filled);
        Arrays.setAll(shocks, t -> Double.isNaN(shocks[t]) ? Double.NaN : capped[t]);
        standardise(shocks);
    }

    /** Returns the deviation that the values had. */
    static double standardise(double[] values) {
        centre(values);
        double squares = 0;
        for (double value : values) {
            squares += Double.isNaN(value) ? 0 : value * value;
        }
        double deviation = Math.sqrt(squares / count(values));
        for (int t = 0; t < values.length; t++) {
            values[t] /= deviation;
        }
        return deviation;
    }

    private static void centre(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        double mean = sum / count(values);
        for (int t = 0; t < values.length; t++) {
            values[t] -= mean;
        }
    }
}
