package org.wavelets.analysis.plot.axis;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Ticks at round dates and times, in UTC and the ISO calendar. */
final class TimeTicks {
    /** A Monday and a first of January, so whole steps from it are round times in every unit up to a year. */
    private static final LocalDateTime ORIGIN = LocalDateTime.of(2001, 1, 1, 0, 0);

    private static final double LATEST_SECOND = 1e14;

    private static final List<Unit> UNITS = List.of(
            new Unit(MILLIS, "HH:mm:ss.SSS", 1, 2, 5, 10, 20, 50, 100, 200, 500),
            new Unit(SECONDS, "uuuu-MM-dd HH:mm:ss", 1, 2, 5, 10, 15, 30),
            new Unit(MINUTES, "uuuu-MM-dd HH:mm", 1, 2, 5, 10, 15, 30),
            new Unit(HOURS, "uuuu-MM-dd HH:mm", 1, 2, 3, 6, 12),
            new Unit(DAYS, "uuuu-MM-dd", 1, 2),
            new Unit(WEEKS, "uuuu-MM-dd", 1, 2),
            new Unit(MONTHS, "uuuu-MM", 1, 2, 3, 6),
            new Unit(YEARS, "u", 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000));

    private TimeTicks() {}

    /** The densest ticks that fit, or nothing if the axis is too short or too long for the calendar. */
    static Optional<List<Tick>> choose(Ruler ruler, Predicate<List<Tick>> fit) {
        if (ruler.min() < -LATEST_SECOND || ruler.max() > LATEST_SECOND) {
            return Optional.empty();
        }
        for (Unit unit : UNITS) {
            for (int step : unit.steps()) {
                if (ruler.max() - ruler.min() < unit.size().getDuration().toMillis() / 1000.0 * step * 20) {
                    List<Tick> ticks = ticks(ruler, unit, step);
                    if (fit.test(ticks)) {
                        return ticks.size() < 2 ? Optional.empty() : Optional.of(ticks);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<Tick> ticks(Ruler ruler, Unit unit, int step) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(unit.pattern(), Locale.ROOT);
        LocalDateTime origin = unit.size() == YEARS ? ORIGIN.withYear(0) : ORIGIN;
        LocalDateTime start = LocalDateTime.ofEpochSecond((long) Math.floor(ruler.min()), 0, ZoneOffset.UTC);
        List<Tick> ticks = new ArrayList<>();
        for (long count = Math.floorDiv(unit.size().between(origin, start), step) - 1; ; count++) {
            LocalDateTime time = origin.plus(count * step, unit.size());
            double seconds = time.toEpochSecond(ZoneOffset.UTC) + time.getNano() / 1e9;
            if (seconds > ruler.max()) {
                return ticks;
            }
            Ticks.add(ticks, ruler, seconds, format.format(time));
        }
    }

    private record Unit(ChronoUnit size, String pattern, int... steps) {}
}
