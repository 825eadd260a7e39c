package org.wavelets.analysis.time.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.time.CalendarUnit;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.analysis.time.Times;
import org.wavelets.core.work.Cancellation;

/** Where rows are absent from a series' grid of times, apart from nights, weekends and holidays. */
public final class Grid {
    /** A week of holidays with the weekends on both sides, and a bridging day. */
    private static final double LONGEST_CLOSURE = 11.5 * Spacing.DAY;

    private static final double SHORTEST_HOLIDAY = 0.8 * Spacing.DAY;

    /** A mistyped year must not fill the heap: a series gains at most so many points for each row, and some more. */
    private static final int MOST_ABSENT_PER_ROW = 4;

    private static final int ABSENT_ALLOWANCE = 10_000;

    /** Without looking ahead, the first holes stay closed up, and the units are those of the first rows. */
    private static final int FIRST_LESSON = 4;

    private static final int ROWS_FOR_UNITS = 32;
    private static final int CHECK_MASK = (1 << 16) - 1;

    private final Times times;
    private final int[] rows;
    private final String name;
    private final boolean causal;
    private final HoleList holeList = new HoleList();
    private final HoleList slipList = new HoleList();
    private final BitSet reopenings = new BitSet();
    private final Map<Integer, Integer> lateStarts = new HashMap<>();
    private final Holes holes;
    private final Holes slips;
    private final Sampling sampling;
    private Spacing spacing;
    private Closures closures;
    private int learnt;
    private boolean hasUnfilledHole;
    private int holidays;
    private int unevenSteps;
    private int firstUneven;

    /**
     * The holes in a grid.
     *
     * @param ends the ascending places of the rows that follow them
     * @param sizes the number of rows that each lacks
     * @param total the sum of those
     */
    public record Holes(int[] ends, int[] sizes, int total) {
        /** Turns ascending places of rows into those that they have once the holes are filled. */
        public int[] pointsOf(int[] places) {
            int[] points = new int[places.length];
            int hole = 0;
            int absent = 0;
            for (int i = 0; i < places.length; i++) {
                while (hole < ends.length && ends[hole] <= places[i]) {
                    absent += sizes[hole++];
                }
                points[i] = places[i] + absent;
            }
            return points;
        }
    }

    /**
     * Examines a series' times.
     *
     * @param rows its rows in time order, each time once
     * @param name the time column's name
     * @param causal whether each hole is judged by the rows before it alone
     */
    public Grid(Times times, int[] rows, String name, boolean causal) {
        this.times = times;
        this.rows = rows;
        this.name = name;
        this.causal = causal;
        for (long from = causal ? FIRST_LESSON : 1; from < rows.length; ) {
            long to = causal ? Math.min(rows.length, from + from / 2) : rows.length;
            learn(causal ? (int) from : rows.length);
            for (int point = (int) from; point < to; point++) {
                judge(point);
            }
            from = to;
        }
        holes = holeList.toHoles();
        sampling = rows.length < 2 ? Sampling.UNKNOWN : measureSampling();
        if (!causal && !reopenings.isEmpty()) {
            slips = shortSessions();
        } else {
            slips = slipList.toHoles();
        }
    }

    public Holes holes() {
        return holes;
    }

    /** Where the calendar moves on without rows, as on a holiday, or goes back with the clocks. These are no gaps. */
    public Holes slips() {
        return slips;
    }

    /** Whether a hole was too long to fill. */
    public boolean hasUnfilledHole() {
        return hasUnfilledHole;
    }

    public Sampling sampling() {
        return sampling;
    }

    /** The places of the rows that open a day's session, in a series of several rows a day. */
    public BitSet reopenings() {
        return reopenings;
    }

    /** The number of holes that were taken as holidays. */
    public int holidays() {
        return holidays;
    }

    /** The number of steps that fit no grid, and are taken as ordinary ones. */
    public int unevenSteps() {
        return unevenSteps;
    }

    /** The place of the row that follows the first of them. */
    public int firstUneven() {
        return firstUneven;
    }

    private void learn(int count) {
        learnt = count;
        spacing = new Spacing(times, rows, count);
        closures = null;
    }

    /** Most series have no hole, and need no closures. */
    private Closures closures() {
        if (closures == null) {
            closures = new Closures(spacing, learnt);
        }
        return closures;
    }

    private void judge(int point) {
        if ((point & CHECK_MASK) == 0) {
            Cancellation.check();
        }
        double steps = spacing.stepsTo(point);
        if (spacing.at(point) <= spacing.at(point - 1)) {
            slipList.add(point, (int) -Math.round(ClockChanges.HOUR / spacing.step()));
        }
        boolean explained = spacing.isRegular() && steps > 1.5 ? explainHole(point, steps) : spacing.isOneStep(steps);
        if (!explained && unevenSteps++ == 0) {
            firstUneven = point;
        }
    }

    private boolean explainHole(int point, double steps) {
        double step = spacing.step();
        double to = spacing.at(point);
        double from = spacing.at(point - 1);
        if (isSkippedHour(from, to)) {
            slipList.add(point, (int) Math.round(steps) - 1);
            return true;
        }
        if (to - from <= LONGEST_CLOSURE && to > from) {
            boolean recurs = closures().separates(from, to);
            if (recurs || to - from - step >= SHORTEST_HOLIDAY && closures().closesRegularly()) {
                closeUp(point, steps, recurs);
                return true;
            }
        }
        double absent = holeList.total + steps;
        if (absent > ABSENT_ALLOWANCE + (double) MOST_ABSENT_PER_ROW * (causal ? point : rows.length)
                || absent + point > Limits.MAX_ROWS) {
            hasUnfilledHole = true;
            return false;
        }
        int size = slots(from, steps, time -> !closures().isClosed(time));
        holeList.add(point, size);
        slipList.add(
                point,
                step < Spacing.DAY
                        ? 0
                        : slots(
                                from,
                                steps,
                                time -> closures().isClosed(time) && closures().isWorkday(time)));
        return true;
    }

    /** Notes a closure. Rows that a session lacks at its start, or a few at its end, are absent all the same. */
    private void closeUp(int point, double steps, boolean recurs) {
        double step = spacing.step();
        double from = spacing.at(point - 1);
        int workdays = step == Spacing.DAY ? slots(from, steps, closures()::isWorkday) : 0;
        holidays += !recurs || workdays > 0 ? 1 : 0;
        slipList.add(point, workdays);
        if (step < Spacing.DAY && recurs) {
            int evening = closures().usualSlots(from, step, steps);
            int morning = closures().usualSlots(spacing.at(point), -step, steps - evening);
            holeList.add(point, morning + (evening > closures().slotsOfEarlyClose() ? 0 : evening));
            if (morning > 0) {
                lateStarts.put(point, morning);
            }
        }
        reopenings.set(point, step < Spacing.DAY && steps * step >= Closures.SHORTEST_NIGHT);
    }

    private boolean isSkippedHour(double from, double to) {
        double step = spacing.step();
        return spacing.isDated()
                && step <= ClockChanges.HOUR
                && Math.abs(to - from - step - ClockChanges.HOUR) < step / 2
                && ClockChanges.isSkipped(from + step);
    }

    /** Counts the times in a hole that pass a test. */
    private int slots(double from, double steps, DoublePredicate test) {
        int count = 0;
        for (int slot = 1; slot < Math.round(steps); slot++) {
            count += test.test(from + slot * spacing.step()) ? 1 : 0;
        }
        return count;
    }

    /** What each session lacks of the usual one's points, as after an early close. */
    private Holes shortSessions() {
        HoleList lacking = new HoleList();
        int[] lengths = sessionLengths();
        int usual = usualSession(lengths);
        int[] starts = reopenings.stream().toArray();
        for (int session = 0; session < lengths.length; session++) {
            lacking.add(starts[session + 1], Math.floorMod(-lengths[session], usual));
        }
        return lacking.toHoles();
    }

    /** The points from each reopening to the next. */
    private int[] sessionLengths() {
        int[] places = reopenings.stream().toArray();
        int[] starts = holes.pointsOf(places);
        Arrays.setAll(starts, i -> starts[i] - lateStarts.getOrDefault(places[i], 0));
        return IntStream.range(1, starts.length)
                .map(i -> starts[i] - starts[i - 1])
                .toArray();
    }

    private static int usualSession(int[] lengths) {
        return Arrays.stream(lengths)
                .sorted()
                .skip(lengths.length / 2)
                .findFirst()
                .orElse(1);
    }

    private Sampling measureSampling() {
        if (causal) {
            learn(Math.min(rows.length, ROWS_FOR_UNITS));
        }
        double step = spacing.step();
        if (!spacing.isRegular() || !spacing.isInSeconds()) {
            boolean counts = !spacing.isRegular() || spacing.ownStep() == 1;
            return counts
                    ? Sampling.UNKNOWN
                    : new Sampling(
                            new TimeUnits("units of " + name, spacing.ownStep(), TimeUnits.Style.COUNTED), List.of());
        }
        Sampling open = Sampling.ofStep(step);
        if (step < Spacing.DAY && causal) {
            // The first rows may not reach the first night.
            return new Sampling(TimeUnits.ofClock(step, true), open.likelyPeriods());
        }
        if (step < Spacing.DAY && !reopenings.isEmpty()) {
            // A session is a day, or a week of trading around the clock.
            double session = usualSession(sessionLengths());
            double day = session * step > Spacing.DAY ? Spacing.DAY / step : session;
            return new Sampling(
                    TimeUnits.ofClock(step, true),
                    Sampling.periods(
                            day, session > day ? session : day * closures().daysPerWeek()));
        }
        boolean hasHoles = spacing.at(learnt - 1) - spacing.at(0) > learnt * step - step / 2;
        if (step == Spacing.DAY && hasHoles && closures().closesRegularly()) {
            return new Sampling(
                    new TimeUnits("business " + CalendarUnit.DAY.plural(), 1, TimeUnits.Style.COUNTED),
                    Sampling.periods(closures().daysPerWeek()));
        }
        return open;
    }

    private static final class HoleList {
        private final IntStream.Builder ends = IntStream.builder();
        private final IntStream.Builder sizes = IntStream.builder();
        private int total;

        void add(int end, int size) {
            if (size != 0) {
                ends.add(end);
                sizes.add(size);
                total += size;
            }
        }

        Holes toHoles() {
            return new Holes(ends.build().toArray(), sizes.build().toArray(), total);
        }
    }
}
