package org.wavelets.core.bivariate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;

/**
 * A series and its reference as they were observed: with gaps, seasons, and a link of any sign and delay. Given one,
 * {@link HilbertCoherence} and {@link WaveletCorrelation} do three things that they do not for two plain arrays.
 *
 * <ul>
 *   <li>NaN is a gap, which counts as no evidence.
 *   <li>Where both have a season, a level is significant only if it is so without the seasons too.
 *   <li>{@link LeadLag} tells each level which of its look-alike signs and delays is the real one.
 * </ul>
 *
 * <p>The link and the seasons are found once, when they are first needed. Any number of threads may share an instance.
 */
public final class ObservedPair {
    /** A causal result is guided by the longest past whose length is a power of two, from this one on. */
    private static final int SHORTEST_GUIDING_PAST = 64;

    private final double[] series;
    private final double[] reference;
    private final LeadLag finder;
    private final Map<Integer, LeadLagResult> links = new HashMap<>();
    private List<SeasonalAdjustment> adjustments;

    private ObservedPair(double[] series, double[] reference, LeadLag finder) {
        this.series = series;
        this.reference = reference;
        this.finder = finder;
    }

    /**
     * Pairs two series. The arrays are not copied, and must not change while the pair is in use.
     *
     * @param series the series Y, with NaN in its gaps
     * @param reference the reference X, at the same times
     * @param finder finds the link over all periods
     * @return the pair
     * @throws IllegalArgumentException if the lengths differ or are 0
     */
    public static ObservedPair of(double[] series, double[] reference, LeadLag finder) {
        PairSource.checkLengths(series, reference);
        return new ObservedPair(series, reference, Objects.requireNonNull(finder, "finder"));
    }

    /** {@return the link over all periods} */
    public LeadLagResult link() {
        return linkOfFirst(series.length);
    }

    /** {@return the periods in rows of the series' seasons, if the reference has seasons too; else none} */
    public double[] sharedSeasons() {
        return adjustments().stream()
                .limit(1)
                .flatMap(adjustment -> adjustment.seasons().stream())
                .mapToDouble(Season::period)
                .toArray();
    }

    /** The two series, with the delay at which their gaps are matched. A causal estimate cannot know it. */
    PairSource source(boolean causal) {
        return PairSource.withGaps(series, reference, causal ? () -> 0 : () -> guide().lag());
    }

    /** The two series without their seasons, if both have some. */
    Optional<PairSource> withoutSeasons() {
        return Optional.of(adjustments())
                .filter(both -> !both.isEmpty())
                .map(both ->
                        PairSource.withGaps(both.get(0).adjusted(), both.get(1).adjusted(), () -> guide().lag()));
    }

    Guide guide() {
        return guideOf(link());
    }

    /** The guide of a causal result at a row. */
    Guide guideBefore(int row) {
        return row < SHORTEST_GUIDING_PAST ? Guide.ABSENT : guideOf(linkOfFirst(Integer.highestOneBit(row)));
    }

    private synchronized LeadLagResult linkOfFirst(int rows) {
        return links.computeIfAbsent(rows, count -> finder.compare(first(series, count), first(reference, count)));
    }

    private synchronized List<SeasonalAdjustment> adjustments() {
        if (adjustments == null) {
            SeasonalAdjustment own = SeasonalAdjustment.find(series);
            SeasonalAdjustment other = own.seasons().isEmpty() ? own : SeasonalAdjustment.find(reference);
            adjustments = other.seasons().isEmpty() ? List.of() : List.of(own, other);
        }
        return adjustments;
    }

    private static double[] first(double[] values, int count) {
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    private static Guide guideOf(LeadLagResult link) {
        double delay = link.delay().value();
        int direction = link.leader() == LeadLagResult.Leader.NEITHER ? 0 : (int) Math.signum(delay);
        return switch (link.pattern()) {
            case NONE -> new Guide(Guide.Kind.UNLINKED, 0, 0, 0);
            case ONE_DELAY -> new Guide(Guide.Kind.BINDING, link.sign(), delay, direction);
            case UNCLEAR -> new Guide(Guide.Kind.OPEN, 0, delay, direction);
            case FEEDBACK, SEVERAL_DELAYS -> new Guide(Guide.Kind.OPEN, link.sign(), delay, 0);
        };
    }
}
