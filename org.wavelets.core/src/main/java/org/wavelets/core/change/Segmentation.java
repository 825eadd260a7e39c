package org.wavelets.core.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.season.Season;

/** The changes of one series, the segments between them, and how the series was read. */
public final class Segmentation {
    private final List<Change> changes;
    private final List<Segment> segments;
    private final double[] levels;
    private final double[] seasons;
    private final int[] outliers;
    private final double power;
    private final boolean rate;
    private final boolean wanders;

    Segmentation(Explanation explanation, Measures measures, RecurringSteps recurring, List<Change> changes) {
        this.changes = List.copyOf(changes);
        int length = explanation.scaled().length;
        List<Segment> stretches = new ArrayList<>();
        int start = 0;
        for (Change change : changes) {
            stretches.add(measures.segment(start, change.index()));
            start = change.index();
        }
        stretches.add(measures.segment(start, length));
        segments = List.copyOf(stretches);
        levels = new double[length];
        Arrays.setAll(levels, measures::level);
        seasons = recurring.among(explanation.seasons().found().stream()
                .mapToDouble(Season::period)
                .toArray());
        outliers = IntStream.range(0, length).filter(explanation::isOutlier).toArray();
        power = explanation.scale().power();
        rate = explanation.scale().bound() > 0;
        wanders = explanation.trend().wanders();
    }

    /** {@return the changes, in order} */
    public List<Change> changes() {
        return changes;
    }

    /** {@return the segments, in order: one more than there are changes} */
    public List<Segment> segments() {
        return segments;
    }

    /** {@return the trend at each index, gaps included, without seasons or noise} */
    public double[] levels() {
        return levels.clone();
    }

    /** {@return the periods in rows of the seasons that were allowed for, from the shortest} */
    public double[] seasons() {
        return seasons.clone();
    }

    /** {@return the indices of the isolated values that were left out} */
    public int[] outliers() {
        return outliers.clone();
    }

    /** {@return 1 if the values were searched as they are, 0.5 if their roots were, and 0 if their logarithms were} */
    public double power() {
        return power;
    }

    /**
     * {@return whether the series was read as a rate that cannot pass 1 or 100} A {@link #power()} of 0 then stands for
     * its log-odds, and 0.5 for the arcsine of its root.
     */
    public boolean isRate() {
        return rate;
    }

    /**
     * {@return whether the series wanders as a random walk does} Its noise is then the move from one row to the next;
     * otherwise it is the distance from the trend. Seasons and outliers are left out of both.
     */
    public boolean wanders() {
        return wanders;
    }
}
