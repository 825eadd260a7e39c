package org.wavelets.knime.dialog;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.table.Schema.Kind;
import org.wavelets.analysis.time.DateOrder;

/** The settings of a node that analyses a table: how its rows fall into groups, and their order in time. */
public abstract class TableParameters extends AnalysisParameters {
    @Layout(Sections.Rows.class)
    @Persist(configKey = "time")
    @Widget(title = "Time column", description = """
        Puts the rows in order, and gives the plot its time axis. It may hold numbers, dates, dates with times, or
        text such as <tt>2024-03-31</tt> and <tt>1960-Q1</tt>. A time may not repeat within a group, and uneven
        spacing gives a warning. Without a time column, the order of the rows is their order in time. The output
        keeps the input's order either way.\
        """)
    @ChoicesProvider(ColumnChoices.Times.class)
    @ValueReference(Time.class)
    String time = ColumnChoices.NONE;

    @Layout(Sections.Rows.class)
    @Persist(configKey = "date-order")
    @Widget(title = "Date order", advanced = true, description = """
        How to read text such as 01/02/2024. <b>Automatic</b> (<tt>auto</tt>) decides from the whole column, and
        asks for <b>Day first</b> (<tt>day-first</tt>) or <b>Month first</b> (<tt>month-first</tt>) if both
        readings fit.\
        """)
    @ChoicesProvider(DateOrders.class)
    @Effect(predicate = TimeMayBeText.class, type = EffectType.SHOW)
    String dateOrder = DateOrder.AUTO.id();

    @Layout(Sections.Rows.class)
    @Persist(configKey = "group")
    @Widget(title = "Group columns", description = """
        Rows with the same values in these columns are analysed as one series, such as one for each country or
        sensor. Groups may be interleaved and may differ in length. A group that cannot be analysed gets missing
        results and a warning, and the others still run.\
        """)
    @ChoicesProvider(ColumnChoices.All.class)
    String[] groups = {};

    /** Which rows make a series, for a node that chooses its columns in its own way. */
    protected InputSettings input() {
        return new InputSettings(
                List.of(),
                "",
                ColumnChoices.chosen(groups),
                ColumnChoices.chosen(time),
                Choice.parse("date-order", dateOrder, DateOrder.values()),
                Preparation.NONE,
                Gaps.AUTO);
    }

    interface Time extends ParameterReference<String> {}

    static final class TimeMayBeText implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getString(Time.class)
                    .isEqualTo(ColumnChoices.NONE)
                    .negate()
                    .and(form.getConstant(input -> ColumnChoices.namesOf(input, Kind.TEXT::equals)
                            .findAny()
                            .isPresent()));
        }
    }

    static final class DateOrders extends Choices {
        DateOrders() {
            super(DateOrder.values(), DateOrder::id, order -> switch (order) {
                case AUTO -> "Automatic";
                case DAY_FIRST -> "Day first (31/01/2024)";
                case MONTH_FIRST -> "Month first (01/31/2024)";
            });
        }
    }
}
