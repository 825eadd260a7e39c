package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.time.TimeUnits;

/** Joins the {@link PairPlot} figures of several series, side by side within each level's band. */
final class Comparison {
    private static final int MOST_SERIES = 10;

    /** The share of a band that the series are spread over. */
    private static final double SPREAD = 0.7;

    private static final int STRENGTH_PANEL = 0;
    private static final int DELAY_PANEL = 1;

    private Comparison() {}

    /** How many series one plot shows: a heat map has room for one. */
    static int capacity(PairSettings settings) {
        return settings.running() ? 1 : MOST_SERIES;
    }

    static Figure of(List<Figure> figures) {
        Figure first = figures.get(0);
        if (figures.size() == 1) {
            return first;
        }
        String own = ": " + estimates(first, STRENGTH_PANEL).get(0).name().replace(PairPlot.OPPOSITE, "");
        String findings = sentence("Leading", figures, -1) + sentence("Lagging", figures, 1);
        return new Figure(
                first.title().replace(PairPlot.OPPOSITE, "").replaceFirst(Pattern.quote(own) + "$", ""),
                (findings.isEmpty() ? "No series clearly leads or lags the reference. " : findings)
                        + "Only reliable delays are shown.",
                List.of(join(figures, STRENGTH_PANEL), join(figures, DELAY_PANEL)));
    }

    private static String sentence(String start, List<Figure> figures, int direction) {
        List<String> named = new ArrayList<>();
        for (Figure figure : figures) {
            TimeUnits units = unitsOf(figure.panels().get(DELAY_PANEL).x());
            for (Layer.Estimates delays : estimates(figure, DELAY_PANEL)) {
                int[] levels = IntStream.rangeClosed(1, delays.y().length)
                        .filter(j -> Link.direction(delays.lower()[j - 1], delays.upper()[j - 1]) == direction)
                        .toArray();
                if (levels.length > 0) {
                    named.add(delays.name() + " at " + LinkSentences.periods(levels, units));
                }
            }
        }
        return named.isEmpty() ? "" : start + ": " + String.join("; ", named) + ". ";
    }

    /** The units that an axis of periods shows, such as "Period (quarters)". */
    private static TimeUnits unitsOf(Axis periods) {
        String label = periods.label();
        return periods.reading().reciprocal()
                ? TimeUnits.ofClock(periods.reading().factor(), false)
                : new TimeUnits(
                        label.substring(label.indexOf('(') + 1, label.length() - 1),
                        periods.reading().factor(),
                        TimeUnits.Style.COUNTED);
    }

    private static Panel join(List<Figure> figures, int index) {
        List<Layer.Estimates> all = new ArrayList<>();
        Panel widest = figures.get(0).panels().get(index);
        for (int i = 0; i < figures.size(); i++) {
            Panel panel = figures.get(i).panels().get(index);
            widest = panel.x().max() > widest.x().max() ? panel : widest;
            double shift = Math.pow(2, SPREAD * ((i + 0.5) / figures.size() - 0.5));
            for (Layer.Estimates own : estimates(figures.get(i), index)) {
                double[] periods =
                        Arrays.stream(own.x()).map(period -> period * shift).toArray();
                all.add(new Layer.Estimates(own.name(), periods, own.y(), own.lower(), own.upper()));
            }
        }
        List<Layer> layers = new ArrayList<>(List.of(new Layer.HorizontalRule("", 0)));
        layers.addAll(all);
        return new Panel(widest.x(), index == DELAY_PANEL ? PairPlot.zoomed(widest.y(), all) : widest.y(), 1, layers);
    }

    /** A panel's estimates, which follow its guide. */
    private static List<Layer.Estimates> estimates(Figure figure, int panel) {
        return figure.panels().get(panel).layers().stream()
                .skip(1)
                .map(Layer.Estimates.class::cast)
                .toList();
    }
}
