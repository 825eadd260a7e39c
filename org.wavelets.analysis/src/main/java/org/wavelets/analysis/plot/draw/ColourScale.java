package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.wavelets.analysis.plot.Axis.Scale;
import org.wavelets.analysis.plot.Layer.Palette;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.axis.Tick;
import org.wavelets.analysis.plot.axis.Ticks;

/**
 * Turns a heat map's values into colours.
 *
 * @param palette the kind of values
 * @param limit the size of value that gets the last colour; larger values get it too
 * @param saturated whether there are such larger values
 */
record ColourScale(Palette palette, double limit, boolean saturated) {
    /** Evenly spaced samples of viridis, by Nathaniel Smith, Stefan van der Walt and Eric Firing (CC0). */
    private static final int[] VIRIDIS = {
        0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725
    };

    private static final int[] BLUE_TO_RED = {0x1B4F9C, 0x6F9FD8, 0xEEEDEA, 0xE08A6E, 0xA31621};

    /** The share of values below the last colour, so that a few spikes do not leave the rest dark. */
    private static final double UNSATURATED = 0.995;

    static ColourScale of(Palette palette, double[][] values) {
        if (palette == Palette.UNIT) {
            return new ColourScale(palette, 1, false);
        }
        double[] sizes = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .map(value -> palette == Palette.DIVERGING ? Math.abs(value) : value)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return new ColourScale(palette, 1, false);
        }
        double usual = sizes[(int) (UNSATURATED * sizes.length)];
        double largest = sizes[sizes.length - 1];
        boolean spiky = largest > 1.5 * usual;
        return new ColourScale(palette, spiky ? usual : largest, spiky);
    }

    /** A value's place on the colour bar. Power goes by its square root, the amplitude. */
    double fraction(double value) {
        double share = Math.max(-1, Math.min(1, value / limit));
        return switch (palette) {
            case POWER -> Math.sqrt(Math.max(0, share));
            case UNIT -> Math.max(0, share);
            case DIVERGING -> (share + 1) / 2;
        };
    }

    Color colourAt(double fraction) {
        int[] stops = palette == Palette.DIVERGING ? BLUE_TO_RED : VIRIDIS;
        double position = fraction * (stops.length - 1);
        int below = Math.min(stops.length - 2, (int) position);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = stops[below] >> shift & 0xFF;
            int to = stops[below + 1] >> shift & 0xFF;
            rgb |= (int) Math.round(from + (position - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }

    List<Tick> ticks(Predicate<List<Tick>> haveRoom) {
        Ruler ruler = new Ruler(Scale.LINEAR, palette == Palette.DIVERGING ? -limit : 0, limit);
        return palette == Palette.POWER ? powerTicks(ruler, haveRoom) : Ticks.choose(ruler, haveRoom);
    }

    /** The square root stretches the first step over much of the bar, so that step gets one more label. */
    private static List<Tick> powerTicks(Ruler ruler, Predicate<List<Tick>> haveRoom) {
        List<Tick> even = Ticks.choose(ruler, ticks -> haveRoom.test(byRoot(ticks)));
        List<Tick> finer = new ArrayList<>(even);
        finer.add(1, Ticks.fifthOf(even.get(1)));
        return haveRoom.test(byRoot(finer)) ? byRoot(finer) : byRoot(even);
    }

    private static List<Tick> byRoot(List<Tick> linear) {
        return linear.stream()
                .map(tick -> new Tick(Math.sqrt(tick.fraction()), tick.label()))
                .toList();
    }
}
