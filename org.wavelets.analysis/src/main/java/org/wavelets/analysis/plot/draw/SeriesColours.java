package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;

/** Gives each named result one colour throughout a figure. */
final class SeriesColours {
    private final Map<String, Color> byName = new HashMap<>();

    Color of(String name) {
        if (name.isEmpty()) {
            return Theme.SERIES.get(0);
        }
        return byName.computeIfAbsent(name, key -> Theme.SERIES.get(byName.size() % Theme.SERIES.size()));
    }

    /** The colour of the result that the band at this index belongs to: its namesake, the next or the previous. */
    Color ofBand(List<Layer> layers, int index) {
        String name = layers.get(index).name();
        if (!name.isEmpty()
                && layers.stream()
                        .anyMatch(layer -> isResult(layer) && layer.name().equals(name))) {
            return of(name);
        }
        return of(layers.subList(index, layers.size()).stream()
                .filter(SeriesColours::isResult)
                .findFirst()
                .or(() -> layers.stream().filter(SeriesColours::isResult).reduce((earlier, later) -> later))
                .map(Layer::name)
                .orElse(name));
    }

    private static boolean isResult(Layer layer) {
        return layer instanceof Layer.Estimates
                || layer instanceof Layer.Line line && line.emphasis() == Emphasis.NORMAL;
    }
}
