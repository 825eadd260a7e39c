package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** A panel's legend, with one entry for each name. */
final class Key {
    private static final int MOST_ENTRIES = 16;
    private static final int LONGEST_NAME = 64;
    private static final Shape SAMPLE = new Line2D.Double(-13, 0, 13, 0);

    private final Map<String, LegendItem> entries = new LinkedHashMap<>();

    void addLine(String name, Color colour, Stroke stroke) {
        entries.put(name, new LegendItem(shorten(name), null, null, null, SAMPLE, stroke, colour));
    }

    void addShape(String name, Color colour, Shape shape) {
        entries.putIfAbsent(name, new LegendItem(shorten(name), null, null, null, shape, colour));
    }

    /** The legend. It is empty if it would only repeat the axis label, or names that a panel above has explained. */
    Title toTitle(String axisLabel, Set<String> explained) {
        entries.remove("");
        LegendItemCollection items = new LegendItemCollection();
        if (!entries.keySet().equals(Set.of(axisLabel)) && explained.addAll(entries.keySet())) {
            entries.values().stream().limit(MOST_ENTRIES).forEach(items::add);
            if (entries.size() > MOST_ENTRIES) {
                items.add(new LegendItem("and " + (entries.size() - MOST_ENTRIES) + " more", Color.WHITE));
            }
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setItemFont(Theme.SMALL);
        legend.setItemPaint(Theme.INK);
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 18));
        return legend;
    }

    /** Cuts the middle, since long names often differ only at their ends. */
    static String shorten(String name) {
        int[] letters = name.replaceAll("\\s+", " ").codePoints().toArray();
        if (letters.length <= LONGEST_NAME) {
            return new String(letters, 0, letters.length);
        }
        int half = LONGEST_NAME / 2 - 1;
        return new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }
}
