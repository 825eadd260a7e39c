package org.wavelets.analysis.node.logvolatility;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.Method;
import org.wavelets.analysis.node.longmemory.NoiseProperty;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.memory.LogVolatility;
import org.wavelets.core.memory.Noise;
import org.wavelets.core.work.Cancellation;

/** Turns each day's prices into an estimate of its log volatility. */
public final class LogVolatilityAnalysis implements Analysis.OfColumns {
    private static final int CHECK_MASK = (1 << 16) - 1;
    private static final int ARRAYS_WITH_PLOT = 6;

    /** Prices that were adjusted and stored as floats differ by this share without being wrong. */
    private static final double ROUNDING = 1e-6;

    private final PriceColumns prices;

    /** Why a day has no estimate. */
    private enum Flaw {
        MISSING("a missing price"),
        NOT_POSITIVE("a price of zero or less"),
        INVERTED("a high below the low"),
        NO_RANGE("no range"),
        OUTSIDE("an open or close far outside the range"),
        ZERO_RETURN("a zero return");

        private final String words;

        Flaw(String words) {
            this.words = words;
        }
    }

    /** Finds the price columns. Of the input settings it needs the group and time columns, which hold no prices. */
    public LogVolatilityAnalysis(LogVolatilitySettings settings, InputSettings input, Schema schema) {
        prices = new PriceColumns(settings, input, schema);
    }

    @Override
    public List<TableLayout> tables() {
        return List.of(new TableLayout(
                TableLayout.SERIES,
                TableLayout.Shape.APPENDED,
                List.of(NoiseProperty.column(NoiseProperty.LOG_VOLATILITY, noise().variance()))));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) (wanted.plot() ? ARRAYS_WITH_PLOT : 1) * Double.BYTES * length;
    }

    @Override
    public List<Integer> columns() {
        return prices.indices();
    }

    @Override
    public Optional<String> guess() {
        return prices.guess();
    }

    @Override
    public void analyse(List<Series> columns, Output output) {
        Series close = columns.get(columns.size() - 1);
        double[] values = new double[close.length()];
        Map<Flaw, Integer> flaws = new EnumMap<>(Flaw.class);
        int firstFlawed = -1;
        int start = prices.method() == Method.CLOSE_TO_CLOSE ? 1 : 0;
        values[0] = Double.NaN;
        double[] day = new double[Math.max(2, columns.size())];
        for (int t = start; t < values.length; t++) {
            if ((t & CHECK_MASK) == 0) {
                Cancellation.check();
            }
            for (int i = 0; i < day.length; i++) {
                day[i] = start == 1 ? close.values()[t - 1 + i] : columns.get(i).values()[t];
            }
            values[t] = day.length == 2
                    ? LogVolatility.squaredReturn(day[0], day[1])
                    : LogVolatility.garmanKlass(day[0], day[1], day[2], day[3]);
            if (Double.isNaN(values[t])) {
                flaws.merge(flawOf(day), 1, Integer::sum);
                firstFlawed = firstFlawed < 0 ? t : firstFlawed;
            }
        }
        output.put(TableLayout.SERIES, NoiseProperty.LOG_VOLATILITY, values);
        int flawed = flaws.values().stream().mapToInt(Integer::intValue).sum();
        if (flawed > 0) {
            output.warn(
                    "the log volatility is missing in %,d of %s (first in %s): %s.",
                    flawed,
                    Messages.count(values.length, "row"),
                    close.timeline().rowName(firstFlawed),
                    list(flaws));
        } else if (values.length == start) {
            output.warn("one close gives no return, so the log volatility is missing. Use a longer series.");
        }
        if (prices.method() == Method.GARMAN_KLASS) {
            warnOfImpossibleBars(columns, values, output);
        }
        if (flawed + start < values.length) {
            output.figure(() -> LogVolatilityFigure.of(close, values, prices.method(), noise()));
        }
    }

    /** An open or a close outside the day's range still gives a number, so only a warning can show it. */
    private static void warnOfImpossibleBars(List<Series> bar, double[] estimates, Output output) {
        double[] open = bar.get(0).values();
        double[] high = bar.get(1).values();
        double[] low = bar.get(2).values();
        double[] close = bar.get(3).values();
        int[] impossible = IntStream.range(0, estimates.length)
                .filter(t -> !Double.isNaN(estimates[t]))
                .filter(t -> Math.max(open[t], close[t]) > high[t] * (1 + ROUNDING)
                        || Math.min(open[t], close[t]) < low[t] * (1 - ROUNDING))
                .toArray();
        if (impossible.length > 0) {
            int t = impossible[0];
            boolean above = Math.max(open[t], close[t]) > high[t] * (1 + ROUNDING);
            boolean isClose = above ? close[t] >= open[t] : close[t] <= open[t];
            output.warn(
                    "the prices are impossible in %,d of %s, so those estimates are wrong: in %s the %s of %s is %s"
                            + " of %s. Check"
                            + " those rows, and that no adjusted price is mixed with unadjusted ones.",
                    impossible.length,
                    Messages.count(estimates.length, "row"),
                    bar.get(0).timeline().rowName(t),
                    isClose ? "close" : "open",
                    Messages.number(isClose ? close[t] : open[t]),
                    above ? "above the high" : "below the low",
                    Messages.number(above ? high[t] : low[t]));
        }
    }

    private Noise noise() {
        return prices.method() == Method.GARMAN_KLASS ? Noise.GARMAN_KLASS : Noise.SQUARED_RETURN;
    }

    private String list(Map<Flaw, Integer> flaws) {
        boolean spansDays = prices.method() == Method.CLOSE_TO_CLOSE;
        return flaws.entrySet().stream()
                .map(flaw -> Messages.format(
                        "%,d with %s%s",
                        flaw.getValue(),
                        flaw.getKey().words,
                        spansDays && flaw.getKey() != Flaw.ZERO_RETURN ? " in that row or the one before" : ""))
                .collect(Collectors.joining(", "));
    }

    /** The prices are a return's two ends, or the open, high, low and close. */
    private static Flaw flawOf(double[] day) {
        double lowest = Double.POSITIVE_INFINITY;
        for (double price : day) {
            lowest = Math.min(lowest, price);
        }
        if (!(lowest > 0)) {
            return Double.isNaN(lowest) ? Flaw.MISSING : Flaw.NOT_POSITIVE;
        }
        if (day.length == 2) {
            return Flaw.ZERO_RETURN;
        }
        if (day[1] <= day[2]) {
            return day[1] < day[2] ? Flaw.INVERTED : Flaw.NO_RANGE;
        }
        return Flaw.OUTSIDE;
    }
}
