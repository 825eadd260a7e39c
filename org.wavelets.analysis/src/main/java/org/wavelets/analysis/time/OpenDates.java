package org.wavelets.analysis.time;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.time.DateText.Form;

/** Remembers the dates whose order or century is open, and settles them once the whole column is known. */
final class OpenDates {
    /** A monthly series may lack a few months; read the wrong way round, it has steps of both days and a year. */
    private static final double MOST_UNEVEN_WHEN_RIGHT = 4;

    private static final double LEAST_UNEVEN_WHEN_WRONG = 20;
    private static final int LATEST_SHORT_YEAR = 49;

    private final DateOrder order;
    private final BitSet eitherOrder = new BitSet();
    private final BitSet shortYear = new BitSet();
    private final BitSet shortYearsSeen = new BitSet();
    private final Map<Form, Example> examples = new EnumMap<>(Form.class);

    private record Example(int row, String text) {
        TimeFormatException failure(boolean ambiguous, String cause) {
            return new TimeFormatException(row, text, ambiguous, cause);
        }
    }

    OpenDates(DateOrder order) {
        this.order = order;
    }

    void add(int row, String text, DateText date) {
        if (!examples.containsKey(date.form())) {
            examples.put(date.form(), new Example(row, text));
        }
        if (date.form() == Form.EITHER_ORDER) {
            eitherOrder.set(row);
        }
        if (date.shortYear()) {
            shortYear.set(row);
            shortYearsSeen.set(date.date().getYear() % 100);
        }
    }

    /** Corrects the times in place, and returns what had to be assumed. */
    List<String> settle(double[] times) {
        List<String> notes = new ArrayList<>();
        if (!shortYear.isEmpty()) {
            notes.add(settleCentury(times));
        }
        DateOrder settled = statedOrder();
        if (settled == DateOrder.AUTO && !eitherOrder.isEmpty()) {
            settled = evenlySpacedOrder(times);
            notes.add("Dates such as "
                    + TimeFormatException.quote(examples.get(Form.EITHER_ORDER).text())
                    + " were read with the " + (settled == DateOrder.DAY_FIRST ? "day" : "month")
                    + " first, because only that spaces them evenly.");
        }
        if (settled == DateOrder.DAY_FIRST) {
            eitherOrder.stream().forEach(row -> times[row] = Days.swapDayAndMonth(times[row]));
        }
        return List.copyOf(notes);
    }

    /** The order that the user gave or that a day above 12 shows. */
    private DateOrder statedOrder() {
        Example day = examples.get(Form.DAY_FIRST);
        Example month = examples.get(Form.MONTH_FIRST);
        if (day != null && order == DateOrder.MONTH_FIRST) {
            throw day.failure(false, "is not a date with the month first, which is the chosen date order");
        }
        if (month != null && order == DateOrder.DAY_FIRST) {
            throw month.failure(false, "is not a date with the day first, which is the chosen date order");
        }
        if (day != null && month != null) {
            throw day.row() > month.row() ? conflict(day, "day", month) : conflict(month, "month", day);
        }
        if (day != null) {
            return DateOrder.DAY_FIRST;
        }
        return month != null ? DateOrder.MONTH_FIRST : order;
    }

    private static TimeFormatException conflict(Example later, String first, Example earlier) {
        return later.failure(
                false, "has the " + first + " first, unlike the earlier " + TimeFormatException.quote(earlier.text()));
    }

    private DateOrder evenlySpacedOrder(double[] times) {
        double monthFirst = Days.unevenness(times, new BitSet());
        double dayFirst = Days.unevenness(times, eitherOrder);
        if (Math.min(monthFirst, dayFirst) > MOST_UNEVEN_WHEN_RIGHT
                || Math.max(monthFirst, dayFirst) < LEAST_UNEVEN_WHEN_WRONG) {
            throw examples.get(Form.EITHER_ORDER)
                    .failure(true, "may have the day or the month first, and no other date in the column tells which");
        }
        return dayFirst < monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    /** The series ends where the longest run of unused years begins, so 98, 99, 00, 01 stay in order. */
    private String settleCentury(double[] times) {
        int last = 0;
        int longestRun = 0;
        for (int year = shortYearsSeen.nextSetBit(0); year >= 0; year = shortYearsSeen.nextSetBit(year + 1)) {
            int next = shortYearsSeen.nextSetBit(year + 1);
            int run = (next < 0 ? shortYearsSeen.nextSetBit(0) + 100 : next) - year;
            if (run >= longestRun) {
                longestRun = run;
                last = year;
            }
        }
        int lastYear = last + (last <= LATEST_SHORT_YEAR ? 2000 : 1900);
        shortYear.stream()
                .forEach(row -> times[row] = Days.changeDate(
                        times[row], date -> date.withYear(lastYear - Math.floorMod(lastYear - date.getYear(), 100))));
        return "Years of two digits were read as " + (lastYear - 100 + longestRun) + " to " + lastYear + ".";
    }
}
