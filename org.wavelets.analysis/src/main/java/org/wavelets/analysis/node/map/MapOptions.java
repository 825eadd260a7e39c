package org.wavelets.analysis.node.map;

import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.continuous.Detrending;

/** The options of both pictures by time and period. */
public final class MapOptions {
    public static final Option<Double> MIN_PERIOD = Option.number(
                    "min-period", "Shortest period in rows", 2, Range.atLeast(1))
            .help("The first period. The others are this times 2^(k/voices). No cycle is shorter than 2 rows.");

    public static final Option<Double> MAX_PERIOD = Option.number(
                    "max-period", "Longest period in rows", 0, Range.atLeast(2).orAutomatic())
            .help("""
                The limit of the periods. Automatic is a third of the length, about the longest that is clear of both
                ends anywhere. A narrower band finds weaker patches.
                """);

    public static final Option<Integer> VOICES = Option.integer("voices", "Periods in an octave", 12, Range.of(1, 48))
            .help("How many periods there are from one period to twice that. The patches do not depend on it.")
            .advanced();

    public static final Option<Detrending> TREND = Option.choice(
                    "trend",
                    "Straight line",
                    Detrending.AUTO,
                    List.of(
                            new Entry<>(
                                    Detrending.AUTO,
                                    "auto",
                                    "Remove if strong",
                                    "removes it if it explains more than half the variance"),
                            new Entry<>(Detrending.MEAN, "keep", "Keep", "removes only the mean"),
                            new Entry<>(Detrending.LINE, "remove", "Remove", "always removes it")))
            .help("A trend that stays lights up both ends of the picture. The tests ignore a line in any case.")
            .advanced();

    public static final Option<Double> CONFIDENCE = Option.number(
                    "confidence", "Confidence level", 0.95, Range.between(0.5, 1))
            .help("The chance that a picture of mere noise has no patch, and likewise no significant period.")
            .in(Section.OUTPUT)
            .advanced();

    public static final Option<Boolean> POINTWISE = Option.onOff("pointwise", "Draw the classic 5% contours")
            .help("""
                Adds thin lines round the cells that pass a 5% test one by one, to compare with the literature. They
                mark dozens of spots in pure noise.
                """)
            .in(Section.OUTPUT)
            .advanced();

    public static final Option<Boolean> CELLS = Option.onOff("cells", "Fill the table of cells")
            .help("Fills the `cells` table, which has a row for each time and period: about 100 for each input row.")
            .in(Section.OUTPUT);

    private MapOptions() {}

    public static MapSettings settings(Values values) {
        requireRising(values, MIN_PERIOD, MAX_PERIOD);
        return new MapSettings(
                values.get(MIN_PERIOD),
                values.get(MAX_PERIOD),
                values.get(VOICES),
                values.get(TREND),
                values.get(CONFIDENCE),
                values.get(POINTWISE),
                values.get(CELLS));
    }

    /** Refuses a longest period below a shortest one, unless it is automatic. */
    public static void requireRising(Values values, Option<Double> shortest, Option<Double> longest) {
        if (values.get(longest) > 0 && values.get(longest) < values.get(shortest)) {
            throw new SettingException(
                    longest.key(),
                    Messages.format(
                            "The longest period (%s %s) must not be below the shortest (%s %s).",
                            longest.flag(),
                            Messages.number(values.get(longest)),
                            shortest.flag(),
                            Messages.number(values.get(shortest))));
        }
    }
}
