package org.wavelets.analysis.node.coherencemap;

import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.map.MapOptions;
import org.wavelets.analysis.node.map.MapTables;

/** Declares the Coherence Map. */
public final class CoherenceMapOptions {
    public static final Declaration DECLARATION = Declaration.named(
                    "coherence-map", "When, and at which periods, a series moves with a reference, and which leads.")
            .example("examples/data/us-macro.csv --time quarter --prepare log-return --column gdp"
                    + " --reference consumption --table patches")
            .tables(MapTables.PERIODS, MapTables.PATCHES)
            .table(MapTables.CELLS, MapOptions.CELLS)
            .options(MapOptions.MIN_PERIOD, MapOptions.MAX_PERIOD, MapOptions.VOICES, MapOptions.TREND)
            .options(MapOptions.CELLS, MapOptions.CONFIDENCE, MapOptions.POINTWISE)
            .ofPairs(values -> new CoherenceMapAnalysis(MapOptions.settings(values)));

    private CoherenceMapOptions() {}
}
