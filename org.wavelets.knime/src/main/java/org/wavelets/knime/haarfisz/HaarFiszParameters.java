package org.wavelets.knime.haarfisz;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.haarfisz.HaarFiszAnalysis;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Boundaries;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.Condition;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SmoothingParameters;

@LoadDefaultsForAbsentFields
final class HaarFiszParameters extends SmoothingParameters {
    private static final HaarFiszSettings DEFAULTS = HaarFiszSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "mode")
    @Widget(title = "Result", description = """
        <ul>
        <li><b>Smooth</b> (<tt>smooth</tt>): the local mean, which is never negative.</li>
        <li><b>Haar-Fisz transform</b> (<tt>transform</tt>): the series with its noise made even.</li>
        <li><b>Inverse transform</b> (<tt>inverse</tt>): a transform, smoothed or not, back in the original
        units.</li>
        </ul>\
        """)
    @ChoicesProvider(Modes.class)
    @ValueReference(Mode.class)
    String mode = DEFAULTS.mode().id();

    @Layout(Sections.Cleaning.class)
    @Persist(configKey = "square")
    @Widget(
            title = "Square the values first",
            description = "Squares each series after its preparation. On returns or residuals, the smooth is then their"
                    + " changing variance.")
    @Effect(predicate = Inverts.class, type = EffectType.HIDE)
    boolean square = DEFAULTS.square();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    @Effect(predicate = SmoothsAcrossEnds.class, type = EffectType.SHOW)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "splits")
    @Widget(
            title = "Splits (0 = all)",
            advanced = true,
            description = "Halves the series only this many times, which gives the truncated transform. 0 goes down to"
                    + " single values.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    @Effect(predicate = Transforms.class, type = EffectType.SHOW)
    int splits = DEFAULTS.splits();

    @Override
    protected Analysis analysis() {
        HaarFiszSettings.Mode chosen = Choice.parse("mode", mode, HaarFiszSettings.Mode.values());
        // For the inverse the check box is hidden, so the user could not clear it.
        boolean squares = square && chosen != HaarFiszSettings.Mode.INVERSE;
        return new HaarFiszAnalysis(
                new HaarFiszSettings(chosen, squares, smoothing(), Boundaries.parse(boundary), splits));
    }

    static final class Transforms extends Condition {
        Transforms() {
            super(Mode.class, HaarFiszSettings.Mode.TRANSFORM);
        }
    }

    static final class Inverts extends Condition {
        Inverts() {
            super(Mode.class, HaarFiszSettings.Mode.INVERSE);
        }
    }

    static final class Modes extends Choices {
        Modes() {
            super(HaarFiszSettings.Mode.values(), mode -> switch (mode) {
                case SMOOTH -> "Smooth";
                case TRANSFORM -> "Haar-Fisz transform";
                case INVERSE -> "Inverse transform";
            });
        }
    }
}
