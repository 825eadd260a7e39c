package org.wavelets.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Plan;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.table.Schema;

/** The settings of a node that runs one analysis on each of the chosen columns. */
public abstract class SeriesParameters extends TableParameters {
    @Layout(Sections.Columns.class)
    @Persist(configKey = "column")
    @Widget(title = "Series columns (none = automatic)", description = """
        The numeric columns to analyse, each by itself. With none chosen, the node takes the likeliest one and
        names it in a warning.\
        """)
    @ChoicesProvider(ColumnChoices.Numbers.class)
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Analysed")
    String[] columns = {};

    @Layout(Sections.Cleaning.class)
    @Persist(configKey = "prepare")
    @Widget(title = "Preparation", description = """
        What is done to each series first.
        <ul>
        <li><b>None</b> (<tt>none</tt>): the values as they are.</li>
        <li><b>Logarithm</b> (<tt>log</tt>): for quantities that grow by percentages, such as GDP.</li>
        <li><b>Difference</b> (<tt>difference</tt>): each value less the one before, which removes a trend.</li>
        <li><b>Log return</b> (<tt>log-return</tt>): the difference of the logarithms, for prices.</li>
        </ul>\
        """)
    @ChoicesProvider(Preparations.class)
    String preparation = InputSettings.DEFAULTS.preparation().id();

    @Layout(Sections.Cleaning.class)
    @Persist(configKey = "gaps")
    @Widget(title = "Gaps", advanced = true, description = """
        What is done about missing, NaN and infinite values inside a series. Those at either end are left out. A
        warning counts the gaps, and their rows' results stay missing.
        <ul>
        <li><b>Automatic</b> (<tt>auto</tt>): the Haar-Fisz Smoother and the Long-Memory Estimator, whose input is
        like noise, skip them. The other nodes interpolate.</li>
        <li><b>Interpolate</b> (<tt>interpolate</tt>): bridges each gap with a straight line.</li>
        <li><b>Skip</b> (<tt>skip</tt>): joins the values on either side.</li>
        <li><b>Fail</b> (<tt>fail</tt>): stops at the first gap.</li>
        </ul>\
        """)
    @ChoicesProvider(GapRules.class)
    String gaps = InputSettings.DEFAULTS.gaps().id();

    /** The analysis with these settings. Throws a SettingException for one that is wrong. */
    protected abstract Analysis analysis();

    @Override
    protected InputSettings input() {
        return super.input()
                .withColumns(ColumnChoices.chosen(columns).toArray(String[]::new))
                .withPreparation(Choice.parse("prepare", preparation, Preparation.values()))
                .withGaps(Choice.parse("gaps", gaps, Gaps.values()));
    }

    @Override
    public final Job job(Schema schema) {
        return new Plan(analysis(), input(), schema);
    }

    @Override
    protected final void check() {
        input();
        analysis();
    }

    static final class Preparations extends Choices {
        Preparations() {
            super(Preparation.values(), preparation -> switch (preparation) {
                case NONE -> "None";
                case LOG -> "Logarithm";
                case DIFFERENCE -> "Difference";
                case LOG_RETURN -> "Log return";
            });
        }
    }

    static final class GapRules extends Choices {
        GapRules() {
            super(Gaps.values(), rule -> switch (rule) {
                case AUTO -> "Automatic";
                case INTERPOLATE -> "Interpolate";
                case SKIP -> "Skip";
                case FAIL -> "Fail";
            });
        }
    }
}
