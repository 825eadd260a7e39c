package org.wavelets.core.continuous.patch;

import java.util.Arrays;
import org.wavelets.core.continuous.morlet.Morlet;
import org.wavelets.core.continuous.morlet.MorletRows;
import org.wavelets.core.continuous.morlet.PaddedCircle;
import org.wavelets.core.continuous.morlet.PaddedCircle.Tier;
import org.wavelets.core.continuous.morlet.Wave;
import org.wavelets.core.continuous.noise.Flattened;
import org.wavelets.core.continuous.patch.Clearance.Span;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;

/**
 * The evidence for a cycle: the power of the flattened series, which is exponential with a mean of 1 in noise. Where
 * the noise is not steady it is divided by the noise's local variance, which a spike or a crisis raises as much as it
 * raises the power, and a cycle far less.
 */
public final class PowerEvidence {
    /** The local variance counts half when the wavelet's rows times the excess kurtosis are this many. */
    private static final double HALF_TRUST = 6;

    /** This share of a cell's own cycle is taken out of the local variance. With all of it, loud noise would pass. */
    private static final double OWN_SHARE = 0.5;

    /** The background may be wrong by about this share however long the series is, since no model is exact. */
    private static final double MODEL_ERROR = 0.07;

    /** The fit follows a period's own power, and so takes up part of its variance, but counts for at most this. */
    private static final double MOST_LEVERAGE = 0.3;

    /** The mean of power over so many scales of time is as steady as one more independent value. */
    private static final double SCALES_PER_VALUE = Math.sqrt(2 * Math.PI);

    /** An end's echo is taken to be so many times as strong as it would be if it fell off exactly as the wavelet. */
    private static final double ECHO = 2;

    private final Flattened series;
    private final Clearance clearance;
    private final PaddedCircle circle;
    private final MorletRows rows;
    private final HalfSpectrum squares;

    private PowerEvidence(Flattened series, Clearance clearance, PaddedCircle circle) {
        this.series = series;
        this.clearance = clearance;
        this.circle = circle;
        rows = new MorletRows(circle, series.values());
        squares = series.kurtosis() > 0 ? circle.spectrum(series.noiseSquares()) : null;
    }

    /** {@return the evidence in a band of periods} */
    public static EvidenceGrid of(Flattened series, Clearance clearance, double shortest, double longest) {
        EvidenceGrid grid = new EvidenceGrid(NullLaw.POWER);
        int length = clearance.length();
        for (Tier tier : PaddedCircle.tiers(length, EvidenceGrid.periods(shortest, longest, 0, length))) {
            PowerEvidence evidence = new PowerEvidence(series, clearance, tier.circle());
            for (double period : tier.periods()) {
                evidence.add(period, grid);
            }
        }
        return grid;
    }

    private void add(double period, EvidenceGrid grid) {
        int step = circle.step(period, EvidenceGrid.FEWEST_SAMPLES);
        double scale = Morlet.scale(period);
        Wave wave = rows.sampled(period, step);
        double[] variance = squares == null ? null : circle.smoothed(squares, scale / Math.sqrt(2), step);
        double weight = SCALES_PER_VALUE * scale * series.kurtosis();
        double trust = weight / (weight + HALF_TRUST);
        // Near a period of 2 the wavelet turns real, and all its noise lies along one axis.
        double offHighest = Math.PI * scale - Morlet.CENTRE;
        double flatness = 1 + StrictMath.exp(-offHighest * offHighest);
        float[] cells = new float[circle.samples(step)];
        Arrays.fill(cells, Float.NaN);
        double sum = 0;
        double expected = 0;
        for (Span span : clearance.unbroken(period)) {
            Span clear = span.clearAt(period);
            double atStart = wave.power(span.first() / step);
            double atEnd = wave.power((span.last() + step - 1) / step % wave.real().length);
            for (int i = (clear.first() + step - 1) / step; i * step <= clear.last(); i++) {
                double echo = atStart * fading((i * step - span.first()) / scale)
                        + atEnd * fading((span.last() - i * step) / scale);
                double own = OWN_SHARE * wave.power(i) / (Math.sqrt(Math.PI) * scale);
                double level = variance == null ? 1 : 1 + trust * Math.max(0, variance[i] - own - 1);
                cells[i] = (float) (Math.max(0, wave.power(i) - ECHO * echo) / (level * flatness));
                sum += cells[i];
                expected += variance == null ? 1 : (1 - trust + trust * variance[i]) / level;
            }
        }
        grid.add(period, step, cells, new byte[0], score(period, sum / expected, expected * step));
    }

    /** The normal score of a period's mean evidence over so many rows. */
    private double score(double period, double mean, double clearRows) {
        double values = Math.hypot(1, clearRows / (SCALES_PER_VALUE * Morlet.scale(period)));
        double leverage = Math.min(MOST_LEVERAGE, values * series.doubt(period));
        double variance = (1 - leverage) / values + MODEL_ERROR * MODEL_ERROR;
        return NullLaw.score(mean * series.discount(period), 1 / variance);
    }

    /** How the power of a break has fallen at so many scales from it. A strong cycle breaks off at each end. */
    private static double fading(double scales) {
        return scales > Morlet.CENTRE ? 0 : StrictMath.exp(-scales * scales);
    }
}
