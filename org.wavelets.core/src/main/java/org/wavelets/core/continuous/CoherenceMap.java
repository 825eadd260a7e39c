package org.wavelets.core.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.continuous.morlet.CoherenceRows;
import org.wavelets.core.continuous.morlet.CoherenceRows.Detail;
import org.wavelets.core.continuous.morlet.CoherenceRows.Smoothed;
import org.wavelets.core.continuous.morlet.PaddedCircle;
import org.wavelets.core.continuous.morlet.PaddedCircle.Tier;
import org.wavelets.core.continuous.morlet.RowMeans;
import org.wavelets.core.continuous.morlet.Wave;
import org.wavelets.core.continuous.noise.Centred;
import org.wavelets.core.continuous.noise.Surprises;
import org.wavelets.core.continuous.patch.Clearance;
import org.wavelets.core.continuous.patch.CoherenceEvidence;
import org.wavelets.core.continuous.patch.EvidenceGrid;
import org.wavelets.core.continuous.patch.RegionSearch;
import org.wavelets.core.continuous.patch.RegionSearch.Found;
import org.wavelets.core.transform.FilledGaps;

/**
 * The squared coherence of two series by time and period: |S(W V* / s)|² / (S(|W|²/s) S(|V|²/s)), where W and V are the
 * {@link Scalogram}'s coefficients of the series and the reference, and S smooths by a Gaussian of deviation s in time
 * and over 0.6 octave (Grinsted, Moore and Jevrejeva 2004, doi:10.5194/npg-11-561-2004). Instances are immutable.
 *
 * <pre>{@code
 * CoherenceMap map = CoherenceMap.of(series, reference, Detrending.AUTO);
 * for (Patch patch : map.test(new Periods(2, 128, 12), 0.95).patches()) {
 *     map.link(patch, 0.95).ifPresent(link -> System.out.println(link.sign() + " " + link.delay()));
 * }
 * }</pre>
 */
public final class CoherenceMap {
    /** One cell of an unrelated pair in twenty has a coherence above this. */
    public static final double POINTWISE_LEVEL = 0.73;

    /** In a band of less than an octave, a delay of one more half cycle fits about as well. */
    private static final double NARROWEST_RATIO = 2;

    /** A shorter delay costs a link too little coherence to be worth a second search. */
    private static final int SHORTEST_ALIGNED = 2;

    /** Below a period of so many delays, a link of moderate strength has faded from the map. */
    private static final double FADING_DELAYS = 3;

    private final Centred series;
    private final Centred reference;
    private final double[] filledSeries;
    private final double[] filledReference;
    private final Detrending detrending;

    /**
     * One cell of the map.
     *
     * @param coherence the squared coherence
     * @param phase as {@link Slice#smoothedPhase}
     */
    public record Reading(double coherence, double phase) {}

    private CoherenceMap(Centred series, Centred reference, Detrending detrending) {
        this.series = series;
        this.reference = reference;
        this.detrending = detrending;
        filledSeries = FilledGaps.of(series.observed());
        filledReference = FilledGaps.of(reference.observed());
    }

    /**
     * Prepares a pair. A gap in either is a gap in both.
     *
     * @param series at least {@value Significance#FEWEST_VALUES} rows, with NaN in gaps
     * @param reference as many, at the same times
     * @param detrending what is taken from each first
     * @return their map
     * @throws IllegalArgumentException if the lengths differ or are too short, or a value is infinite
     */
    public static CoherenceMap of(double[] series, double[] reference, Detrending detrending) {
        if (series.length != reference.length) {
            throw new IllegalArgumentException(
                    "The series has " + series.length + " rows, but the reference has " + reference.length + ".");
        }
        return new CoherenceMap(
                detrending.apply(withGapsOf(series, reference)),
                detrending.apply(withGapsOf(reference, series)),
                detrending);
    }

    private static double[] withGapsOf(double[] values, double[] other) {
        double[] shared = new double[values.length];
        Arrays.setAll(shared, row -> Double.isNaN(other[row]) ? Double.NaN : values[row]);
        return shared;
    }

    /** {@return whether a line was taken from either series} */
    public boolean isDetrended() {
        return detrending.removedLine(series) || detrending.removedLine(reference);
    }

    /**
     * Computes the picture.
     *
     * @param periods the periods
     * @param everyRow whether no row may be interpolated, which takes several times as long
     * @param action takes each period's coherence, from the shortest period on
     */
    public void forEach(Periods periods, boolean everyRow, Consumer<Slice> action) {
        int length = filledSeries.length;
        Detail detail = new Detail(1, everyRow ? length : Slice.FEWEST_SAMPLES);
        for (Tier tier : PaddedCircle.tiers(length, periods.toArray())) {
            CoherenceRows rows = new CoherenceRows(
                    tier.circle(), filledSeries, filledReference, periods.shortest(), periods.voices(), detail);
            RowMeans means = new RowMeans(tier.circle(), series.observed());
            for (double period : tier.periods()) {
                action.accept(slice(period, rows, tier.circle(), means));
            }
        }
    }

    private static Slice slice(double period, CoherenceRows rows, PaddedCircle circle, RowMeans means) {
        Smoothed spectra = rows.at(period);
        Wave cross = spectra.cross();
        int step = cross.step();
        int inside = circle.samples(step);
        double[] coherence = new double[cross.real().length];
        for (int i = 0; i < coherence.length; i++) {
            // In the padding the ratio is one of rounding errors, so each end's value is carried on.
            double value = spectra.coherence(i < inside ? i : 2 * i < inside + coherence.length ? inside - 1 : 0);
            coherence[i] = Double.isNaN(value) ? 0 : value;
        }
        double phase = StrictMath.atan2(means.of(cross.imaginary(), step), means.of(cross.real(), step));
        double mean = Math.max(0, Math.min(1, means.of(coherence, step)));
        return new Slice(
                period, circle.length(), coherence, cross, new Slice.Means(mean, phase), () -> rows.rawPhases(period));
    }

    /**
     * Looks for links. The test is made on what is new in each row, so that neither trends and autocorrelation nor a
     * shared spike or crisis make a patch. Two series with a steady cycle of one period are coherent there. A delay
     * lowers the coherence, so a pair for which {@link LeadLag} finds one is also searched after it is aligned.
     *
     * @param periods the band
     * @param confidence the chance that an unrelated pair has no patch, between 0 and 1
     * @return what is significant
     */
    public Significance test(Periods periods, double confidence) {
        Clearance clearance = new Clearance(series.observed());
        RegionSearch search = Significance.search(periods, confidence);
        Surprises own = Surprises.of(series);
        Surprises others = Surprises.of(reference);
        EvidenceGrid grid = CoherenceEvidence.of(own, others, clearance, periods.shortest(), periods.longest());
        List<Found> found = search.in(grid);
        LeadLagResult overall = LeadLag.DEFAULT
                .withConfidence(1 - RegionSearch.ALIGNED_SHARE * search.level())
                .compare(series.observed(), reference.observed());
        int delay = overall.linked() ? (int) Math.round(overall.delay().value()) : 0;
        if (Math.abs(delay) >= SHORTEST_ALIGNED) {
            EvidenceGrid aligned =
                    CoherenceEvidence.of(own, others.delayed(delay), clearance, periods.shortest(), periods.longest());
            found = search.withAligned(found, aligned, delay, overall.pValue());
        }
        return new Significance(grid, found, clearance, periods);
    }

    /**
     * Measures a patch.
     *
     * @param patch a patch of this pair
     * @return the cell at its peak
     */
    public Reading atPeak(Patch patch) {
        double period = patch.peakPeriod();
        int from = (int) Math.max(0, patch.peakRow() - Scalogram.NEIGHBOURHOOD * period);
        int to = (int) Math.min(filledSeries.length, patch.peakRow() + Scalogram.NEIGHBOURHOOD * period);
        Smoothed spectra = new CoherenceRows(
                        new PaddedCircle(to - from, period),
                        Arrays.copyOfRange(filledSeries, from, to),
                        Arrays.copyOfRange(filledReference, from, to),
                        period,
                        1,
                        new Detail(1, to - from))
                .at(period);
        int peak = patch.peakRow() - from;
        return new Reading(spectra.coherence(peak), spectra.cross().phase(peak));
    }

    /**
     * Finds a patch's sign and delay, by {@link LeadLag} on its rows and periods. Shorter periods count too, if
     * they show a delay that is long enough to have hidden them from the map.
     *
     * @param patch a patch of this pair
     * @param confidence the coverage of the delay's interval
     * @return the link; empty if the patch is too narrow or too short to tell one sign and delay from another
     */
    public Optional<LeadLagResult> link(Patch patch, double confidence) {
        LeadLag.Prepared own = LeadLag.prepare(Arrays.copyOfRange(series.observed(), patch.start(), patch.end() + 1));
        LeadLag.Prepared others =
                LeadLag.prepare(Arrays.copyOfRange(reference.observed(), patch.start(), patch.end() + 1));
        LeadLag method = LeadLag.DEFAULT.withConfidence(confidence);
        Optional<LeadLagResult> wide = clear(method, own, others, 2, patch.maxPeriod())
                .filter(link -> FADING_DELAYS * Math.abs(link.delay().value()) >= patch.minPeriod());
        return wide.isPresent() && wide.get().pattern() == LeadLagResult.Pattern.ONE_DELAY
                ? wide
                : clear(method, own, others, Math.max(2, patch.minPeriod()), patch.maxPeriod());
    }

    private static Optional<LeadLagResult> clear(
            LeadLag method, LeadLag.Prepared own, LeadLag.Prepared others, double shortest, double longest) {
        return longest < NARROWEST_RATIO * shortest
                ? Optional.empty()
                : Optional.of(method.withPeriods(shortest, longest).compare(own, others))
                        .filter(link -> link.linked() && link.pattern() != LeadLagResult.Pattern.UNCLEAR);
    }
}
