package org.wavelets.analysis.node.pair;

import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;

/**
 * What a plot says about one level.
 *
 * @param level the level
 * @param strength the coherence or the correlation
 * @param threshold the strength that chance reaches, or NaN if there is no such figure
 * @param pValue the chance of as strong a link between independent series
 * @param sign 1 if the series moves with the reference, -1 if opposite to it, and 0 if sign and delay are not known
 * @param delay the delay in rows, positive when the series lags; it has no meaning where the sign is 0
 */
public record Link(int level, Estimate strength, double threshold, double pValue, int sign, Estimate delay) {
    /** An exact zero delay comes out as rounding error, with an interval to match. */
    private static final double ROUNDING_ROWS = 1e-6;

    public Link {
        if (Math.abs(delay.value()) < ROUNDING_ROWS) {
            delay = new Estimate(0, Math.min(0, delay.lower()), Math.max(0, delay.upper()));
        }
    }

    /** 1 if a delay's interval says that the series lags, -1 if that it leads, and else 0. */
    static int direction(double lower, double upper) {
        if (lower > 0) {
            return 1;
        }
        return upper < 0 ? -1 : 0;
    }

    int direction() {
        return sign == 0 ? 0 : direction(delay.lower(), delay.upper());
    }

    /** Forgets a delay that names a leader where all periods together name none. */
    Link within(LeadLagResult whole) {
        return direction() != 0 && namesNoLeader(whole) ? new Link(level, strength, threshold, pValue, 0, delay) : this;
    }

    /** Whether the link over all periods has no leader, and leaves no room for levels that differ. */
    static boolean namesNoLeader(LeadLagResult whole) {
        boolean differs = whole.pattern() == LeadLagResult.Pattern.FEEDBACK
                || whole.pattern() == LeadLagResult.Pattern.SEVERAL_DELAYS;
        return !differs && whole.leader() == LeadLagResult.Leader.NEITHER;
    }
}
