package org.wavelets.analysis.node.leadlag;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.season.Season;

/** What comparing with a reference and comparing all pairs have in common. */
abstract class LinkAnalysis {
    /** The Fourier transforms of a pair and its two prepared series, or the copies that preparing one takes. */
    static final int BYTES_PER_ROW = 96;

    /** What a season with this share of the variance leaves is the error of its own fit. */
    private static final double ALL_SEASON = 0.999999;

    final LeadLagSettings settings;

    LinkAnalysis(LeadLagSettings settings) {
        this.settings = settings;
    }

    public List<TableLayout> tables() {
        return LinkTables.LAYOUTS;
    }

    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) BYTES_PER_ROW * length;
    }

    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    /** The estimator would remove seasons too, but the input knows the calendar, and reports what it removed. */
    public Seasonality defaultSeasons() {
        return Seasonality.REMOVE;
    }

    /** Why a series can be compared with nothing, to follow its name in a message. */
    static Optional<String> fault(Series series, LeadLag.Prepared prepared) {
        double seasonal =
                series.timeline().seasons().stream().mapToDouble(Season::share).sum();
        if (prepared.usable() && seasonal < ALL_SEASON) {
            return Optional.empty();
        }
        long count = Arrays.stream(series.observed()).filter(Double::isFinite).count();
        return Optional.of(
                count < LeadLag.FEWEST_VALUES
                        ? Messages.format(
                                "has %s to compare, and at least %d are needed.",
                                Messages.count(count, "value"), LeadLag.FEWEST_VALUES)
                        : "is constant, or nothing but a trend and a season, so it has no movements to compare.");
    }
}
