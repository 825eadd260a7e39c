package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Layer;

/** The colours of one figure as CSS writes them, so that a page looks like the picture. */
public final class Styles {
    private static final int SHADES = 128;

    private final SeriesColours colours = new SeriesColours();

    /** The colour of the layer at this index. Ask in the order in which the layers are drawn. */
    public String colourOf(List<Layer> layers, int index) {
        Layer layer = layers.get(index);
        if (layer instanceof Layer.Line line && line.emphasis() != Layer.Emphasis.NORMAL) {
            return css(line.emphasis() == Layer.Emphasis.MUTED ? Theme.MUTED : Theme.SOFT_INK);
        }
        if (layer instanceof Layer.Line || layer instanceof Layer.Estimates) {
            return css(colours.of(layer.name()));
        }
        if (layer instanceof Layer.Band) {
            return css(colours.ofBand(layers, index));
        }
        return css(layer instanceof Layer.VerticalRules ? Theme.EVENT : Theme.INK);
    }

    /** A palette's colours, evenly spaced from one end of its bar to the other. */
    public static List<String> shades(Layer.Palette palette) {
        ColourScale scale = new ColourScale(palette, 1, false);
        return IntStream.range(0, SHADES)
                .mapToObj(shade -> css(scale.colourAt(shade / (SHADES - 1.0))))
                .toList();
    }

    private static String css(Color colour) {
        return Messages.format("#%06x", colour.getRGB() & 0xFFFFFF);
    }
}
