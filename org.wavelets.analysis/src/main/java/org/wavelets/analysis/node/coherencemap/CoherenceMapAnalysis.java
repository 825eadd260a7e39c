package org.wavelets.analysis.node.coherencemap;

import java.util.List;
import org.wavelets.analysis.node.map.MapSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Seasonality;
import org.wavelets.analysis.series.Series;

/** The Coherence Map: the links of each series to a reference, over all time and in patches. */
public final class CoherenceMapAnalysis implements Analysis.OfPair {
    /** The test's grids before and after alignment, and the padded transforms with their plans. */
    private static final int BYTES_PER_ROW = 700;

    /** The smoothed products of the periods that are averaged. */
    private static final int BYTES_PER_ROW_AND_VOICE = 24;

    private final MapSettings settings;

    public CoherenceMapAnalysis(MapSettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        return LinkReport.LAYOUTS;
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) (BYTES_PER_ROW + BYTES_PER_ROW_AND_VOICE * settings.voices()) * length
                + settings.cellBytes(length, wanted);
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    /** A shared cycle is often what the user came to see, so it stays. But any two of one period are coherent. */
    @Override
    public Seasonality defaultSeasons() {
        return Seasonality.WARN;
    }

    @Override
    public void analyse(Series series, Series reference, Output output) {
        new LinkReport(series, reference, settings, output).write();
    }
}
