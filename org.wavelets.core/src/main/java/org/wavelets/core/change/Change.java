package org.wavelets.core.change;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.wavelets.core.change.place.Place;

/** One moment at which a series changes. Indices count from 0. */
public final class Change {
    private final Place place;
    private final EnumSet<ChangeKind> kinds;
    private final double before;
    private final double after;
    private final double score;
    private final AffectedPeriods periods;

    Change(Place place, EnumSet<ChangeKind> kinds, double before, double after, double score, AffectedPeriods periods) {
        this.place = place;
        this.kinds = kinds;
        this.before = before;
        this.after = after;
        this.score = score;
        this.periods = periods;
    }

    /** {@return the index of the first value after the change} */
    public int index() {
        return place.row();
    }

    /** {@return the lower end of the index's 95% confidence interval} */
    public int earliest() {
        return place.earliest();
    }

    /** {@return the upper end of the index's 95% confidence interval} */
    public int latest() {
        return place.latest();
    }

    /** {@return the kind that names the change} */
    public ChangeKind kind() {
        return kinds.iterator().next();
    }

    /** {@return that kind, and any other that changes at the same time} */
    public Set<ChangeKind> kinds() {
        return Collections.unmodifiableSet(kinds);
    }

    /** {@return the measure of its {@link ChangeKind kind} before the change} */
    public double before() {
        return before;
    }

    /** {@return the same measure after the change} */
    public double after() {
        return after;
    }

    /** {@return the root of the likelihood ratio statistic: about the size of the change in standard errors} */
    public double score() {
        return score;
    }

    /** {@return the periods most affected by a change of variance or spectrum; nothing for the other kinds} */
    public Optional<AffectedPeriods> periods() {
        return Optional.ofNullable(periods);
    }

    @Override
    public String toString() {
        return kinds + " at " + index() + " (" + earliest() + " to " + latest() + "): " + before + " to " + after;
    }
}
