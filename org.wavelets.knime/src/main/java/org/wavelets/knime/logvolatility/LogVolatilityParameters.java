package org.wavelets.knime.logvolatility;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.logvolatility.LogVolatilityAnalysis;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Plan;
import org.wavelets.analysis.table.Schema;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.ColumnChoices;
import org.wavelets.knime.dialog.Condition;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.TableParameters;

@LoadDefaultsForAbsentFields
final class LogVolatilityParameters extends TableParameters {
    private static final LogVolatilitySettings DEFAULTS = LogVolatilitySettings.DEFAULTS;
    private static final String GUESSED = " <b>Automatic</b> finds it by its name.";

    @Layout(Sections.Columns.class)
    @Persist(configKey = "method")
    @Widget(title = "Estimator", description = """
        <ul>
        <li><b>Automatic</b> (<tt>auto</tt>): the first of the others that the table has the prices for.</li>
        <li><b>Garman-Klass</b> (<tt>garman-klass</tt>): from open, high, low and close. It is the least noisy.</li>
        <li><b>Squared return, open to close</b> (<tt>squared-return</tt>): from close to close if there is no
        open.</li>
        <li><b>Squared return, close to close</b> (<tt>close-to-close</tt>): includes the overnight move.</li>
        </ul>\
        """)
    @ChoicesProvider(Methods.class)
    @ValueReference(MethodChoice.class)
    String method = DEFAULTS.method().id();

    @Layout(Sections.Columns.class)
    @Persist(configKey = "open")
    @Widget(title = "Open", description = "The column of each day's first price." + GUESSED)
    @ChoicesProvider(ColumnChoices.NumbersOrGuess.class)
    @Effect(predicate = UsesClosesOnly.class, type = EffectType.HIDE)
    String open = ColumnChoices.AUTOMATIC;

    @Layout(Sections.Columns.class)
    @Persist(configKey = "high")
    @Widget(title = "High", description = "The column of each day's highest price." + GUESSED)
    @ChoicesProvider(ColumnChoices.NumbersOrGuess.class)
    @Effect(predicate = UsesRange.class, type = EffectType.SHOW)
    String high = ColumnChoices.AUTOMATIC;

    @Layout(Sections.Columns.class)
    @Persist(configKey = "low")
    @Widget(title = "Low", description = "The column of each day's lowest price." + GUESSED)
    @ChoicesProvider(ColumnChoices.NumbersOrGuess.class)
    @Effect(predicate = UsesRange.class, type = EffectType.SHOW)
    String low = ColumnChoices.AUTOMATIC;

    @Layout(Sections.Columns.class)
    @Persist(configKey = "close")
    @Widget(title = "Close", description = "The column of each day's last price." + GUESSED)
    @ChoicesProvider(ColumnChoices.NumbersOrGuess.class)
    String close = ColumnChoices.AUTOMATIC;

    @Override
    public Job job(Schema schema) {
        return new Plan(new LogVolatilityAnalysis(settings(), input(), schema), input(), schema);
    }

    @Override
    protected void check() {
        input();
        settings();
    }

    // A column that the dialog hides must not fail the node when it is gone from the table.
    private LogVolatilitySettings settings() {
        Method chosen = Choice.parse("method", method, Method.values());
        boolean range = chosen == Method.AUTO || chosen == Method.GARMAN_KLASS;
        return new LogVolatilitySettings(
                chosen,
                chosen == Method.CLOSE_TO_CLOSE ? "" : ColumnChoices.chosen(open),
                range ? ColumnChoices.chosen(high) : "",
                range ? ColumnChoices.chosen(low) : "",
                ColumnChoices.chosen(close));
    }

    interface MethodChoice extends ParameterReference<String> {}

    static final class UsesRange extends Condition {
        UsesRange() {
            super(MethodChoice.class, Method.AUTO, Method.GARMAN_KLASS);
        }
    }

    static final class UsesClosesOnly extends Condition {
        UsesClosesOnly() {
            super(MethodChoice.class, Method.CLOSE_TO_CLOSE);
        }
    }

    static final class Methods extends Choices {
        Methods() {
            super(Method.values(), method -> switch (method) {
                case AUTO -> "Automatic";
                case GARMAN_KLASS -> "Garman-Klass";
                case SQUARED_RETURN -> "Squared return, open to close";
                case CLOSE_TO_CLOSE -> "Squared return, close to close";
            });
        }
    }
}
