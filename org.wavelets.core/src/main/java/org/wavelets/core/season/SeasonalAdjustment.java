package org.wavelets.core.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A series without its seasons. A season of period P is the sum over harmonics k of Re c<sub>k</sub>(t) exp(2πi k t/P),
 * where each amplitude c<sub>k</sub> is constant or changes slowly. Only harmonics and changes that stand out from the
 * noise beside them are removed, so the level, the trend and the noise stay. Outliers stay too, and barely move the
 * pattern. NaN is a gap and stays one. The time taken is nearly linear in the length.
 *
 * <p>The method is our own. Like STL (Cleveland, Cleveland, McRae and Terpenning 1990, Journal of Official Statistics
 * 6, 3–73) it fits trend and season in turn.
 */
public final class SeasonalAdjustment {
    /** A longer series is searched in its middle stretch of this length, and in as many means of its rows. */
    private static final int LONGEST_SEARCHED = 1 << 15;

    /** The middle stretch finds periods of which it holds this many cycles, and the means find the longer ones. */
    private static final int STRETCH_CYCLES = 8;

    private final double[] adjusted;
    private final List<Season> seasons;

    SeasonalAdjustment(double[] adjusted, List<Season> seasons) {
        this.adjusted = adjusted;
        this.seasons = List.copyOf(seasons);
    }

    /**
     * {@return the series without the seasons that it clearly has} Up to three are found, each of at least four cycles.
     *
     * @param values the series, which is not changed
     * @param likelyPeriods periods in rows that the calendar suggests; they need less evidence, and three cycles
     * @throws IllegalArgumentException if a value is infinite
     */
    public static SeasonalAdjustment find(double[] values, double... likelyPeriods) {
        requireNoInfinity(values);
        if (values.length <= LONGEST_SEARCHED) {
            return fit(values, SeasonSearch.periods(values, likelyPeriods));
        }
        int start = (values.length - LONGEST_SEARCHED) / 2;
        List<Double> periods = new ArrayList<>();
        for (double period :
                SeasonSearch.periods(Arrays.copyOfRange(values, start, start + LONGEST_SEARCHED), likelyPeriods)) {
            periods.add(sharpened(values, period, likelyPeriods));
        }
        SeasonalAdjustment quick = fit(values, periods);
        int block = (values.length - 1) / LONGEST_SEARCHED + 1;
        double[] likelyBlocks =
                Arrays.stream(likelyPeriods).map(period -> period / block).toArray();
        for (double blocks : SeasonSearch.periods(means(quick.adjusted, block), likelyBlocks)) {
            if (blocks * block * STRETCH_CYCLES > LONGEST_SEARCHED && periods.size() < SeasonSearch.MOST_SEASONS) {
                periods.add(SeasonSearch.sharpened(
                        new SeasonFit(quick.adjusted, List.of(blocks * block)), quick.adjusted, likelyPeriods));
            }
        }
        return periods.size() == quick.seasons.size() ? quick : fit(values, periods);
    }

    /**
     * {@return the series without its seasons of the given periods}
     *
     * @param values the series, which is not changed
     * @param periods the periods in rows, which need not be whole
     * @throws IllegalArgumentException if a period is below 2 or above half the length, or a value is infinite
     */
    public static SeasonalAdjustment of(double[] values, double... periods) {
        requireNoInfinity(values);
        requirePeriods(periods, values.length / 2.0);
        return fit(values, Arrays.stream(periods).boxed().toList());
    }

    /**
     * {@return the series without the given seasons, where no row depends on a later one} Each row's pattern is
     * forecast from the cycles before it, so the first two and a half cycles are NaN, and a period may be of any
     * length.
     *
     * @param values the series, which is not changed
     * @param periods the periods in rows, which need not be whole
     * @throws IllegalArgumentException if a period is below 2, or a value is infinite
     */
    public static SeasonalAdjustment causalOf(double[] values, double... periods) {
        requireNoInfinity(values);
        requirePeriods(periods, Double.MAX_VALUE);
        if (Arrays.stream(periods).anyMatch(period -> period > values.length)) {
            double[] unlearnt = new double[values.length];
            Arrays.fill(unlearnt, Double.NaN);
            return new SeasonalAdjustment(unlearnt, List.of());
        }
        return CausalSeasons.remove(values, periods);
    }

    /**
     * {@return the series without the seasons that its past shows, where no row depends on a later one} The past is
     * searched at 32 rows and each time it has grown by a quarter. The rows before {@link Season#from} keep the season.
     *
     * @param values the series, which is not changed
     * @param likelyPeriods gives the periods that the calendar of so many first rows suggests
     * @throws IllegalArgumentException if a value is infinite
     */
    public static SeasonalAdjustment causalFind(double[] values, IntFunction<double[]> likelyPeriods) {
        requireNoInfinity(values);
        return CausalSeasons.find(values, likelyPeriods);
    }

    /** {@return the series without its seasons} It is not copied, and is the given array if there are none. */
    public double[] adjusted() {
        return adjusted;
    }

    /**
     * {@return the pattern of seasons that were found in a series, in every row and so in its gaps too}
     *
     * @param values the series, which is not changed
     * @param seasons at least one, as {@link #seasons} gave them for it
     */
    public static double[] pattern(double[] values, List<Season> seasons) {
        return new SeasonFit(values, seasons.stream().map(Season::period).toList()).pattern();
    }

    /** {@return what was removed, from the shortest period} */
    public List<Season> seasons() {
        return seasons;
    }

    private static SeasonalAdjustment fit(double[] values, List<Double> periods) {
        if (periods.isEmpty() || Arrays.stream(values).allMatch(Double::isNaN)) {
            return new SeasonalAdjustment(values, List.of());
        }
        SeasonFit fit = new SeasonFit(values, periods);
        List<Season> seasons = fit.seasons();
        return new SeasonalAdjustment(fit.adjusted(), seasons);
    }

    /** A period from the middle stretch is too rough for the whole series, unless it is a whole or a likely one. */
    private static double sharpened(double[] values, double period, double[] likely) {
        boolean exact = period == Math.rint(period) || Arrays.stream(likely).anyMatch(known -> known == period);
        return exact ? period : SeasonSearch.sharpened(new SeasonFit(values, List.of(period)), values, likely);
    }

    private static double[] means(double[] values, int block) {
        double[] means = new double[values.length / block];
        for (int i = 0; i < means.length; i++) {
            double sum = 0;
            int count = 0;
            for (int t = i * block; t < (i + 1) * block; t++) {
                if (!Double.isNaN(values[t])) {
                    sum += values[t];
                    count++;
                }
            }
            means[i] = sum / count;
        }
        return means;
    }

    private static void requirePeriods(double[] periods, double longest) {
        for (double period : periods) {
            if (!(period >= 2 && period <= longest)) {
                throw new IllegalArgumentException(
                        "A season needs at least two rows, and two cycles in the series, but its period is " + period
                                + ".");
            }
        }
    }

    private static void requireNoInfinity(double[] values) {
        for (double value : values) {
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException("A value is infinite. Make it NaN to leave a gap.");
            }
        }
    }
}
