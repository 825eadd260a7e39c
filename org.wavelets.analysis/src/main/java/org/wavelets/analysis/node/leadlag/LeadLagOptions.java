package org.wavelets.analysis.node.leadlag;

import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputOptions;

/** Declares Lead and Lag. */
public final class LeadLagOptions {
    private static final int LONGEST_LAG = 100_000;

    public static final Option<Boolean> ALL_PAIRS = Option.onOff("all-pairs", "Compare all pairs")
            .help("""
                Compares every chosen column with every other, and adjusts the p-values for the number of pairs. With
                fewer than two chosen, all numeric columns that look like series take part.
                """)
            .in(Section.SERIES)
            .onlyIf(InputOptions.REFERENCE_GROUP.isNotSet());

    public static final Option<Integer> MAX_LAG = Option.integer(
                    "max-lag",
                    "Largest lead or lag in rows",
                    0,
                    Range.of(1, LONGEST_LAG).orAutomatic())
            .help("""
                How far the series is shifted to either side, up to half its length. A shorter range finds weaker
                links. Automatic is three times the root of the length but at most a quarter of it, and further if a
                clearly stronger peak lies just beyond.
                """);

    public static final Option<Double> MIN_PERIOD = Option.number(
                    "min-period", "Shortest period in rows", 0, Range.atLeast(2).orAutomatic())
            .help("Leaves out quicker movements. Automatic leaves out none. The business cycle is 6 to 32 quarters.")
            .advanced();

    public static final Option<Double> MAX_PERIOD = Option.number(
                    "max-period", "Longest period in rows", 0, Range.atLeast(3).orAutomatic())
            .help("Leaves out slower movements. Automatic leaves out only the trend.")
            .advanced();

    public static final Option<Double> CONFIDENCE =
            CommonOptions.CONFIDENCE.help("A pair is linked if its p-value is at most one minus this.");

    public static final Declaration DECLARATION = Declaration.named(
                    "lead-lag", "Whether a series is linked to a reference, with which sign, and after what delay.")
            .example("examples/data/us-macro.csv --time quarter --column investment --reference consumption")
            .tables(LinkTables.LINKS, LinkTables.LAGS)
            .options(ALL_PAIRS, MAX_LAG, MIN_PERIOD, MAX_PERIOD, CONFIDENCE)
            .ofPairs(LeadLagOptions::analysis);

    private LeadLagOptions() {}

    private static Analysis analysis(Values values) {
        LeadLagSettings settings = new LeadLagSettings(
                values.get(MAX_LAG),
                Math.max(2, values.get(MIN_PERIOD)),
                values.get(MAX_PERIOD) > 0 ? values.get(MAX_PERIOD) : Double.POSITIVE_INFINITY,
                values.get(CONFIDENCE));
        if (!values.get(ALL_PAIRS) || !ALL_PAIRS.condition().holds(values)) {
            return new LeadLagAnalysis(settings);
        }
        if (values.get(InputOptions.GAPS) == Gaps.SKIP) {
            throw new SettingException(
                    InputOptions.GAPS.key(),
                    "Skipping each column's gaps would shift the columns against each other. For all pairs, set gaps"
                            + " to \"auto\".");
        }
        return new AllPairsAnalysis(settings);
    }
}
