package org.wavelets.core.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds and removes seasons from the past alone. */
final class CausalSeasons {
    private static final int FIRST_SEARCH = 32;

    /** The past is searched again each time it has grown by this share. */
    private static final double GROWTH = 0.25;

    private static final int LONGEST_SEARCHED = 1 << 15;

    /** Removing a weaker season would add more noise than it takes. */
    private static final double LEAST_SHARE = 0.1;

    /** Periods that differ by these shares give the same forecasts, or are estimates of one season. */
    private static final double SAME_PERIOD = 0.0005;

    private static final double SAME_SEASON = 0.02;

    private CausalSeasons() {}

    static SeasonalAdjustment remove(double[] values, double[] periods) {
        List<Season> seasons = new ArrayList<>();
        double[] adjusted = values;
        for (double period : Arrays.stream(periods).sorted().distinct().toArray()) {
            adjusted = removeOne(adjusted, period, seasons);
        }
        return new SeasonalAdjustment(adjusted, seasons);
    }

    /** Whenever the past shows a new period, all that it shows are learnt from the start and removed from there on. */
    static SeasonalAdjustment find(double[] values, IntFunction<double[]> likelyPeriods) {
        List<Season> seasons = List.of();
        double[] adjusted = values;
        for (long rows = FIRST_SEARCH; rows < values.length; rows += (long) (GROWTH * rows)) {
            int end = (int) rows;
            double[] past = Arrays.copyOfRange(values, Math.max(0, end - LONGEST_SEARCHED), end);
            double[] periods = SeasonalAdjustment.find(past, likelyPeriods.apply(end)).seasons().stream()
                    .filter(season -> season.share() > LEAST_SHARE)
                    .mapToDouble(Season::period)
                    .toArray();
            List<Season> known = seasons;
            if (Arrays.stream(periods)
                    .anyMatch(period -> near(period, known, SAME_PERIOD).isEmpty())) {
                SeasonalAdjustment anew = remove(values, periods);
                System.arraycopy(adjusted, 0, anew.adjusted(), 0, end);
                adjusted = anew.adjusted();
                seasons = anew.seasons().stream()
                        .map(season -> new Season(
                                season.period(),
                                season.share(),
                                false,
                                near(season.period(), known, SAME_SEASON)
                                        .map(Season::from)
                                        .orElse(end)))
                        .toList();
            }
        }
        return new SeasonalAdjustment(adjusted, seasons);
    }

    private static Optional<Season> near(double period, List<Season> seasons, double tolerance) {
        return seasons.stream()
                .filter(season -> Math.abs(season.period() / period - 1) < tolerance)
                .findFirst();
    }

    private static double[] removeOne(double[] values, double period, List<Season> seasons) {
        double[] adjusted = new double[values.length];
        CycleForecast forecast = new CycleForecast(values, period);
        forecast.adjust(adjusted);
        seasons.add(new Season(period, forecast.share(), false, 0));
        return adjusted;
    }
}
