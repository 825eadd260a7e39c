package org.wavelets.analysis.node.leadlag;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.core.bivariate.LeadLag;

/**
 * The settings of Lead and Lag.
 *
 * @param maxLag the largest lead or lag in rows, or 0 for automatic
 * @param minPeriod the shortest period in rows
 * @param maxPeriod the longest period, which may be infinite
 * @param confidence the intervals' coverage, and one minus the test's level
 */
record LeadLagSettings(int maxLag, double minPeriod, double maxPeriod, double confidence) {
    LeadLagSettings {
        if (maxPeriod <= minPeriod) {
            throw new SettingException(
                    "max-period",
                    Messages.format(
                            "The longest period (%s) must be above the shortest (%s).",
                            Messages.number(maxPeriod), Messages.number(minPeriod)));
        }
    }

    LeadLag estimator() {
        return LeadLag.DEFAULT
                .withMaxLag(maxLag)
                .withPeriods(minPeriod, maxPeriod)
                .withConfidence(confidence);
    }

    boolean hasBand() {
        return minPeriod > 2 || Double.isFinite(maxPeriod);
    }
}
