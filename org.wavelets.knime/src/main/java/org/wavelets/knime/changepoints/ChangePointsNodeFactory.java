package org.wavelets.knime.changepoints;

import org.knime.node.DefaultNodeFactory;
import org.wavelets.knime.adapter.AnalysisNode;
import org.wavelets.knime.dialog.Texts;

/** The Change Points node. */
public final class ChangePointsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Says when a series changed, and how: a step in its level, a bend in its trend, a new variance, or a new
            rhythm. Give it the series as it is. It allows for trends, seasons, autocorrelation, outliers, gaps and
            noise that grows with the level.</p>
            <h3>Reading the result</h3>
            <ul>
            <li>A change is marked only if a smooth or wandering trend does not explain the series as well. So a gradual
            turn, or a random walk's usual swings, give no change.</li>
            <li><i>Time</i> is the first row after the change. Its interval holds the true time in about 95% of
            cases.</li>
            <li><i>Before</i> and <i>After</i> are the level, the slope per row, the noise's variance, or for a change
            of spectrum the autocorrelation at one row.</li>
            <li>Up to three stray values in succession are outliers, and no change. A variance that drifts or clusters
            shows as changes along the way.</li>
            </ul>\
            """ + Texts.LOOK_AHEAD;

    public ChangePointsNodeFactory() {
        super(new AnalysisNode(
                        "Change Points",
                        "Finds when the level, slope, variance or spectrum of a series changed.",
                        DESCRIPTION)
                .table("Events", """
                    One row for each change: its <i>Time</i> with an interval, its <i>Kind</i>, the values <i>Before</i>
                    and <i>After</i>, the periods most affected, a <i>Score</i> in standard errors, and a
                    <i>Summary</i>. It is empty if nothing changes.\
                    """)
                .table("Segments", """
                    One row for each stretch between changes: its start, end and rows, and its mean, level, slope,
                    standard deviation and autocorrelation.\
                    """)
                .table("Series", """
                    The input table with <i>segment</i>, a number from 1, and the fitted <i>level</i> appended for each
                    series.\
                    """)
                .plot("The first series with its fitted level, and each change with its interval.")
                .build(
                        ChangePointsParameters.class,
                        "time series",
                        "change point",
                        "structural break",
                        "segmentation",
                        "level shift"));
    }
}
