package org.wavelets.analysis.catalog;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.changepoints.ChangePointsOptions;
import org.wavelets.analysis.node.coherencemap.CoherenceMapOptions;
import org.wavelets.analysis.node.correlation.CorrelationOptions;
import org.wavelets.analysis.node.decompose.DecomposeOptions;
import org.wavelets.analysis.node.haarfisz.HaarFiszOptions;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceOptions;
import org.wavelets.analysis.node.leadlag.LeadLagOptions;
import org.wavelets.analysis.node.logvolatility.LogVolatilityOptions;
import org.wavelets.analysis.node.longmemory.LongMemoryOptions;
import org.wavelets.analysis.node.lswspectrum.LswSpectrumOptions;
import org.wavelets.analysis.node.monitor.MonitorOptions;
import org.wavelets.analysis.node.periodogram.PeriodogramOptions;
import org.wavelets.analysis.node.scalogram.ScalogramOptions;
import org.wavelets.analysis.node.simulate.SimulateOptions;
import org.wavelets.analysis.node.variance.VarianceOptions;

/** Every analysis, by question, which is the order of the command line's help. */
public final class Catalog {

    private static final List<Declaration> ALL = List.of(
            ChangePointsOptions.DECLARATION,
            MonitorOptions.DECLARATION,
            LswSpectrumOptions.DECLARATION,
            HaarFiszOptions.DECLARATION,
            ScalogramOptions.DECLARATION,
            VarianceOptions.DECLARATION,
            DecomposeOptions.DECLARATION,
            PeriodogramOptions.DECLARATION,
            LeadLagOptions.DECLARATION,
            CoherenceMapOptions.DECLARATION,
            HilbertCoherenceOptions.DECLARATION,
            CorrelationOptions.DECLARATION,
            LongMemoryOptions.DECLARATION,
            LogVolatilityOptions.DECLARATION,
            SimulateOptions.DECLARATION);

    private Catalog() {}

    public static List<Declaration> all() {
        return ALL;
    }

    /** The analysis with this command's name. */
    public static Declaration get(String name) {
        return ALL.stream()
                .filter(declaration -> declaration.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no analysis " + name));
    }
}
