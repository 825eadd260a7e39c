package org.wavelets.core.continuous.patch;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.wavelets.core.continuous.morlet.CoherenceRows;
import org.wavelets.core.continuous.morlet.CoherenceRows.Smoothed;
import org.wavelets.core.continuous.morlet.Morlet;
import org.wavelets.core.continuous.morlet.PaddedCircle;
import org.wavelets.core.continuous.morlet.PaddedCircle.Tier;
import org.wavelets.core.continuous.noise.Surprises;
import org.wavelets.core.continuous.patch.Clearance.Span;

/** The evidence for a link: −log(1 − coherence) of two series' surprises, which is about exponential in noise. */
public final class CoherenceEvidence {
    /** A classic cell rests on three independent values, too few to show a weak link. This smoothing doubles them. */
    private static final double SCALES_SMOOTHED = 2.5;

    /** A Gaussian window counts as an even one of so many deviations. */
    private static final double EVEN_WIDTH = 2 * Math.sqrt(Math.PI);

    /** An end that is further than so many deviations takes nothing from a window. */
    private static final double WINDOW_REACH = 4;

    /** The band that the smoothed wavelet covers, as a share of its frequency, rounded down. */
    private static final double RELATIVE_BAND = 0.55;

    /** Below this period the highest frequency cuts that band, about in proportion. */
    private static final double WHOLE_BAND_PERIOD = 3;

    /** Periods below so many rows times the excess kurtosis hold too few events: any two would look coherent. */
    private static final double ROWS_PER_KURTOSIS = 3;

    /** A perfect coherence counts as this, so that one cell cannot make a region. */
    private static final double HIGHEST_COHERENCE = 0.99;

    private CoherenceEvidence() {}

    /** {@return the evidence in a band of periods} */
    public static EvidenceGrid of(
            Surprises series, Surprises reference, Clearance clearance, double shortest, double longest) {
        EvidenceGrid grid = new EvidenceGrid(NullLaw.COHERENCE);
        int length = clearance.length();
        double floor = ROWS_PER_KURTOSIS * Math.max(series.kurtosis(), reference.kurtosis());
        double sharedLoudness = series.sharedLoudness(reference);
        for (Tier tier : PaddedCircle.tiers(length, EvidenceGrid.periods(shortest, longest, floor, length))) {
            CoherenceRows rows = new CoherenceRows(
                    tier.circle(),
                    series.values(),
                    reference.values(),
                    tier.periods()[0],
                    EvidenceGrid.VOICES,
                    new CoherenceRows.Detail(SCALES_SMOOTHED, EvidenceGrid.FEWEST_SAMPLES));
            for (double period : tier.periods()) {
                add(period, rows.at(period), clearance, sharedLoudness, grid);
            }
        }
        return grid;
    }

    private static void add(
            double period, Smoothed spectra, Clearance clearance, double sharedLoudness, EvidenceGrid grid) {
        int step = spectra.cross().step();
        float[] cells = new float[(clearance.length() - 1) / step + 1];
        Arrays.fill(cells, Float.NaN);
        byte[] directions = new byte[2 * cells.length];
        double real = 0;
        double imaginary = 0;
        double seriesPower = 0;
        double referencePower = 0;
        double window = SCALES_SMOOTHED * Morlet.scale(period);
        double bandShare = Math.min(1, period / WHOLE_BAND_PERIOD);
        double rows = 0;
        for (Span span : clearance.unbroken(period)) {
            Span clear = span.clearAt(period);
            for (int i = (clear.first() + step - 1) / step; i * step <= clear.last(); i++) {
                double share = windowShare((i * step - span.first()) / window, (span.last() - i * step) / window);
                cells[i] = (float) (bandShare * share * evidence(spectra.coherence(i)));
                double toByte = Byte.MAX_VALUE / Math.sqrt(spectra.cross().power(i));
                directions[2 * i] = (byte) (toByte * spectra.cross().real()[i]);
                directions[2 * i + 1] = (byte) (toByte * spectra.cross().imaginary()[i]);
                real += spectra.cross().real()[i];
                imaginary += spectra.cross().imaginary()[i];
                seriesPower += spectra.powers().real()[i];
                referencePower += spectra.powers().imaginary()[i];
            }
            if (clear.last() >= clear.first()) {
                rows += Math.min(
                        span.last() - span.first(), Math.hypot(clear.last() - clear.first(), EVEN_WIDTH * window));
            }
        }
        double band = bandShare * RELATIVE_BAND / period;
        double overall = (real * real + imaginary * imaginary) / (seriesPower * referencePower);
        grid.add(period, step, cells, directions, NullLaw.score(band * rows * evidence(overall) / sharedLoudness, 1));
    }

    /** The share of a window's independent values that is left between ends at so many deviations to each side. */
    private static double windowShare(double before, double after) {
        if (Math.min(before, after) > WINDOW_REACH) {
            return 1;
        }
        double weights = Erf.erf(-before / Math.sqrt(2), after / Math.sqrt(2)) / 2;
        return weights * weights / (Erf.erf(-before, after) / 2);
    }

    private static double evidence(double coherence) {
        return -StrictMath.log(1 - Math.min(HIGHEST_COHERENCE, coherence));
    }
}
