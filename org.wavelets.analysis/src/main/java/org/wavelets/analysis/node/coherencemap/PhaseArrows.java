package org.wavelets.analysis.node.coherencemap;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wavelets.analysis.node.map.MapPlot;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Arrows.Meaning;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Slice;

/** Gathers a grid of phase arrows, where the phase means something: in the patches, and the pointwise contours. */
final class PhaseArrows {
    private static final int ACROSS = 38;
    private static final int UP = 20;

    /** Below this coherence a cell's phase is too unsure to draw. */
    private static final double LEAST_COHERENCE = 0.5;

    private final MapPlot plot;
    private final int stride;
    private final boolean pointwise;
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();
    private final DoubleStream.Builder angles = DoubleStream.builder();

    PhaseArrows(MapPlot plot, int periods, boolean pointwise) {
        this.plot = plot;
        this.pointwise = pointwise;
        stride = (periods + UP - 1) / UP;
    }

    /** Whether the period of this index has a row of arrows. */
    boolean wants(int index) {
        return index % stride == stride / 2;
    }

    /** Adds the arrows of the period that the plot got last. */
    void add(Slice slice, BitSet inPatch) {
        int count = Math.min(ACROSS, plot.columns());
        for (int arrow = 0; arrow < count; arrow++) {
            int column = (int) ((arrow + 0.5) * plot.columns() / count);
            double coherence = plot.lastShade(column);
            boolean marked = inPatch.get(plot.middle(column)) || pointwise && coherence > CoherenceMap.POINTWISE_LEVEL;
            if (marked && coherence >= LEAST_COHERENCE) {
                x.add(plot.position(column));
                y.add(slice.period());
                angles.add(slice.smoothedPhase(plot.middle(column)));
            }
        }
    }

    /** The arrows with their key, or no layer if there is none. */
    List<Layer> layers(String series, String reference) {
        double[] turns = angles.build().toArray();
        List<Meaning> key = List.of(
                new Meaning(0, "Together"),
                new Meaning(Math.PI, "Opposite"),
                new Meaning(-Math.PI / 2, reference + " leads by ¼ cycle"),
                new Meaning(Math.PI / 2, series + " leads by ¼ cycle"));
        return turns.length == 0
                ? List.of()
                : List.of(
                        new Layer.Arrows("Phase", x.build().toArray(), y.build().toArray(), turns, key));
    }
}
