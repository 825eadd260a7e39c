package org.wavelets.core.bivariate.unwrap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;

/**
 * Complex coefficients with the series shifted by a whole lag, so that little phase is left. The shift keeps the
 * curvature of the phase out of the delay, and a pure delay comes out exactly.
 *
 * @param pairs the shifted pairs
 * @param moments their moments
 * @param sign the sign that the link is taken to have
 * @param frequency the mean frequency of their cross-spectrum
 * @param delay the lag less the phase that is left over that frequency
 */
public record Aligned(PairedLevel pairs, Moments moments, int sign, double frequency, double delay) {
    /** Two steps reach the nearest whole lag from any delay that the level can tell apart. */
    private static final int ALIGNMENTS = 2;

    /** An octave's coherence has faded two cycles from the true delay, so a visible link lies within four lobes. */
    private static final int LOBES_ON_EACH_SIDE = 4;

    /**
     * Aligns at the lobe of one sign that is nearest to a delay.
     *
     * @param unshifted the moments of the level as it is
     * @param reach the largest shift
     */
    public static Aligned near(PairedLevel level, Moments unshifted, int sign, double start, int reach) {
        Aligned aligned = null;
        int lag = Integer.MAX_VALUE;
        for (int pass = 0; pass < ALIGNMENTS; pass++) {
            int nearest = (int) Math.max(-reach, Math.min(reach, Math.rint(pass == 0 ? start : aligned.delay)));
            if (nearest == lag) {
                break;
            }
            lag = nearest;
            PairedLevel shifted = level.lagged(lag);
            Moments rest = lag == 0 ? unshifted : shifted.moments();
            double frequency = Octave.meanFrequency(
                    level.level(),
                    shifted.lagged(-1).moments(),
                    rest,
                    shifted.lagged(1).moments());
            aligned = new Aligned(shifted, rest, sign, frequency, lag - rest.phase(sign) / frequency);
        }
        return aligned;
    }

    /**
     * Aligns at the lobe that describes a level, unless that is undecided.
     *
     * @param freedom the level's degrees of freedom
     */
    public static Optional<Aligned> resolve(PairedLevel level, Moments unshifted, Guide guide, double freedom) {
        int reach = level.count() / 2;
        if (guide.kind() == Guide.Kind.UNLINKED || guide.binds() && Math.abs(guide.lag()) > reach) {
            return Optional.empty();
        }
        if (guide.binds()) {
            // Beyond a quarter of a cycle, a lobe of the other sign is nearer.
            return Optional.of(near(level, unshifted, guide.sign(), guide.delay(), reach))
                    .filter(found -> Math.abs(found.delay - guide.delay()) * found.frequency < Math.PI / 2);
        }
        Map<Lobe, Aligned> lobes = new LinkedHashMap<>();
        Aligned centre = near(level, unshifted, 1, -unshifted.phase() / Octave.centre(level.level()), reach);
        for (int half = -LOBES_ON_EACH_SIDE; half <= LOBES_ON_EACH_SIDE; half++) {
            double start = centre.delay + half * Math.PI / centre.frequency;
            if (Math.abs(start) <= reach) {
                near(level, unshifted, half % 2 == 0 ? 1 : -1, start, reach).addTo(lobes, level, freedom);
            }
        }
        if (guide.sign() != 0 && Math.abs(guide.lag()) <= reach) {
            near(level, unshifted, guide.sign(), guide.delay(), reach).addTo(lobes, level, freedom);
        }
        return guide.choose(List.copyOf(lobes.keySet())).map(lobes::get);
    }

    /** Two starts can lead to one lobe, which must not be its own rival. */
    private void addTo(Map<Lobe, Aligned> lobes, PairedLevel level, double freedom) {
        boolean known = lobes.keySet().stream()
                .anyMatch(lobe -> lobe.sign() == sign && Math.abs(lobe.delay() - delay) * frequency < Math.PI);
        if (!known && moments.squaredAmplitude() > 0) {
            double dimensions = 2 * (freedom - 1) * pairs.count() / level.count();
            lobes.put(Lobe.of(sign, delay, moments.coherence(), dimensions), this);
        }
    }
}
