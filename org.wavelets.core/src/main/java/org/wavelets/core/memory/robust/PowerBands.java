package org.wavelets.core.memory.robust;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Squared cosine coefficients pooled into narrow bands, from the lowest frequency up. Level j holds the periods from
 * 2<sup>j</sup> to 2<sup>j+1</sup> rows, as in a wavelet transform, and is split into bands of equal width. The arrays
 * are by band, and are not to be changed.
 */
public final class PowerBands {
    /** Bands narrow with the cube root of the length, which keeps the error of pooling below that of sampling. */
    private static final double CUBE_ROOT_PER_SPLIT = 3.2;

    /** Short-run dynamics shape the two finest levels most, so those get so many times the bands. */
    private static final double[] FINE_SPLITS = {2, 1.5};

    /** Keeps the logarithm of an empty band finite. The series has a range of about 1. */
    private static final double LEAST_POWER = 1e-40;

    /** For d below 0, short periods leak into coefficient j and raise it by about (|d| + 4 d²) / j. */
    private static final double LEAK_CURVATURE = 4;

    final int size;
    /** The mean squared coefficient. */
    final double[] power;
    /** The coefficients, times the share of them that counts as independent evidence. */
    final double[] degrees;
    /** The mean of log(4 sin²(λ/2)), the logarithm of the squared gain of a difference. */
    final double[] logGain;

    final double[] cosine;
    final double[] doubleCosine;
    /** The mean of 1 / j over the coefficients j. */
    private final double[] inverseIndex;
    /** The mean of the spectrum of a smooth trend, which is 1 at the first coefficient. */
    final double[] smoothTrend;

    final int differences;

    /** Null unless they were asked for, and the bands hold all levels. */
    final FurtherLags further;

    private final Span[] spans;
    private final int length;

    /** The coefficients from one index up to another, of which so many are used. */
    private record Span(int level, int from, int to, int used, double power) {}

    /**
     * Which coefficients count, and how much.
     *
     * @param finest the first level
     * @param coarsest the last level
     * @param skipped coefficients that a removed cycle or trend has used up
     * @param differences how often the series was differenced; the bands describe it as it was before
     * @param evidence the share of a degree of freedom that a coefficient is worth
     * @param furtherLags whether a model will want the lags beyond the second
     */
    record Selection(int finest, int coarsest, BitSet skipped, int differences, double evidence, boolean furtherLags) {}

    private PowerBands(Span[] spans, double[] squares, Selection selection) {
        this.spans = spans;
        length = squares.length;
        size = spans.length;
        power = new double[size];
        degrees = new double[size];
        logGain = new double[size];
        cosine = new double[size];
        doubleCosine = new double[size];
        inverseIndex = new double[size];
        smoothTrend = new double[size];
        differences = selection.differences;
        double firstGain = gain(1);
        for (int b = 0; b < size; b++) {
            Span span = spans[b];
            // Gauss's rule of two points for the mean over the span.
            double width = span.to - span.from;
            double middle = (span.from + span.to - 1) / 2.0;
            double offset = Math.sqrt((width * width - 1) / 12);
            double low = gain(middle - offset);
            double high = gain(middle + offset);
            logGain[b] = Math.log(low * high) / 2;
            cosine[b] = 1 - (low + high) / 4;
            doubleCosine[b] = (1 - low / 2) * (1 - low / 2) + (1 - high / 2) * (1 - high / 2) - 1;
            inverseIndex[b] = 1 / middle;
            smoothTrend[b] = firstGain * firstGain * (1 / (low * low) + 1 / (high * high)) / 2;
            degrees[b] = span.used * selection.evidence;
            power[b] = selection.differences == 0
                    ? span.power
                    : span.power * Math.exp(-selection.differences * logGain[b]);
        }
        boolean whole = size > 0 && selection.finest == 1 && selection.coarsest >= levels(length);
        further = whole && selection.furtherLags ? new FurtherLags(this, squares, selection.skipped) : null;
    }

    static PowerBands of(double[] squares, Selection selection) {
        int length = squares.length;
        int splits = (int) Math.max(2, Math.round(Math.cbrt(length) / CUBE_ROOT_PER_SPLIT));
        int coarsest = Math.min(selection.coarsest, levels(length));
        Span[] spans = new Span[splits * (coarsest + FINE_SPLITS.length)];
        int size = 0;
        for (int level = coarsest; level >= selection.finest; level--) {
            int start = firstIndex(length, level);
            long width = firstIndex(length, level - 1) - start;
            int parts = level <= FINE_SPLITS.length ? (int) (splits * FINE_SPLITS[level - 1]) : splits;
            for (int part = 0; part < parts; part++) {
                int from = start + (int) (width * part / parts);
                Span span = pool(squares, level, from, start + (int) (width * (part + 1) / parts), selection.skipped);
                if (span.used > 0) {
                    spans[size++] = span;
                }
            }
        }
        return new PowerBands(Arrays.copyOf(spans, size), squares, selection);
    }

    /** The number of levels of a series, down to that of the first coefficient. */
    public static int levels(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
    }

    private static int firstIndex(int length, int level) {
        return ((length - 1) >> level) + 1;
    }

    private static Span pool(double[] squares, int level, int from, int to, BitSet skipped) {
        double sum = 0;
        int used = 0;
        for (int j = skipped.nextClearBit(from); j < to; j = skipped.nextClearBit(j)) {
            int next = skipped.nextSetBit(j);
            int end = next < 0 ? to : Math.min(to, next);
            used += end - j;
            for (; j < end; j++) {
                sum += squares[j];
            }
        }
        return new Span(level, from, to, used, Math.max(LEAST_POWER, sum / used));
    }

    private double gain(double index) {
        double sine = Math.sin(Math.PI * index / (2.0 * length));
        return 4 * sine * sine;
    }

    /**
     * The log gain at coefficient √n / 2. Fitted noise must leave the signal visible there, or noise would fit every d.
     */
    double visibleLogGain() {
        return Math.log(gain(Math.sqrt(length) / 2));
    }

    /** The mean over the coefficients of a quantity given by band. */
    double mean(double[] byBand) {
        double sum = 0;
        double total = 0;
        for (int b = 0; b < size; b++) {
            sum += degrees[b] * byBand[b];
            total += degrees[b];
        }
        return sum / total;
    }

    /** The factor by which leakage raises a band's power. */
    double leakage(double d, int band) {
        double deficit = differences - d;
        return deficit > 0 ? 1 + deficit * (1 + LEAK_CURVATURE * deficit) * inverseIndex[band] : 1;
    }

    /** The length of the transform. */
    int length() {
        return length;
    }

    /** The index of a band's first coefficient. */
    int from(int band) {
        return spans[band].from;
    }

    /** A band's mean squared coefficient, with any differences still taken. */
    double meanSquare(int band) {
        return spans[band].power;
    }

    /** {@return the number of bands} */
    public int size() {
        return size;
    }

    /** {@return the level that a band belongs to} */
    public int level(int band) {
        return spans[band].level;
    }

    /** {@return the number of coefficients used in a band} */
    public int count(int band) {
        return spans[band].used;
    }

    /** {@return a band's share of all frequencies} */
    public double share(int band) {
        return (double) (spans[band].to - spans[band].from) / length;
    }

    /** {@return the period in the middle of a band, in rows} */
    public double period(int band) {
        return 4.0 * length / (spans[band].from + spans[band].to - 1);
    }

    /** {@return a band's mean squared coefficient, which for white noise is its variance} */
    public double power(int band) {
        return power[band];
    }

    /** {@return the degrees of freedom of a band's power} */
    public double degrees(int band) {
        return degrees[band];
    }
}
