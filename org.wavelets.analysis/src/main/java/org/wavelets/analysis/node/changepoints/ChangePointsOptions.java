package org.wavelets.analysis.node.changepoints;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.SeasonChoice;
import org.wavelets.core.change.ChangeKind;
import org.wavelets.core.change.ChangePoints;

/** Declares Change Points. */
public final class ChangePointsOptions {

    public static final Option<List<ChangeKind>> KIND = Option.choices(
                    "kind",
                    "Kinds of change",
                    List.of(
                            entry(ChangeKind.LEVEL, "Level", "a step up or down"),
                            entry(ChangeKind.SLOPE, "Slope", "a bend in the trend"),
                            entry(ChangeKind.VARIANCE, "Variance", "noise that grows or shrinks"),
                            entry(ChangeKind.SPECTRUM, "Spectrum", "a new rhythm in the noise or in a season")))
            .help("""
                The kinds to report; all, if none is chosen. The others are still allowed for, so that a step does not
                pass for a burst of variance.
                """);

    public static final Option<Double> SENSITIVITY =
            Option.number("sensitivity", "Sensitivity", 1, Range.of(0.1, 3)).help("""
                Divides the evidence that a change needs. At 1, at most about one in twenty series without a change gets
                one. Try `1.5` for fainter changes and more false ones, or `0.5` for the clear ones only.
                """);

    public static final Option<Integer> MIN_SEGMENT = Option.integer(
                    "min-segment", "Shortest segment in rows", ChangePoints.DEFAULT_MIN_SEGMENT, Range.atLeast(2))
            .help("""
                The fewest rows between two changes, and between a change and an end. Changes of variance and spectrum
                need 10 rows in any case.
                """);

    public static final Declaration DECLARATION = Declaration.named(
                    "change-points", "When the level, slope, variance or spectrum changed.")
            .example("examples/data/us-macro.csv --time quarter --column gdp")
            .tables(ChangeTables.EVENTS, ChangeTables.SEGMENTS, TableLayout.SERIES)
            .options(KIND, SENSITIVITY, MIN_SEGMENT)
            .ofSeries(ChangePointsOptions::analysis);

    private ChangePointsOptions() {}

    private static Entry<ChangeKind> entry(ChangeKind kind, String label, String meaning) {
        return new Entry<>(kind, ChangeWords.name(kind), label, meaning);
    }

    static ChangePointsAnalysis analysis(Values values) {
        List<ChangeKind> kinds = values.get(KIND);
        ChangePoints search = ChangePoints.defaults()
                .withKinds(kinds.isEmpty() ? List.of(ChangeKind.values()) : kinds)
                .withSensitivity(values.get(SENSITIVITY))
                .withMinSegment(values.get(MIN_SEGMENT));
        SeasonChoice seasons = values.get(InputOptions.SEASON);
        return new ChangePointsAnalysis(search, values.get(MIN_SEGMENT), !seasons.stated() || seasons.automatic());
    }
}
