package org.wavelets.core.bivariate.unwrap;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What all periods together say about a pair's link.
 *
 * @param kind how far that binds a level
 * @param sign the link's sign, or 0 if none is known
 * @param delay its delay in rows, or 0 if none is known
 * @param direction 1 if no level may say that the series leads, -1 if none may say that it lags, and else 0
 */
public record Guide(Kind kind, int sign, double delay, int direction) {
    /** Leaves each level to itself. */
    public static final Guide ABSENT = new Guide(Kind.OPEN, 0, 0, 0);

    /** How far the whole link binds a level. */
    public enum Kind {
        /** The pair is not linked, so no level has a delay. */
        UNLINKED,
        /** One sign and delay describe the pair, and a level takes the lobe that lies there. */
        BINDING,
        /** They do not, so a level needs its own data to rule out all lobes but one. */
        OPEN
    }

    /** The whole lag nearest to the delay. */
    public int lag() {
        return (int) Math.rint(delay);
    }

    /** Whether a level should look for its link at this sign and delay. */
    public boolean binds() {
        return kind == Kind.BINDING;
    }

    /** Whether all delays of an interval lie on the side that the whole link excludes. */
    public boolean contradicts(double lower, double upper) {
        return direction > 0 ? upper < 0 : direction < 0 && lower > 0;
    }

    /** The lobe that describes a level, unless that is undecided. */
    public Optional<Lobe> choose(List<Lobe> lobes) {
        List<Lobe> plausible = Lobe.plausible(lobes);
        if (kind == Kind.UNLINKED || plausible.isEmpty()) {
            return Optional.empty();
        }
        Lobe nearest = Collections.min(lobes, Comparator.comparingDouble(lobe -> Math.abs(lobe.delay() - delay)));
        Lobe best = plausible.get(0);
        if (binds()) {
            return Optional.of(nearest).filter(lobe -> lobe.sign() == sign && plausible.contains(lobe));
        }
        // Two lines of evidence that agree need not each be decisive.
        boolean confirmed = best.equals(nearest) && best.sign() == sign;
        return Optional.of(best).filter(lobe -> confirmed || plausible.size() == 1);
    }
}
