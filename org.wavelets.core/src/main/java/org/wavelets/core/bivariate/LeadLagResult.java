package org.wavelets.core.bivariate;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.bivariate.lag.DelayFit;
import org.wavelets.core.bivariate.lag.LagScan;
import org.wavelets.core.bivariate.lag.Misfit;

/** What {@link LeadLag} found. A pair that is not linked has no sign, delay or strength. Instances are immutable. */
public final class LeadLagResult {
    static final LeadLagResult UNDEFINED = new LeadLagResult();

    /** A delay of fewer rows is too small to make a leader, however sure it is. */
    private static final double LEAST_LEAD = 0.25;

    private final double pValue;
    private final double[] evidence;
    private final IntToDoubleFunction thresholds;
    private final double minPeriod;
    private final double maxPeriod;
    private final OptionalInt strongerOutside;
    private final int sign;
    private final Estimate delay;
    private final double strength;
    private final Pattern pattern;

    /** Which of the two moves first. */
    public enum Leader {
        /** The delay is negative. */
        SERIES,
        /** The delay is positive. */
        REFERENCE,
        /** There is no link, the delay's interval holds 0, or the delay is less than a quarter of a row. */
        NEITHER
    }

    /** How well one sign and one delay describe the pair. */
    public enum Pattern {
        /** There is no link. */
        NONE,
        /** One delay does, or a response that is spread around it. */
        ONE_DELAY,
        /** The other sign or a separate delay fits nearly as well, or a lag beyond those searched fits better. */
        UNCLEAR,
        /** Each series leads the other. The sign and delay are those of the stronger direction. */
        FEEDBACK,
        /** The sign or delay differs by period, or there is a second delay. The strongest is reported. */
        SEVERAL_DELAYS
    }

    private LeadLagResult() {
        pValue = Double.NaN;
        evidence = new double[0];
        thresholds = lag -> Double.NaN;
        minPeriod = Double.NaN;
        maxPeriod = Double.NaN;
        strongerOutside = OptionalInt.empty();
        sign = 0;
        delay = Estimate.UNDEFINED;
        strength = Double.NaN;
        pattern = Pattern.NONE;
    }

    LeadLagResult(LagScan scan, double confidence) {
        pValue = scan.pValue();
        evidence = scan.evidence();
        thresholds = scan.thresholds(1 - confidence);
        minPeriod = scan.minPeriod();
        maxPeriod = scan.maxPeriod();
        strongerOutside = Misfit.strongerOutside(scan);
        DelayFit fit = pValue <= 1 - confidence ? DelayFit.of(scan, confidence) : null;
        sign = fit == null ? 0 : fit.sign();
        delay = fit == null ? Estimate.UNDEFINED : new Estimate(fit.delay(), fit.lower(), fit.upper());
        strength = fit == null ? Double.NaN : fit.strength();
        pattern = fit == null ? Pattern.NONE : classify(new Misfit(scan, fit), fit);
    }

    private Pattern classify(Misfit misfit, DelayFit fit) {
        if (strongerOutside.isPresent()) {
            return Pattern.UNCLEAR;
        }
        if (misfit.hasFeedback()) {
            return Pattern.FEEDBACK;
        }
        if (misfit.differsByPeriod() || misfit.hasEcho()) {
            return Pattern.SEVERAL_DELAYS;
        }
        return fit.isAmbiguous() ? Pattern.UNCLEAR : Pattern.ONE_DELAY;
    }

    /** {@return whether the p-value is at most one minus the confidence} */
    public boolean linked() {
        return sign != 0;
    }

    /** {@return the chance of such evidence, at any lag and in any band, between unrelated series; NaN if undefined} */
    public double pValue() {
        return pValue;
    }

    /** {@return 1 if the series moves with the reference, −1 if opposite to it, and 0 if they are not linked} */
    public int sign() {
        return sign;
    }

    /** {@return the delay in rows, positive when the series lags the reference} */
    public Estimate delay() {
        return delay;
    }

    /** {@return the correlation, from 0 to 1, of the whitened and aligned series at the periods that carry the link} */
    public double strength() {
        return strength;
    }

    /** {@return which series moves first} */
    public Leader leader() {
        if (!(delay.lower() > 0 || delay.upper() < 0) || Math.abs(delay.value()) < LEAST_LEAD) {
            return Leader.NEITHER;
        }
        return delay.value() > 0 ? Leader.REFERENCE : Leader.SERIES;
    }

    /** {@return how well the sign and delay describe the pair} */
    public Pattern pattern() {
        return pattern;
    }

    /** {@return the largest lag of either sign that was searched; 0 if the result is undefined} */
    public int maxLag() {
        return evidence.length / 2;
    }

    /**
     * Gives the evidence at one lag: the correlation of the whitened series in the band where it is strongest.
     *
     * @param lag from minus to plus {@link #maxLag()}
     * @return the correlation; NaN for a lag that was not searched
     */
    public double correlation(int lag) {
        return evidence.length > 0 && Math.abs((long) lag) <= maxLag() ? evidence[lag + maxLag()] : Double.NaN;
    }

    /**
     * Gives the size of {@link #correlation} that makes a link. It grows slowly with the lag.
     *
     * @param lag the lag
     * @return the size; NaN if the series are too short for any correlation to make a link
     */
    public double threshold(int lag) {
        return thresholds.applyAsDouble(lag);
    }

    /** {@return the shortest period, in rows, of the band that {@link #correlation} is from} */
    public double minPeriod() {
        return minPeriod;
    }

    /** {@return the longest period of that band} */
    public double maxPeriod() {
        return maxPeriod;
    }

    /** {@return a lag beyond those searched with clearly stronger evidence, if one was seen} */
    public OptionalInt strongerOutside() {
        return strongerOutside;
    }
}
