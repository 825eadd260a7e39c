package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;

/**
 * The seasons of a series.
 *
 * @param found from the shortest period
 * @param breaks where one of them changes abruptly, in order
 * @param adjusted the series without them
 * @param coefficients about how many were fitted
 */
public record FittedSeasons(List<Season> found, List<SeasonBreak> breaks, double[] adjusted, double coefficients) {
    /** A pattern seldom has more coefficients than this that stand out from the noise. */
    private static final int USUAL_COEFFICIENTS = 12;

    static FittedSeasons of(SeasonalAdjustment adjustment) {
        return new FittedSeasons(adjustment.seasons(), List.of(), adjustment.adjusted(), coefficients(adjustment));
    }

    static FittedSeasons steady(double[] values, double period) {
        return new FittedSeasons(
                List.of(new Season(period, Double.NaN, false, 0)),
                List.of(),
                new SteadySeason(values, period).adjusted(),
                Math.rint(period) - 1);
    }

    /** {@return the seasons around a known trend, whose steps would distort them, fitted anew after each break} */
    static FittedSeasons around(double[] values, double[] trend, SeasonPeriods periods, Demands demands) {
        double[] detrended = new double[values.length];
        Arrays.setAll(detrended, t -> values[t] - trend[t]);
        FittedSeasons whole = of(periods.adjust(detrended));
        double[] adjusted = whole.adjusted().clone();
        Arrays.setAll(adjusted, t -> adjusted[t] + trend[t]);
        return new FittedSeasons(whole.found(), List.of(), adjusted, whole.coefficients())
                .broken(values, trend, demands);
    }

    /** {@return these seasons of the values, fitted anew after each break that they have around a known trend} */
    FittedSeasons broken(double[] values, double[] trend, Demands demands) {
        double[] detrended = new double[values.length];
        Arrays.setAll(detrended, t -> values[t] - trend[t]);
        double[] all = found.stream().mapToDouble(Season::period).toArray();
        List<SeasonBreak> single = new ArrayList<>();
        for (Season season : found) {
            double period = season.period();
            // A longer season that this one fits into would take this one with it.
            double[] others =
                    Arrays.stream(all).filter(other -> other % period != 0).toArray();
            double[] alone = SeasonalAdjustment.of(detrended, others).adjusted();
            SeasonBreaks.find(alone, period, demands).forEach(next -> addOrMerge(single, next));
        }
        single.sort(Comparator.comparingInt(next -> next.place().row()));
        List<SeasonBreak> breaks = all.length > 1 ? SeasonDating.together(detrended, all, single) : single;
        return breaks.isEmpty()
                ? this
                : new FittedSeasons(found, breaks, inPieces(detrended, trend, all, breaks), coefficients);
    }

    /** A cycle that moves ends one season and starts another. */
    private static void addOrMerge(List<SeasonBreak> breaks, SeasonBreak found) {
        for (int i = 0; i < breaks.size(); i++) {
            SeasonBreak known = breaks.get(i);
            if (Math.abs(known.place().row() - found.place().row()) < 2 * found.period()
                    || known.place().meets(found.place())) {
                breaks.set(i, found.statistic() > known.statistic() ? found : known);
                return;
            }
        }
        breaks.add(found);
    }

    private double[] inPieces(double[] detrended, double[] trend, double[] periods, List<SeasonBreak> breaks) {
        double[] joined = adjusted.clone();
        int from = 0;
        for (int i = 0; i <= breaks.size(); i++) {
            int to = i < breaks.size() ? breaks.get(i).place().row() : detrended.length;
            if (to - from >= 2 * periods[periods.length - 1]) {
                double[] piece = SeasonalAdjustment.of(Arrays.copyOfRange(detrended, from, to), periods)
                        .adjusted();
                for (int t = from; t < to; t++) {
                    joined[t] = piece[t - from] + trend[t];
                }
            }
            from = to;
        }
        return joined;
    }

    boolean changing() {
        return found.stream().anyMatch(Season::changing);
    }

    private static double coefficients(SeasonalAdjustment adjustment) {
        return adjustment.seasons().stream()
                .mapToDouble(season -> Math.min(season.period() - 1, USUAL_COEFFICIENTS) * (season.changing() ? 2 : 1))
                .sum();
    }
}
