package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.lag.LagScan;
import org.wavelets.core.bivariate.lag.SearchRange;
import org.wavelets.core.bivariate.lag.Whitened;
import org.wavelets.core.kernel.Confidence;

/**
 * Whether two series are linked, with which sign, and after what delay. A link of sign s and delay τ gives the
 * cross-spectrum the phase of s exp(−2πifτ) at every frequency f. One band cannot tell a lag from a lead of a cycle
 * less, or from an opposite link half a cycle away, but all bands together can.
 *
 * <p>Each series is freed of trend and season and whitened by its own autoregression (Haugh 1976,
 * doi:10.1080/01621459.1976.10480353). The test takes the highest correlation over the lags in each run of octaves.
 * The estimate maximises −Σ (v − 1)/2 log(1 − r²) over s and τ, where r is the correlation of the aligned series in a
 * band of v degrees of freedom, which weights the bands as Knapp and Carter's maximum-likelihood correlator does (1976,
 * doi:10.1109/TASSP.1976.1162830). Time is n log n in the length. Instances are immutable.
 *
 * <pre>{@code
 * LeadLagResult result = LeadLag.DEFAULT.compare(co2, gasRate);
 * if (result.linked()) {
 *     System.out.println(result.sign() + " " + result.delay());
 * }
 * }</pre>
 */
public final class LeadLag {
    /** All periods, the default lags, 95% intervals and a test at the 5% level. */
    public static final LeadLag DEFAULT = new LeadLag(0, 2, Double.POSITIVE_INFINITY, 0.95);

    /** The fewest values that a series needs. */
    public static final int FEWEST_VALUES = Whitened.FEWEST_VALUES;

    /** A search that is widened for a far peak goes this many times as far, to take in its slopes. */
    private static final double ROOM = 1.25;

    private final int maxLag;
    private final double minPeriod;
    private final double maxPeriod;
    private final double confidence;

    /** A series that is ready for any number of comparisons, with any settings and on any thread. */
    public static final class Prepared {
        private final Whitened whitened;

        private Prepared(Whitened whitened) {
            this.whitened = whitened;
        }

        /** {@return false if the series has too few values, or nothing but a constant, a line and seasons} */
        public boolean usable() {
            return !whitened.isBlank();
        }
    }

    private LeadLag(int maxLag, double minPeriod, double maxPeriod, double confidence) {
        this.maxLag = maxLag;
        this.minPeriod = minPeriod;
        this.maxPeriod = maxPeriod;
        this.confidence = confidence;
    }

    /**
     * Sets the largest delay of either sign that is sought. No more than half the length n is searched.
     *
     * @param rows the delay, or 0 for 3√n but at most n/4, and further if a clearly stronger peak lies just beyond
     * @return the changed estimator
     * @throws IllegalArgumentException if it is negative
     */
    public LeadLag withMaxLag(int rows) {
        if (rows < 0) {
            throw new IllegalArgumentException("The maximum lag must be 0 or more, but is " + rows + ".");
        }
        return new LeadLag(rows, minPeriod, maxPeriod, confidence);
    }

    /**
     * Restricts the test and the estimate to a band. Periods above two fifths of the length are always left out.
     *
     * @param shortest the shortest period in rows, 2 or more
     * @param longest the longest period, which may be infinite
     * @return the changed estimator
     * @throws IllegalArgumentException unless 2 ≤ shortest &lt; longest
     */
    public LeadLag withPeriods(double shortest, double longest) {
        if (!(shortest >= 2 && longest > shortest)) {
            throw new IllegalArgumentException(
                    "The periods must rise from 2 or more, but are " + shortest + " and " + longest + ".");
        }
        return new LeadLag(maxLag, shortest, longest, confidence);
    }

    /**
     * Sets the coverage of the delay's interval. A pair is linked if its p-value is at most one minus this.
     *
     * @param coverage between 0 and 1
     * @return the changed estimator
     * @throws IllegalArgumentException if it is out of range
     */
    public LeadLag withConfidence(double coverage) {
        return new LeadLag(maxLag, minPeriod, maxPeriod, Confidence.checked(coverage));
    }

    /**
     * Does the part of the work that concerns one series alone.
     *
     * @param series the values as they are, with NaN in gaps
     * @return the prepared series, which keeps 16 bytes for each row
     * @throws IllegalArgumentException if a value is infinite
     */
    public static Prepared prepare(double[] series) {
        return new Prepared(Whitened.of(series));
    }

    /**
     * Compares a series with a reference.
     *
     * @param series the values as they are, with NaN in gaps
     * @param reference as many values, at the same times
     * @return the result, whose p-value is NaN if the two share too few values that vary
     * @throws IllegalArgumentException if the lengths differ, or a value is infinite
     */
    public LeadLagResult compare(double[] series, double[] reference) {
        return compare(prepare(series), prepare(reference));
    }

    /**
     * Compares prepared series, with the same result as {@link #compare(double[], double[])}.
     *
     * @param series the series
     * @param reference the reference
     * @return the result
     * @throws IllegalArgumentException if the lengths differ
     */
    public LeadLagResult compare(Prepared series, Prepared reference) {
        int length = series.whitened.length();
        if (length != reference.whitened.length()) {
            throw new IllegalArgumentException(
                    "The series has " + length + " rows, but the reference has " + reference.whitened.length() + ".");
        }
        if (!series.usable() || !reference.usable()) {
            return LeadLagResult.UNDEFINED;
        }
        LeadLagResult result = compare(series, reference, maxLag);
        if (maxLag == 0 && result.strongerOutside().isPresent()) {
            int wider = (int) Math.ceil(ROOM * Math.abs(result.strongerOutside().getAsInt()));
            return compare(series, reference, wider);
        }
        return result;
    }

    private LeadLagResult compare(Prepared series, Prepared reference, int lags) {
        SearchRange range = SearchRange.of(series.whitened.length(), lags, minPeriod, maxPeriod);
        LagScan scan = new LagScan(series.whitened, reference.whitened, range);
        return scan.isDefined() ? new LeadLagResult(scan, confidence) : LeadLagResult.UNDEFINED;
    }
}
