package org.wavelets.analysis.node.scalogram;

import java.util.List;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;

/** The Scalogram: the cycles of each series, over all time and in patches. */
public final class ScalogramAnalysis implements Analysis.OfSeries {
    /** The test's grid, the padded transforms with their plans, and the appended columns. */
    private static final int BYTES_PER_ROW = 400;

    private final ScalogramSettings settings;

    public ScalogramAnalysis(ScalogramSettings settings) {
        this.settings = settings;
    }

    @Override
    public List<TableLayout> tables() {
        return CycleReport.LAYOUTS;
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) BYTES_PER_ROW * length + settings.map().cellBytes(length, wanted);
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public void analyse(Series series, Output output) {
        new CycleReport(series, settings, output).write();
    }
}
