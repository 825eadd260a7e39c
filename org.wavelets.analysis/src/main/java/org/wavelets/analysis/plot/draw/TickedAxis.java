package org.wavelets.analysis.plot.draw;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.wavelets.analysis.plot.axis.Tick;

/** An axis from 0 to 1 that shows the ticks it is given. */
final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<Tick> ticks;

    TickedAxis(List<Tick> ticks) {
        this.ticks = ticks;
        setRange(0, 1);
        setAxisLineVisible(false);
        setTickLabelFont(Theme.SMALL);
        setTickLabelPaint(Theme.SOFT_INK);
        setTickLabelInsets(new RectangleInsets(7, 8, 2, 8));
        setTickMarkPaint(Theme.FRAME);
        setTickMarkOutsideLength(4);
    }

    /** Whether ticks keep apart on an axis of this many pixels, given the room that each label needs. */
    static Predicate<List<Tick>> roomOn(double pixels, ToIntFunction<String> room) {
        return ticks -> {
            for (int i = 1; i < ticks.size(); i++) {
                Tick before = ticks.get(i - 1);
                Tick after = ticks.get(i);
                double needed = (room.applyAsInt(before.label()) + room.applyAsInt(after.label())) / 2.0;
                if ((after.fraction() - before.fraction()) * pixels < needed) {
                    return false;
                }
            }
            return true;
        };
    }

    static int widestLabel(List<Tick> ticks, FontMetrics metrics) {
        return ticks.stream()
                .mapToInt(tick -> metrics.stringWidth(tick.label()))
                .max()
                .orElse(0);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor beside = edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        TextAnchor anchor = edge == RectangleEdge.BOTTOM ? TextAnchor.TOP_CENTER : beside;
        return ticks.stream()
                .map(tick -> new NumberTick(tick.fraction(), tick.label(), anchor, anchor, 0))
                .toList();
    }

    /** A plot looks up an axis' grid lines by equality, and the inherited test does not see the ticks. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
