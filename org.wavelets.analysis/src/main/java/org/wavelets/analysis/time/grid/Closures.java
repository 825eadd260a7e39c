package org.wavelets.analysis.time.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.wavelets.analysis.time.CalendarUnit;

/** The times of day, of the week and of the year at which a series has no rows, cycle after cycle. */
final class Closures {
    private static final double DAY = Spacing.DAY;
    private static final double WEEK = CalendarUnit.WEEK.seconds();
    private static final double YEAR = CalendarUnit.YEAR.seconds();
    private static final double NARROWEST_BIN = 60;

    /** A closed time may have this share of the rows of the busiest, as when a market opens on one Saturday. */
    private static final double STRAY_SHARE = 0.1;

    /** A cycle is judged only if scattered holes would leave fewer of its times empty than this. */
    private static final double CHANCE = 0.05;

    /** Above the two thirds of a year that summer time lasts, which shifts a session in UTC. */
    private static final double USUAL_SHARE = 0.8;

    private static final double EARLY_CLOSE_SHARE = 0.1;
    private static final double DEAD_OF_NIGHT = 3 * ClockChanges.HOUR;
    static final double SHORTEST_NIGHT = 6 * ClockChanges.HOUR;

    /** The third day of 1970 was a Saturday. */
    private static final double SATURDAY_NOON = 2.5 * DAY;

    private final Spacing spacing;
    private final List<Cycle> shortCycles = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final double bin;
    private Cycle day;
    private Cycle week;

    /** Learns from so many first rows. */
    Closures(Spacing spacing, int count) {
        this.spacing = spacing;
        double step = spacing.step();
        bin = Math.max(step, NARROWEST_BIN);
        if (step < DAY) {
            day = evenCycle(DAY);
            shortCycles.add(day);
        }
        if (step <= DAY) {
            week = evenCycle(WEEK);
            shortCycles.add(week);
        }
        cycles.addAll(shortCycles);
        if (step == DAY && spacing.isDated()) {
            cycles.add(new Cycle(YEAR, 12 * 31, Closures::dayOfYear));
        } else if (step > 4 * WEEK && step < YEAR / 2) {
            double width = YEAR / Math.rint(YEAR / step);
            cycles.add(new Cycle(YEAR, (int) Math.rint(YEAR / step), time -> binOf(time, YEAR, width)));
        }
        int holes = 0;
        for (int point = 0; point < count; point++) {
            holes += point > 0 && spacing.stepsTo(point) > 1.5 ? 1 : 0;
            for (Cycle cycle : cycles) {
                cycle.seen[cycle.binOf.applyAsInt(spacing.at(point))]++;
            }
        }
        for (Cycle cycle : cycles) {
            cycle.judge(spacing.at(count - 1) - spacing.at(0) + step, (holes + 0.5) / count);
        }
    }

    /** Whether the series has no rows at this time of the day, week or year. */
    boolean isClosed(double time) {
        return isClosed(cycles, time);
    }

    /** Whether a hole between two times holds a night or a weekend. */
    boolean separates(double from, double to) {
        for (double time = from + spacing.step(); time < to - spacing.step() / 2; time += bin) {
            if (isClosed(shortCycles, time)) {
                return true;
            }
        }
        // Nights and weekends are so common that one is enough.
        boolean night = to - from >= SHORTEST_NIGHT && isUnseen(day, DEAD_OF_NIGHT, from, to);
        double noon = spacing.step() == DAY ? DAY / 2 : 0;
        return night || to - from > 1.5 * DAY && isUnseen(week, SATURDAY_NOON - noon, from, to);
    }

    /** Whether whole days of the week or hours of the day are closed, so that holidays are to be expected. */
    boolean closesRegularly() {
        return shortCycles.stream().anyMatch(cycle -> cycle.closedBins > 0)
                || spacing.isDated()
                        && week != null
                        && spacing.step() == DAY
                        && week.isEmptyAt(SATURDAY_NOON - DAY / 2)
                        && week.isEmptyAt(SATURDAY_NOON + DAY / 2);
    }

    /** Whether the series usually has rows at this time of the week. */
    boolean isWorkday(double time) {
        return week == null || week.seen[week.binOf.applyAsInt(time)] > week.strays;
    }

    /** How many steps from a row into its hole lead to times that nearly always have a row. The step is under a day. */
    int usualSlots(double start, double step, double steps) {
        int count = 0;
        while (count + 1 < Math.round(steps) && day.closedBins > 0 && isUsual(start + (count + 1) * step)) {
            count++;
        }
        return count;
    }

    /** A session that ends more steps early than this was meant to. */
    double slotsOfEarlyClose() {
        return Math.max(2, EARLY_CLOSE_SHARE * day.usualBins * bin / spacing.step());
    }

    private boolean isUsual(double time) {
        return day.seen[day.binOf.applyAsInt(time)] >= USUAL_SHARE * day.busiest && isWorkday(time);
    }

    /** The days of the week that have rows. The step is at most a day. */
    double daysPerWeek() {
        return Math.rint((double) week.usualBins / (day == null ? 1 : day.usualBins));
    }

    private boolean isUnseen(Cycle cycle, double phase, double from, double to) {
        if (cycle == null || !spacing.isDated()) {
            return false;
        }
        double time = phase + Math.ceil((from - phase) / cycle.length) * cycle.length;
        return time < to && cycle.isEmptyAt(time);
    }

    private static boolean isClosed(List<Cycle> among, double time) {
        for (Cycle cycle : among) {
            if (cycle.closedBins > 0 && cycle.seen[cycle.binOf.applyAsInt(time)] <= cycle.strays) {
                return true;
            }
        }
        return false;
    }

    private Cycle evenCycle(double length) {
        int bins = (int) Math.max(1, Math.rint(length / bin));
        return new Cycle(length, bins, time -> binOf(time, length, length / bins));
    }

    private int binOf(double time, double length, double width) {
        return Math.floorMod(Math.round((time - spacing.at(0)) / width), (int) Math.rint(length / width));
    }

    private static int dayOfYear(double time) {
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(time / DAY));
        return 31 * (date.getMonthValue() - 1) + date.getDayOfMonth() - 1;
    }

    /** The rows that fall into each part of a day, a week or a year. */
    private final class Cycle {
        private final double length;
        private final int[] seen;
        private final DoubleToIntFunction binOf;
        private int busiest;
        private double strays;
        private long closedBins;
        private long usualBins;

        Cycle(double length, int bins, DoubleToIntFunction binOf) {
            this.length = length;
            this.seen = new int[bins];
            this.binOf = binOf;
        }

        void judge(double span, double holesPerRow) {
            busiest = Arrays.stream(seen).max().orElseThrow();
            usualBins =
                    Arrays.stream(seen).filter(count -> 2 * count >= busiest).count();
            strays = STRAY_SHARE * busiest;
            double passes = Math.min(Math.floor(span / length + 0.01), busiest * spacing.step() / bin);
            if (passes >= 2 && seen.length * Math.pow(holesPerRow, passes) < CHANCE) {
                closedBins =
                        Arrays.stream(seen).filter(count -> count <= strays).count();
            }
        }

        boolean isEmptyAt(double time) {
            return seen[binOf.applyAsInt(time)] == 0;
        }
    }
}
