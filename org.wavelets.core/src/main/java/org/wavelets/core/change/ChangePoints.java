package org.wavelets.core.change;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.change.model.Explanations;
import org.wavelets.core.change.model.SeasonPeriods;
import org.wavelets.core.change.place.Demands;

/**
 * Finds when a series changes in level, slope, variance or spectrum. The series, or its root or logarithm, is read as
 *
 * <pre>y(t) = trend(t) + seasons(t) + noise(t) + isolated outliers,</pre>
 *
 * where the trend is flat, straight, smoothly curved or a random walk, and the noise is autoregressive. A step or bend
 * is a shock to the trend, tested at every row by one Kalman smoother (de Jong and Penzer 1998,
 * doi:10.1080/01621459.1998.10473731). It is kept if it lowers the penalised deviance even against the best smooth or
 * wandering trend without it. The forecast errors are then split where their variance or autoregression changes. The
 * combination is our own.
 *
 * <p>Instances are immutable: {@code ChangePoints.defaults().withMinSegment(12).find(values).changes()}.
 */
public final class ChangePoints {
    /** The fewest values that a series must have. */
    public static final int MIN_LENGTH = 10;

    /** The default for the fewest rows between two changes. */
    public static final int DEFAULT_MIN_SEGMENT = 4;

    private static final ChangePoints DEFAULTS = new ChangePoints(
            EnumSet.allOf(ChangeKind.class), 1, DEFAULT_MIN_SEGMENT, new SeasonPeriods(new double[0], false));

    private final Set<ChangeKind> kinds;
    private final double sensitivity;
    private final int minSegment;
    private final SeasonPeriods seasons;

    private ChangePoints(Set<ChangeKind> kinds, double sensitivity, int minSegment, SeasonPeriods seasons) {
        this.kinds = kinds;
        this.sensitivity = sensitivity;
        this.minSegment = minSegment;
        this.seasons = seasons;
    }

    /** {@return a search for all kinds, which marks a change in at most about 5% of series that have none} */
    public static ChangePoints defaults() {
        return DEFAULTS;
    }

    /**
     * {@return a search that reports only these kinds} The others are still allowed for, so that a step does not pass
     * for a burst of variance.
     *
     * @param wanted at least one kind
     */
    public ChangePoints withKinds(Collection<ChangeKind> wanted) {
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException("At least one kind of change is needed.");
        }
        return new ChangePoints(EnumSet.copyOf(wanted), sensitivity, minSegment, seasons);
    }

    /**
     * {@return a search whose penalties are divided by a factor}
     *
     * @param factor positive; above 1 finds more changes, and more false ones
     */
    public ChangePoints withSensitivity(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("The sensitivity must be positive and finite, but is " + factor + ".");
        }
        return new ChangePoints(kinds, factor, minSegment, seasons);
    }

    /**
     * {@return a search that keeps changes so far from each other and from the ends} Changes of variance and spectrum
     * need 10 rows in any case.
     *
     * @param rows 2 or more
     */
    public ChangePoints withMinSegment(int rows) {
        if (rows < 2) {
            throw new IllegalArgumentException("A segment needs at least 2 rows, but the minimum is " + rows + ".");
        }
        return new ChangePoints(kinds, sensitivity, rows, seasons);
    }

    /**
     * {@return a search that looks for any season, and needs less evidence for these}
     *
     * @param periods in rows, such as 12 for months
     */
    public ChangePoints withLikelySeasons(double... periods) {
        return new ChangePoints(kinds, sensitivity, minSegment, new SeasonPeriods(periods.clone(), false));
    }

    /**
     * {@return a search that allows for exactly these seasons}
     *
     * @param periods in rows, each from 2 to half the series' length; none for a series without seasons
     */
    public ChangePoints withSeasons(double... periods) {
        return new ChangePoints(kinds, sensitivity, minSegment, new SeasonPeriods(periods.clone(), true));
    }

    /**
     * {@return the changes of a series} The time taken is nearly linear in its length.
     *
     * @param values evenly spaced, with NaN in gaps; not changed
     * @throws IllegalArgumentException if a value is infinite, or there are fewer than {@value #MIN_LENGTH}
     */
    public Segmentation find(double[] values) {
        return find(values, share -> {});
    }

    /**
     * {@return the same as {@link #find(double[])}}
     *
     * @param values evenly spaced, with NaN in gaps; not changed
     * @param progress is told the share of the work that is done, a few times
     */
    public Segmentation find(double[] values, DoubleConsumer progress) {
        int count = 0;
        boolean positive = false;
        for (double value : values) {
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException("The series has an infinite value.");
            }
            count += Double.isNaN(value) ? 0 : 1;
            positive |= value > 0;
        }
        if (count < MIN_LENGTH) {
            throw new IllegalArgumentException(
                    "Change points need at least " + MIN_LENGTH + " values, but there are " + count + ".");
        }
        int shortest = Math.min(minSegment, values.length);
        // Costs that are booked below zero have roots and logarithms once their sign is turned.
        double[] sizes =
                positive ? values : Arrays.stream(values).map(Math::abs).toArray();
        Explanation explanation = Explanations.best(sizes, seasons, new Demands(1 / sensitivity, shortest), progress);
        Measures measures = new Measures(sizes, positive ? 1 : -1, explanation);
        RecurringSteps recurring = RecurringSteps.of(explanation, seasons, shortest);
        return new Segmentation(
                explanation, measures, recurring, ChangeList.of(explanation, measures, recurring, kinds, shortest));
    }
}
