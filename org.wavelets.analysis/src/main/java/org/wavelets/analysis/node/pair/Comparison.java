package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.node.pair.LeadAndLag.Verdict;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;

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
        String own = ": " + estimates(first, STRENGTH_PANEL).name();
        String findings = sentence("Leading", figures, Verdict.LEADS) + sentence("Lagging", figures, Verdict.LAGS);
        return new Figure(
                first.title().substring(0, first.title().length() - own.length()),
                (findings.isEmpty() ? "No series clearly leads or lags the reference. " : findings)
                        + "Only reliable delays are shown.",
                List.of(join(figures, STRENGTH_PANEL), join(figures, DELAY_PANEL)));
    }

    private static String sentence(String start, List<Figure> figures, Verdict verdict) {
        List<String> named = new ArrayList<>();
        for (Figure figure : figures) {
            Layer.Estimates delays = estimates(figure, DELAY_PANEL);
            int[] levels = IntStream.rangeClosed(1, delays.y().length)
                    .filter(level -> Verdict.ofDelay(delays.lower()[level - 1], delays.upper()[level - 1]) == verdict)
                    .toArray();
            if (levels.length > 0) {
                named.add(delays.name() + " at periods of " + LeadAndLag.periods(levels));
            }
        }
        return named.isEmpty() ? "" : start + ": " + String.join("; ", named) + ". ";
    }

    private static Panel join(List<Figure> figures, int index) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer.HorizontalRule("", 0)));
        Panel widest = figures.get(0).panels().get(index);
        for (int i = 0; i < figures.size(); i++) {
            Panel panel = figures.get(i).panels().get(index);
            widest = panel.x().max() > widest.x().max() ? panel : widest;
            Layer.Estimates own = estimates(figures.get(i), index);
            double shift = Math.pow(2, SPREAD * ((i + 0.5) / figures.size() - 0.5));
            double[] periods =
                    Arrays.stream(own.x()).map(period -> period * shift).toArray();
            layers.add(new Layer.Estimates(own.name(), periods, own.y(), own.lower(), own.upper()));
        }
        List<Layer.Estimates> all =
                figures.stream().map(figure -> estimates(figure, index)).toList();
        return new Panel(widest.x(), index == DELAY_PANEL ? PairPlot.zoomed(widest.y(), all) : widest.y(), 1, layers);
    }

    /** A panel's estimates, which follow its guide. */
    private static Layer.Estimates estimates(Figure figure, int panel) {
        return (Layer.Estimates) figure.panels().get(panel).layers().get(1);
    }
}
